package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Header;

/** The headers that people use, and how a name typed by the user finds its header. */
final class Headers {
    /** Columns that keep the books. They are traits only if the user names them. */
    private static final Set<String> BOOKKEEPING = Set.of(("id no nr number order obs date"
                    + " study field pedigree source seedsource timestamp person latitude longitude lat lon"
                    + " note notes comment comments remark remarks barcode unnamed0")
            .split(" "));

    private static final Set<String> SYNONYMS =
            Stream.of(Role.values()).flatMap(role -> synonyms(role).stream()).collect(Collectors.toSet());

    private Headers() {}

    /** The keys of a role's headers, the likeliest first. */
    static List<String> synonyms(Role role) {
        String keys =
                switch (role) {
                    case PLAN_ID -> "planid";
                    case PLOT_ID -> "plotid uniqueid";
                    case SITE -> "site sitename environment env location loc locationname locality station siteno";
                    case PLOT -> "plot plotno plotnr plotnum plotnumber plots";
                    case REP -> "rep replicate replication repl repno repnumber reps repetition";
                    case BLOCK -> "block blk blockno blocknumber iblock incompleteblock subblock blocks bloc";
                    case ROW -> "row fieldrow rowno rownumber range";
                    case COLUMN -> "column col fieldcolumn colno colnumber columnnumber pass range";
                    case ENTRY ->
                        "entry entryname gen geno genotype variety cultivar line hybrid clone accession accessionname"
                                + " germplasm germplasmname varietyname treatment trt name entryno entrynumber";
                    case CHECK -> "check ischeck checks isacontrol";
                    case MAIN -> "main mainplot wholeplot";
                    case SUB -> "sub subplot splitplot";
                    case SUBSUB -> "subsub subsubplot splitsplitplot";
                    case SAMPLE -> "sample subsample sampleno samplenumber subsampleno quadrat plant plantno";
                    case YEAR -> "year season yr";
                    case TRIAL -> "trial expt experiment";
                    case SE -> "se stderr stderror standarderror sem";
                };
        return List.of(keys.split(" "));
    }

    static boolean namesRole(Header header) {
        return SYNONYMS.contains(header.key());
    }

    /** Whether a column may hold measurements, to judge by its header. */
    static boolean mayBeMeasured(Header header) {
        String key = header.keyWithUnits();
        return !SYNONYMS.contains(key)
                && !BOOKKEEPING.contains(key)
                && !header.text().equals("#");
    }

    static boolean hasUnits(Header header) {
        return !header.key().equals(header.keyWithUnits());
    }

    /**
     * The places of the headers that a name stands for: those equal to it, or else equal but for case, or else but for
     * spacing and punctuation, or else but for units that only one of the two has.
     */
    static List<Integer> find(String name, List<Header> headers) {
        Header wanted = new Header(name.strip());
        String key = wanted.keyWithUnits();
        List<Predicate<Header>> tests = List.of(
                header -> header.text().equals(wanted.text()),
                header -> header.text().equalsIgnoreCase(wanted.text()),
                header -> !key.isEmpty() && header.keyWithUnits().equals(key),
                header -> !key.isEmpty()
                        && (header.key().equals(key) || header.keyWithUnits().equals(wanted.key())));
        List<Integer> found = new ArrayList<>();
        for (int test = 0; test < tests.size() && found.isEmpty(); test++) {
            for (int i = 0; i < headers.size(); i++) {
                if (tests.get(test).test(headers.get(i))) {
                    found.add(i);
                }
            }
        }
        return found;
    }
}
