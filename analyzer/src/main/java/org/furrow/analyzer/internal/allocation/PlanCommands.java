package org.furrow.analyzer.internal.allocation;

import java.util.Optional;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;

/** The {@code furrow plan} command for a trial of a given size. */
public final class PlanCommands {
    /** With fewer entries, a complete block is small enough. */
    private static final int FEWEST_FOR_ALPHA = 13;

    private static final int MOST_FOR_ALPHA = Limit.ALPHA_ENTRIES.most();
    private static final int MOST_ALPHA_REPLICATES = Limit.ALPHA_REPLICATES.most();

    private PlanCommands() {}

    /** Why a trial of this size cannot be planned, if it cannot. */
    public static Optional<String> obstacle(TrialSize size) {
        if (size.plots() == size.entries()) {
            return Optional.of("one plot of each entry gives no estimate of error, unless checks are added with"
                    + " 'furrow plan augmented'");
        }
        return past(Limit.ENTRIES, size.entries(), "entries")
                .or(() -> past(Limit.REPLICATES, size.replicates(), "replicates"))
                .or(() -> past(Limit.SITES, size.sites(), "sites"))
                .or(() -> past(Limit.PLOTS_AT_A_SITE, size.plots() / size.sites(), "plots at a site"))
                .or(() -> past(Limit.PLOTS, size.plots(), "plots"));
    }

    /** Incomplete blocks where they are possible and worth having, else complete blocks. */
    public static String of(TrialSize size) {
        boolean incomplete = size.entries() >= FEWEST_FOR_ALPHA
                && size.entries() <= MOST_FOR_ALPHA
                && size.replicates() >= 2
                && size.replicates() <= MOST_ALPHA_REPLICATES;
        ShellCommand plan = ShellCommand.furrow("plan")
                .word(incomplete ? "alpha" : "rcb")
                .option("entries", String.valueOf(size.entries()))
                .option("replicates", String.valueOf(size.replicates()));
        return (size.sites() > 1 ? plan.option("sites", String.valueOf(size.sites())) : plan).line();
    }

    private static Optional<String> past(Limit limit, long count, String things) {
        return count > limit.most()
                ? Optional.of("a plan takes at most " + Words.count(limit.most(), things, things))
                : Optional.empty();
    }
}
