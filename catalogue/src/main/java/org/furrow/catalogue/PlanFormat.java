package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which format a plan is written in. Format 2 is format 1 and a list, {@code uses}, of what a reader must understand
 * besides. A reader refuses a word that it does not know, so a new need takes a new word and not a new format.
 */
final class PlanFormat {
    static final int NEWEST = 2;

    private static final Set<String> KINDS_OF_FORMAT_1 =
            Set.of("blocks", "augmented", "augmented-row-column", "split-plot");
    private static final String SUBSUB = "subsub";
    private static final String FACTORS = "factors";
    private static final String SITE_FIELDS = "site-fields";
    private static final String SKIPPED = "skipped";

    private PlanFormat() {}

    /** What a plan needs beyond format 1. */
    static List<String> uses(Plan plan) {
        List<String> uses = new ArrayList<>();
        if (!KINDS_OF_FORMAT_1.contains(plan.kind().label())) {
            uses.add(plan.kind().label());
        }
        if (plan.structure().units().size() > plan.kind().structure().units().size()) {
            uses.add(SUBSUB);
        }
        if (!plan.factors().isEmpty()) {
            uses.add(FACTORS);
        }
        if (plan.sites().stream().anyMatch(site -> site.ownField() != null)) {
            uses.add(SITE_FIELDS);
        }
        if (plan.sites().stream().anyMatch(site -> !plan.fieldOf(site).skipped().isEmpty())) {
            uses.add(SKIPPED);
        }
        return uses;
    }

    /** Whether this release understands a word of {@code uses}. */
    static boolean knows(String word) {
        return Set.of(SUBSUB, FACTORS, SITE_FIELDS, SKIPPED).contains(word)
                || Stream.of(TrialKind.values())
                        .filter(kind -> !kind.structure().isTableOfMeans())
                        .anyMatch(kind -> kind.label().equals(word));
    }
}
