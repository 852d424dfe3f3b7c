package org.furrow.generator;

import static org.furrow.support.options.Syntax.choice;
import static org.furrow.support.options.Syntax.longWhole;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.text;
import static org.furrow.support.options.Syntax.whole;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax;
import org.furrow.support.options.Syntax.Kind;
import org.furrow.support.text.NameList;
import org.furrow.support.text.Words;

/** The options of a {@link PlanRequest}, for the command line and the web app. */
final class PlanDeclarations extends Options<PlanRequest.Builder, Void> {
    private static final Pattern PLOT_SIZE = Pattern.compile("(\\d*\\.?\\d+) ?[xX] ?(\\d*\\.?\\d+)");

    PlanDeclarations() {
        group("What is tested");
        add("entries", text("N|FILE"), PlanDeclarations::entries)
                .help(
                        "A count, a file of names, or names with commas between. The augmented families, p-rep and sparse do not count the checks.")
                .field("Entries", "How many, checks included; or their names, one on each line.");
        add("checks", names("NAME"), PlanRequest.Builder::checks)
                .help(
                        "The checks. They are among the entries, except in the augmented families, p-rep and sparse, which add them.")
                .field("Checks", "Their names, with commas between.");
        add("sites", names("N|NAME"), PlanDeclarations::sites)
                .help("A count of sites, or their names. Each is randomized afresh (default: 1).")
                .field("Sites", "How many, or their names: Boone, \"Ames, IA\".");
        add("replicates", whole("R"), PlanRequest.Builder::replicates)
                .help("The replicates at each site.")
                .field("Replicates", "At each site. Give 1 if there is too little seed for more.");
        add("width", whole("PLOTS"), PlanRequest.Builder::width)
                .help("The field's width, borders not counted (default: compact replicates).")
                .field("Field width", "In plots. Leave it empty for compact replicates.");
        declareFactors();
        declareDesign();
        declarePartial();
        declarePower();
        declareField();
        declareGround();
    }

    private void declareFactors() {
        group("Several factors: factorials, split-plots and strips");
        add("factor", several(Kind.LINES, "NAME=LEVELS"), PlanDeclarations::factors)
                .help(
                        "One of two or more crossed factors, such as N=0,50,100, in place of --entries. With it, --main, --sub and"
                                + " --subsub name factors.")
                .field("Crossed factors", "One on each line, such as N=0,50,100. Leave the entries empty.");
        add("main", names("LEVEL"), PlanRequest.Builder::mainLevels)
                .help(takers(PlanOption.MAIN) + "the levels on the main plots, or on the strips along the rows.")
                .field("Main-plot levels", "Such as dry, wet; or the names of factors. Leave the entries empty.");
        add("sub", names("LEVEL"), PlanRequest.Builder::subLevels)
                .help(takers(PlanOption.SUB) + "the levels on the subplots, or on the strips along the columns.")
                .field("Subplot levels", "Such as 0, 50, 100; or the names of factors.");
        add("subsub", names("LEVEL"), PlanRequest.Builder::subsubLevels)
                .help(takers(PlanOption.SUBSUB) + "the levels for which each plot is split again.")
                .field("Sub-subplot levels", "To split each plot once more.");
    }

    private void declarePower() {
        group("What the trial can detect");
        add(
                        "cv",
                        text(
                                "PERCENT",
                                "a percentage such as 12.5, or one for each error",
                                PlanDeclarations::percentages),
                        PlanRequest.Builder::cv)
                .help(
                        "The expected coefficient of variation; for a split-plot or strip-plot also one for each error, largest"
                                + " plots first. The plan then states the differences that it has an 80% chance to detect.")
                .field("Expected CV (%)", "Such as 12. For a split-plot also 15, 12: main plots first.");
        add("difference", Syntax.number("PERCENT"), PlanRequest.Builder::difference)
                .help("With --cv: state the replicates that would detect this percentage of the mean.")
                .field("Difference to detect (%)", "Of the mean. You are told how many replicates it needs.");
    }

