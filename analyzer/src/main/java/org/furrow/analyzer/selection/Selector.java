package org.furrow.analyzer.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.selection.Criteria.Criterion;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.Selection.Standing;
import org.furrow.analyzer.selection.Selection.TraitChange;
import org.furrow.catalogue.InputException;

/** Keeps the entries with the best index among those that meet the limits. It writes no file. */
public final class Selector {
    private Selector() {}

    /**
     * Selects.
     *
     * @throws InputException if the analysis cannot be read, a rule does not fit it, or no entry meets the limits
     */
    public static Selection select(SelectionRequest request) {
        SavedMeans analysis = request.analysis();
        Criteria criteria = new Criteria(analysis, request.rules);
        List<Merit> merits = criteria.table.entries().stream()
                .filter(line -> !line.check())
                .map(line -> new Merit(line.entry(), criteria))
                .sorted(Merit.ORDER)
                .toList();
        List<Merit> qualified = merits.stream().filter(Merit::qualifies).toList();
        if (qualified.isEmpty()) {
            throw new InputException(SelectionRemarks.whyNone(criteria, merits));
        }
        Cut cut = new Cut(qualified, Math.min(request.keep(), qualified.size()));
        List<String> selected = SelectionRemarks.names(cut.kept());
        List<String> close = SelectionRemarks.names(cut.within(1));
        SelectionRemarks remarks = new SelectionRemarks(criteria, merits, cut);
        return new Selection(
                analysis.id(),
                selected,
                criteria.table.entries().stream()
                        .filter(line -> line.check() && request.rules.withChecks)
                        .map(EntryLine::entry)
                        .toList(),
                close,
                criteria.all.stream()
                        .filter(each -> Double.isFinite(each.predictions().centre))
                        .map(each -> change(each, selected, criteria.hasPercent(each.trait())))
                        .toList(),
                ranking(merits, cut.places(), Set.copyOf(close)),
                criteria.table,
                criteria.table.correlations(),
                remarks.notes(),
                remarks.warnings(request.keep(), analysis.factorial()));
    }

    private static List<Standing> ranking(List<Merit> merits, int places, Set<String> close) {
        List<Standing> ranking = new ArrayList<>();
        int rank = 0;
        for (Merit merit : merits) {
            rank += merit.qualifies() ? 1 : 0;
            ranking.add(new Standing(
                    merit.entry,
                    merit.qualifies() ? rank : null,
                    merit.hasIndex ? merit.index : null,
                    merit.hasIndex ? Math.sqrt(merit.variance) : null,
                    merit.qualifies() && rank <= places,
                    close.contains(merit.entry),
                    List.copyOf(merit.fails),
                    List.copyOf(merit.near),
                    List.copyOf(merit.lacks),
                    merit.seenOnce));
        }
        return ranking;
    }

    private static TraitChange change(Criterion criterion, List<String> selected, boolean inPercent) {
        TraitPredictions predictions = criterion.predictions();
        Scale scale = predictions.means.scale();
        double all = scale.back(predictions.centre);
        double kept = predictions.spread > 0
                ? scale.back(selected.stream()
                        .mapToDouble(predictions::value)
                        .average()
                        .orElseThrow())
                : all;
        Double checks = criterion.column().checkMean();
        return new TraitChange(
                criterion.trait(),
                criterion.weight(),
                criterion.limits().stream().map(TraitLimit::toString).toList(),
                predictions.spread,
                predictions.reliability(),
                all,
                kept,
                kept - all,
                inPercent && checks != null ? 100 * kept / checks : null);
    }
}
