package org.furrow.analyzer;

import java.util.List;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The ways to spend next season's plots.
 *
 * @param selected how many entries are to be selected
 * @param variances the variances that the gains rest on
 * @param options the options, best first; never empty
 * @param command the command that plans the best option, or else the best that can be planned, as a note then says;
 *     null if none can
 * @param notes how to read the options
 * @param warnings why they need care
 * @param planned the option that the command plans
 */
public record Allocation(
        int selected,
        Variances variances,
        List<Option> options,
        @Nullable String command,
        List<String> notes,
        List<String> warnings,
        @Nullable Option planned) {
    public Allocation {
        options = List.copyOf(options);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** An allocation that does not tell which option its command plans. */
    public Allocation(
            int selected,
            Variances variances,
            List<Option> options,
            @Nullable String command,
            List<String> notes,
            List<String> warnings) {
        this(selected, variances, options, command, notes, warnings, null);
    }

    /** The option with the greatest gain. */
    public Option best() {
        return options.get(0);
    }

    /** The variances of entries, of a plot's error, and of the entries' interactions with sites, years and both. */
    public record Variances(
            double entry, double entryBySite, double residual, double entryByYear, double entryBySiteByYear) {
        /** Those of one season. */
        public Variances(double entry, double entryBySite, double residual) {
            this(entry, entryBySite, residual, 0, 0);
        }
    }

    /** Whether some option takes more than one year. */
    public boolean weighsYears() {
        return options.stream().anyMatch(option -> option.years() > 1);
    }

    /**
     * One way to spend the plots.
     *
     * @param entries the number of entries
     * @param replicates the number of replicates at each site
     * @param sites the number of sites
     * @param gain the expected genetic advance of the selected entries over the mean of all, in the trait's unit
     * @param plots the plots used, over all years
     * @param cost what it costs; null if no costs were given
     * @param intensity the selection intensity
     * @param heritability the heritability of an entry's mean
     * @param nearTie whether its gain is within 1% of the best, as the best's own is
     * @param years the number of years, in each of which it has all its sites
     */
    public record Option(
            int entries,
            int replicates,
            int sites,
            double gain,
            int plots,
            @Nullable Double cost,
            double intensity,
            double heritability,
            boolean nearTie,
            int years) {

        /** An option of one year. */
        public Option(
                int entries,
                int replicates,
                int sites,
                double gain,
                int plots,
                @Nullable Double cost,
                double intensity,
                double heritability,
                boolean nearTie) {
            this(entries, replicates, sites, gain, plots, cost, intensity, heritability, nearTie, 1);
        }

        /** "400 entries in 1 replicate at 6 sites". */
        public String describe() {
            return Words.count(entries, "entry", "entries") + " in " + Words.count(replicates, "replicate") + " at "
                    + Words.count(sites, "site") + (years > 1 ? " for " + years + " years" : "");
        }
    }
}
