package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;
import org.jspecify.annotations.Nullable;

/** Columns that are eliminated together, and the pattern of their sparse coupling B to the core. */
final class Patch {
    final int[] members;

    /** The core indexes that any member is coupled to, ascending. */
    final int[] neighbours;

    /** Neighbour j has the links {@code linkStart[j]} up to {@code linkStart[j + 1]}. */
    final int[] linkStart;

    /** The member at one end of each link. */
    final int[] linkMembers;

    /** The core index at its other end. */
    final int[] linkCore;

    /** If its own matrix is a band, how far that reaches from the diagonal; else 0. */
    final int bandwidth;

    /** The members of such a band that are correlated. */
    final Links pairs;

    /** The links come sorted by core index and then by member. A banded patch is all of one correlated band. */
    Patch(List<Integer> members, int[] linkCore, int[] linkMembers, @Nullable Band banded) {
        bandwidth = banded == null ? 0 : banded.bandwidth();
        pairs = banded == null ? Links.NONE : banded.links();
        this.members = new int[members.size()];
        Arrays.setAll(this.members, members::get);
        this.linkCore = linkCore;
        this.linkMembers = linkMembers;
        int[] found = new int[linkCore.length];
        int[] starts = new int[linkCore.length + 1];
        int count = 0;
        for (int k = 0; k < linkCore.length; k++) {
            if (k == 0 || linkCore[k] != linkCore[k - 1]) {
                found[count] = linkCore[k];
                starts[count++] = k;
            }
        }
        starts[count] = linkCore.length;
        neighbours = Arrays.copyOf(found, count);
        linkStart = Arrays.copyOf(starts, count + 1);
    }

    /** The first neighbour whose core index is at least this, or else their number. */
    int firstNeighbour(int coreIndex) {
        int found = Arrays.binarySearch(neighbours, coreIndex);
        return found < 0 ? -found - 1 : found;
    }

    /** The link between a member and a core index, which must exist. */
    int link(int member, int coreIndex) {
        // A site's patch is coupled to every entry, and those end the core, so counting from the end mostly finds it.
        int j = neighbours.length - 1 - (neighbours[neighbours.length - 1] - coreIndex);
        if (j < 0 || neighbours[j] != coreIndex) {
            j = Arrays.binarySearch(neighbours, coreIndex);
        }
        return Arrays.binarySearch(linkMembers, linkStart[j], linkStart[j + 1], member);
    }
}
