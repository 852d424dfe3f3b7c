package org.furrow.analyzer.selection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which entries go on, and what to expect of them.
 *
 * @param id the ID of the trial
 * @param selected the entries that are kept, best first
 * @param checksListed the checks that the entry list has after them
 * @param tooClose the entries, kept or not, that are too close to call
 * @param changes what the selection does to each trait
 * @param ranking every entry that is not a check, by its index
 * @param table the means of all entries
 * @param correlations the correlations between its columns
 * @param notes how to read the selection
 * @param warnings why it needs care
 */
public record Selection(
        String id,
        List<String> selected,
        List<String> checksListed,
        List<String> tooClose,
        List<TraitChange> changes,
        List<Standing> ranking,
        EntryTable table,
        List<EntryTable.TraitPair> correlations,
        List<String> notes,
        List<String> warnings) {
    public Selection {
        selected = List.copyOf(selected);
        checksListed = List.copyOf(checksListed);
        tooClose = List.copyOf(tooClose);
        changes = List.copyOf(changes);
        ranking = List.copyOf(ranking);
        correlations = List.copyOf(correlations);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /**
     * One trait's part in the selection.
     *
     * @param weight its weight in the index, negative if low values are favoured
     * @param limits its limits
     * @param geneticSd the standard deviation of the entries' true values, on the scale of the analysis
     * @param reliability the share of their variance that the predictions capture
     * @param all the predicted mean of all entries that are not checks, in the trait's own unit
     * @param kept the predicted mean of those that are kept
     * @param change the expected change: {@code kept} less {@code all}
     * @param percentOfChecks {@code kept} as a percent of the checks' mean, where that has a meaning
     */
    public record TraitChange(
            String trait,
            double weight,
            List<String> limits,
            double geneticSd,
            double reliability,
            double all,
            double kept,
            double change,
            @Nullable Double percentOfChecks) {}

    /**
     * Where one entry stands.
     *
     * @param rank its place among the entries that meet the limits, from 1; null if it is not among them
     * @param index the weighted mean of its standardized predictions; null if it has no weighted trait
     * @param se the standard error of the index
     * @param selected whether it is kept
     * @param tooClose whether it is within one standard error of a difference of the nearest entry across the line
     * @param fails the limits that it does not meet, or for which it has no mean
     * @param near the limits that lie within one standard error of its mean
     * @param lacks the weighted and limited traits in which it has no mean
     * @param seenOnce whether one of those traits rests on a single environment of a series
     */
    public record Standing(
            String entry,
            @Nullable Integer rank,
            @Nullable Double index,
            @Nullable Double se,
            boolean selected,
            boolean tooClose,
            List<String> fails,
            List<String> near,
            List<String> lacks,
            boolean seenOnce) {}
}
