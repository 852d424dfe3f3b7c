package org.furrow.analyzer.internal.engine.algebra;

import java.util.List;
import org.furrow.support.algebra.SymmetricMatrix;

/** A symmetric matrix over the columns that are not absorbed, holding only the elements that a group can touch. */
final class Remainder {
    final SymmetricMatrix core;
    final List<PatchMatrix> patches;
    private final int[] patchOf;
    private final int[] indexOf;

    Remainder(Elimination order, SymmetricMatrix core, List<PatchMatrix> patches) {
        this.core = core;
        this.patches = patches;
        patchOf = order.patchOf;
        indexOf = order.indexOf;
    }

    void add(int a, int b, double value) {
        if (patchOf[a] < patchOf[b]) {
            add(b, a, value);
        } else if (patchOf[a] < 0) {
            core.add(indexOf[a], indexOf[b], value);
        } else if (patchOf[b] < 0) {
            PatchMatrix part = patches.get(patchOf[a]);
            part.links[part.patch.link(indexOf[a], indexOf[b])] += value;
        } else {
            patches.get(patchOf[a]).add(indexOf[a], indexOf[b], value);
        }
    }

    double get(int a, int b) {
        if (patchOf[a] < patchOf[b]) {
            return get(b, a);
        }
        if (patchOf[a] < 0) {
            return core.get(indexOf[a], indexOf[b]);
        }
        PatchMatrix part = patches.get(patchOf[a]);
        return patchOf[b] < 0 ? part.links[part.patch.link(indexOf[a], indexOf[b])] : part.get(indexOf[a], indexOf[b]);
    }
}
