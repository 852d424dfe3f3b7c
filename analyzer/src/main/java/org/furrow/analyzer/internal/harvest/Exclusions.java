package org.furrow.analyzer.internal.harvest;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/** Finds the plots that the user wants left out. */
final class Exclusions {
    private Exclusions() {}

    static BitSet find(MatchedPlots trial, List<String> names) {
        BitSet excluded = new BitSet();
        for (String name : names) {
            List<Integer> plots = called(trial, CellText.folded(name), CellText::folded);
            if (plots.isEmpty()) {
                plots = called(trial, CellText.folded(name), site -> CellText.folded(Accents.removed(site)));
            }
            if (plots.isEmpty()) {
                throw new InputException(
                        "--exclude names " + CellText.quoted(name) + ", which is not a plot of this trial."
                                + " Its first plot is called " + CellText.quoted(trial.name(0)) + ".");
            }
            if (plots.size() > 1) {
                throw new InputException("--exclude " + name + " could mean "
                        + Words.list(plots.stream().map(trial::name).toList()) + ". Write it as one of these.");
            }
            excluded.set(plots.get(0));
        }
        return excluded;
    }

    private static List<Integer> called(MatchedPlots trial, String wanted, UnaryOperator<String> spelling) {
        return IntStream.range(0, trial.plots().size())
                .filter(plot -> isCalled(trial, plot, wanted, spelling))
                .boxed()
                .toList();
    }

    private static boolean isCalled(MatchedPlots trial, int place, String wanted, UnaryOperator<String> spelling) {
        HarvestPlot plot = trial.plots().get(place);
        String label = CellText.folded(plot.label());
        return (wanted.endsWith(label)
                        && (wanted.equals(label) || wanted.equals(spelling.apply(plot.site()) + ":" + label)))
                || (!wanted.isEmpty() && wanted.equalsIgnoreCase(trial.plotIds().get(place)));
    }
}
