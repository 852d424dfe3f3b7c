package org.furrow.analyzer.internal.harvest;

import org.furrow.analyzer.internal.slips.NameSlips;
import org.furrow.analyzer.internal.slips.StrayPlots;

/** Warns of the labels of a trial that look like slips of the pen. */
final class Slips {
    private Slips() {}

    /** Where the plots are {@code asPlanned}, no label was mistyped. */
    static void warn(MatchedPlots trial, boolean asPlanned, Remarks remarks) {
        if (!asPlanned) {
            new NameSlips(trial.plots()).warnings().forEach(remarks::warn);
            if (!trial.structure().isTableOfMeans()) {
                new StrayPlots(trial.plots()).warnings().forEach(remarks::warnOfModel);
            }
        }
    }
}