    private void declareDesign() {
        group("More about the design");
        add("check-in-every-block", several(Kind.OPTIONAL_NAMES, "NAME"), PlanDeclarations::checkInEveryBlock)
                .help(takers(PlanOption.CHECK_IN_EVERY_BLOCK)
                        + "add these checks, or else those of --checks, to every block.")
                .field(
                        "Checks in every block",
                        Words.capital(takers(PlanOption.CHECK_IN_EVERY_BLOCK)) + "names to add to every block.");
        add("plots-per-block", names("NAME=K"), PlanRequest.Builder::plotsPerBlock)
                .help(takers(PlanOption.PLOTS_PER_BLOCK) + "give these entries or checks K plots in each block.")
                .field("Plots in each block", "In complete blocks, for an entry that needs more: Control=2.");
        count(
                PlanOption.BLOCK_SIZE,
                "K",
                "Block size",
                "the most plots in a block",
                "near the square root of the entries");
        count(
                PlanOption.REPEATS,
                "N",
                "Repeats",
                "how many times the same lattice is sown, all counted in the replicates",
                "1");
        add("effort", whole("E"), PlanRequest.Builder::effort)
                .help("Where a design is searched for, search E times as long, up to 100 (default: 1).")
                .field("Search effort", "1 to 100 times the usual search.");
        count(
                PlanOption.BLOCKS,
                "B",
                "Blocks",
                "blocks that each hold every check",
                "enough for 10 error degrees of freedom");
        count(
                PlanOption.CHECKS_PER_BLOCK,
                "K",
                "Checks per block",
                "put only so many checks in a block; give the replicates of each check too",
                "");
        count(PlanOption.ROWS, "R", "Rows", "the rows (of one replicate)", "");
        count(PlanOption.COLUMNS, "C", "Columns", "the columns (of one replicate)", "");
        add("latinize", Syntax.flag(), (to, on) -> to.latinize())
                .help(takers(PlanOption.LATINIZE) + "no entry twice in a column that runs through the replicates.")
                .field("Latinize", "Row-column: no entry twice in a column of the field.");
    }

    private void declarePartial() {
        group("Partial replication and sparse testing");
        add("replicated", whole("M"), PlanRequest.Builder::replicated)
                .help(
                        takers(PlanOption.REPLICATED)
                                + "the entries with a second plot at each site (default: as many as fill --rows by --columns; else a quarter, or in sparse none).")
                .field("Entries with two plots", "At each site. Leave the replicates empty.");
        add("entry-plots", names("NAME=K"), PlanRequest.Builder::entryPlots)
                .help(takers(PlanOption.ENTRY_PLOTS)
                        + "give these entries K plots at a site, as a column 'plots' or 'reps' of the entry list does.")
                .field("Plots of single entries", "Such as G17=3. Or list them in a column headed plots.");
        count(
                PlanOption.CHECK_PLOTS,
                "K",
                "Plots of each check",
                "the plots of each check at a site",
                "one check plot for every ten entries, shared among the checks");
        count(PlanOption.SITES_PER_ENTRY, "K", "Sites for each entry", "the sites at which each entry is sown", "");
        add("capacity", names("SITE=N"), PlanRequest.Builder::capacities)
                .help(takers(PlanOption.CAPACITY)
                        + "the most entries that each site can take, checks not counted (default: equal shares).")
                .field("Capacity of each site", "Sparse: the most entries, such as Ames=60, Boone=40.");
    }

    private void declareGround() {
        add("site-width", names("SITE=PLOTS"), PlanRequest.Builder::siteWidths)
                .help("The widths of sites that have their own.")
                .field("Widths of single sites", "In plots, such as Ames=12.");
        add("site-start", names("SITE=CORNER"), PlanRequest.Builder::siteStarts)
                .help("The starting corners of sites that have their own.")
                .field("Corners of single sites", "Such as Ames=bottom-left.");
        add("skip", names("PLACE"), PlanRequest.Builder::skip)
                .help(
                        "Places that cannot be sown, counted from the starting corner: r3c4, r1-2c1-3, a row r7, a column c5; at one site, Ames=r7.")
                .field("Places that cannot be sown", "Such as r3c4 (row 3, column 4), r1-2c1-3, r7 or Ames=c5.");
        add("apart", Syntax.flag(), (to, on) -> to.apart())
                .help("Keep every entry from sharing a side with itself. This restricts the randomization.")
                .field("Keep an entry’s plots apart", "No entry shares a side with itself.");
    }

