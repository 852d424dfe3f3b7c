package org.furrow.analyzer.internal.engine.algebra;

import java.util.Iterator;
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

    /** Takes all patches, which have been factorized, out of the core. */
    void eliminatePatches() {
        patches.stream().filter(patch -> !isWide(patch)).forEach(patch -> patch.eliminateFrom(core));
        WidePatches.eliminate(widePatches(), core);
    }

    /** Each patch's elements of the inverse, once the core has been inverted. */
    List<PatchMatrix> patchInverses() {
        if (patches.isEmpty()) {
            return List.of();
        }
        Iterator<PatchMatrix> wide = WidePatches.inverses(widePatches(), core).iterator();
        Iterator<PatchMatrix> others = patches.parallelStream()
                .filter(patch -> !isWide(patch))
                .map(patch -> patch.inverse(core))
                .toList()
                .iterator();
        return patches.stream()
                .map(patch -> (isWide(patch) ? wide : others).next())
                .toList();
    }

    private boolean isWide(PatchMatrix patch) {
        return patch instanceof DensePatch dense && dense.isWide(core.size());
    }

    private List<DensePatch> widePatches() {
        return patches.stream().filter(this::isWide).map(DensePatch.class::cast).toList();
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
