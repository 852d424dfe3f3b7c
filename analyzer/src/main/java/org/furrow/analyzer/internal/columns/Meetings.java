package org.furrow.analyzer.internal.columns;

/** How often something met, beside how often it would by chance. A design keeps apart what chance lets meet. */
record Meetings(double observed, double expected) {
    private static final double UNLIKELY = 0.005;
    private static final double DOUBTFUL = 0.02;
    private static final int LEAST_WORK = 20_000;

    Meetings plus(Meetings other) {
        return new Meetings(observed + other.observed, expected + other.expected);
    }

    /** Whether they are under half of those expected, and too few for chance by Chernoff's bound for a Poisson count. */
    boolean areAvoided() {
        return chance() < UNLIKELY;
    }

    /** Whether they are few enough for doubt, as the few that a small trial can avoid are. */
    boolean areRare() {
        return chance() < DOUBTFUL;
    }

    private double chance() {
        double deviance = expected - observed + (observed == 0 ? 0 : observed * Math.log(observed / expected));
        return observed < expected / 2 ? Math.exp(-deviance) : 1;
    }

    /**
     * How often two entries that share a set of one replicate share one again in another. Sets that were planned as
     * blocks avoid that. In a large trial the first entries suffice, which keeps the work linear.
     */
    static Meetings again(Grouping entries, Grouping sets, Grouping replicates, Grouping environments) {
        Grouping local = entries.and(environments);
        Grouping parts = sets.and(replicates);
        int[][] plots = local.members();
        int[][] members = parts.members();
        int[] met = new int[local.classes()];
        double observed = 0;
        double expected = 0;
        long work = 0;
        for (int entry = 0; entry < plots.length && work < LEAST_WORK + local.rows(); entry++) {
            double sum = 0;
            double earlier = 0;
            for (int plot : plots[entry]) {
                int[] partners = members[parts.classOf(plot)];
                for (int partner : partners) {
                    observed += local.classOf(partner) == entry ? 0 : met[local.classOf(partner)]++;
                }
                sum += earlier * (partners.length - 1) / Math.max(1, replicates.size(replicates.classOf(plot)) - 1);
                earlier += partners.length - 1;
            }
            for (int plot : plots[entry]) {
                for (int partner : members[parts.classOf(plot)]) {
                    met[local.classOf(partner)] = 0;
                    work++;
                }
            }
            expected += sum;
        }
        // Each pair may have been counted from both sides.
        return new Meetings(observed / 2, expected / 2);
    }
}
