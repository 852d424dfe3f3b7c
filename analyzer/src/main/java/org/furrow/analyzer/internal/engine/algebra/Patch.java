package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import java.util.List;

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

    /** The links come sorted by core index and then by member. */
    Patch(List<Integer> members, int[] linkCore, int[] linkMembers) {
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

    /** The link between a member and a core index, which must exist. */
    int link(int member, int coreIndex) {
        int j = Arrays.binarySearch(neighbours, coreIndex);
        return Arrays.binarySearch(linkMembers, linkStart[j], linkStart[j + 1], member);
    }
}
