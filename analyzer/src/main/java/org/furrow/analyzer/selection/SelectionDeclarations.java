package org.furrow.analyzer.selection;

import static org.furrow.support.options.Syntax.flag;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.path;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.text;
import static org.furrow.support.options.Syntax.whole;

import com.google.common.primitives.Doubles;
import java.util.List;
import org.furrow.catalogue.InputException;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax.Kind;

/** The options of a selection. */
final class SelectionDeclarations extends Options<SelectionRequest.Builder, Void> {
    SelectionDeclarations() {
        group("Rules");
        add("from", path("DIR"), (request, saved) -> request.from(saved))
                .help("The saved analysis: the folder that analyze --out wrote, or its results.json.");
        add("keep", whole("N"), SelectionRequest.Builder::keep)
                .help("How many entries to keep. Checks take none of these places.")
                .field("Entries to keep", "Beside the checks.");
        add("weight", several(Kind.LINES, "TRAIT=W"), SelectionDeclarations::weights)
                .help(
                        "A trait's weight in the index, for one genetic standard deviation (default: 1 for each trait without a limit).")
                .field("Weights", "Such as yield=2. One on each line.");
        add("limit", several(Kind.LINES, "'TRAIT<=X'"), SelectionDeclarations::limits)
                .help(
                        "Keep only entries whose mean is <=, >=, < or > a number in the trait's unit, or a percent of the checks' mean: 'yield>=102%checks'.")
                .field("Limits", "Such as height<=95 or yield>=102%checks. One on each line.");
        add("lower-is-better", several(Kind.HEADERS, "TRAIT"), SelectionRequest.Builder::lowerIsBetter)
                .help("Favour low values of this trait. What the analysis ranked so needs no repeating.")
                .field("Lower is better", "");
        add("with-checks", flag(), SelectionRequest.Builder::withChecks)
                .help("Add the checks to the entry list, marked so that plan takes them as checks.")
                .field("Checks go on too", "They are marked in the entry list.");
        group("Further checks, or one site");
        add("checks", names("A,B"), SelectionRequest.Builder::checks)
                .help("Take these entries for checks, beside those of the analysis.")
                .field("Further checks", "Beside those of the analysis.");
        add("site", text("NAME"), SelectionRequest.Builder::site)
                .help("Select on this site's own results (default: those across sites).")
                .field("Site", "By default, across all.");
    }

    private static SelectionRequest.Builder weights(SelectionRequest.Builder request, List<String> typed) {
        for (String written : typed) {
            int sign = written.lastIndexOf('=');
            Double weight = sign < 1
                    ? null
                    : Doubles.tryParse(written.substring(sign + 1).strip());
            if (weight == null) {
                throw new InputException(
                        "--weight takes one trait and a number with a decimal point, such as yield=1.5, not '" + written
                                + "'.");
            }
            request.weight(written.substring(0, sign).strip(), weight);
        }
        return request;
    }

    private static SelectionRequest.Builder limits(SelectionRequest.Builder request, List<String> typed) {
        typed.forEach(request::limit);
        return request;
    }
}