    private void declareField() {
        group("More about the field");
        add(
                        "start",
                        choice(Field.Corner.class, "Top left", "Top right", "Bottom left", "Bottom right"),
                        PlanRequest.Builder::start)
                .help("The first plot's corner (default: top-left).")
                .field("First plot’s corner", "");
        add("first-plot", whole("N"), PlanRequest.Builder::firstPlot)
                .help("The first plot's number. From 101 or 1001 each replicate starts a new series, as it does by"
                        + " default; from 1 the numbers run on.")
                .field("First plot’s number", "From 101, each replicate has its own series.");
        add("border", whole("PLOTS"), PlanRequest.Builder::border)
                .help("Border plots on every side (default: 0).")
                .field("Border plots", "On every side.");
        add("plot-size", text("WxL"), PlanDeclarations::plotSize)
                .help("A plot's width and length in metres, such as 1.5x6.")
                .field("Plot size", "Width by length in metres, such as 1.5x6.");
        add("seed", longWhole("S"), PlanRequest.Builder::seed)
                .help("The seed (default: drawn and recorded).")
                .field("Random seed", "The same number gives the same plan. By default one is drawn.");
        add("side-by-side", Syntax.flag(), (to, on) -> to.sideBySide())
                .help("Lay replicates side by side (default: stacked).")
                .field("Replicates side by side", "By default they are stacked.");
        add("row-by-row", Syntax.flag(), (to, on) -> to.rowByRow())
                .help("Number each row from the same side (default: serpentine).")
                .field("Number row by row", "By default in a serpentine.");
    }

    /** Declares a count that some families take, and what holds without it, if that needs saying. */
    private void count(PlanOption option, String placeholder, String label, String meaning, String usual) {
        String text = takers(option) + meaning;
        add(option.flag().substring(2), whole(placeholder), (to, count) -> to.count(option, count))
                .help(text + (usual.isEmpty() ? "." : " (default: " + usual + ")."))
                .field(label, Words.capital(text) + ".");
    }

    /** Where an option applies, as the families say: "lattice, alpha: ". */
    private static String takers(PlanOption option) {
        return Planner.families().stream()
                .filter(family -> family.takes(option))
                .map(Family::name)
                .collect(Collectors.joining(", ", "", ": "));
    }

    /** A file or a pasted list does not come here: whoever has it reads an {@link EntryList}. */
    private static PlanRequest.Builder entries(PlanRequest.Builder request, String text) {
        return Syntax.isFigure(text)
                ? request.entries(countOf("--entries", text))
                : request.entries(NameList.COMMAS.split(text));
    }

    private static PlanRequest.Builder factors(PlanRequest.Builder request, List<String> factors) {
        for (String factor : factors) {
            int sign = factor.indexOf('=');
            if (sign < 0) {
                throw new InputException(
                        "--factor takes a name and its levels, such as N=0,50,100, not '" + factor + "'.");
            }
            request.factor(factor.substring(0, sign), NameList.COMMAS.split(factor.substring(sign + 1)));
        }
        return request;
    }

    private static double[] percentages(String text) {
        return Stream.of(text.replace("%", "").split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static PlanRequest.Builder sites(PlanRequest.Builder request, List<String> names) {
        return names.size() == 1 && isCount(names.get(0))
                ? request.sites(countOf("--sites", names.get(0)))
                : request.sites(names);
    }

    private static boolean isCount(String text) {
        return text.matches("[-+]?[0-9]+");
    }

    private static int countOf(String flag, String figure) {
        try {
            return Integer.parseInt(figure);
        } catch (NumberFormatException e) {
            throw new InputException(
                    isCount(figure)
                            ? flag + " " + figure + " is far beyond the size of any trial."
                            : flag + " takes a count in plain digits, such as 1000, not '" + figure
                                    + "'. If these are names, list each on a line of its own.",
                    e);
        }
    }

    private static PlanRequest.Builder checkInEveryBlock(PlanRequest.Builder request, List<String> names) {
        if (names.isEmpty() && request.checks().isEmpty()) {
            throw new InputException("--check-in-every-block needs a name, after it or in --checks.");
        }
        return request.checkInEveryBlock(names.isEmpty() ? request.checks() : names);
    }

    /** As people type it: 1.5x6, or 1,5 X 6. */
    private static PlanRequest.Builder plotSize(PlanRequest.Builder request, String text) {
        Matcher size = PLOT_SIZE.matcher(text.replace(',', '.'));
        if (!size.matches()) {
            throw new InputException(
                    "--plot-size takes a width and a length in metres, such as 1.5x6, not '" + text + "'.");
        }
        return request.plotSize(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)));
    }
}
