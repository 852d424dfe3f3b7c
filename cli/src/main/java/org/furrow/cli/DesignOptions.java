package org.furrow.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;
import org.furrow.generator.EntryList;
import org.furrow.generator.PlanRequest;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.text.NameList;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code furrow plan} that say what is tested, where, and in which design. */
final class DesignOptions {
    private static final Pattern LIKE_A_FILE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods|zip)");

    @Option(
            names = "--entries",
            paramLabel = "N|FILE",
            order = 1,
            description =
                    "A count, a file of names, or names with commas between. The augmented families count new entries only.")
    @Nullable
    String entries;

    @Option(names = "--replicates", paramLabel = "R", order = 2, description = "The replicates at each site.")
    @Nullable
    Integer replicates;

    @Option(
            names = "--checks",
            paramLabel = "NAME",
            split = ",",
            order = 3,
            description = "The checks: among the entries, or in the augmented families besides them.")
    List<String> checks = new ArrayList<>();

    @Option(
            names = "--sites",
            paramLabel = "N|NAME",
            split = ",",
            order = 4,
            description = "A count of sites, or their names. Each is randomized afresh (default: 1).")
    List<String> sites = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", order = 5, description = "The seed (default: drawn and recorded).")
    @Nullable
    Long seed;

    @Option(
            names = "--block-size",
            paramLabel = "K",
            order = 10,
            description = "alpha: the most plots in a block (default: near the square root of the entries).")
    @Nullable
    Integer blockSize;

    @Option(
            names = "--effort",
            paramLabel = "E",
            order = 11,
            description = "Where a design is searched for, search E times as long, up to 100 (default: 1).")
    @Nullable
    Integer effort;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            order = 12,
            description = "lattice: make the replicates of N copies of a basic lattice.")
    @Nullable
    Integer repeats;

    @Option(
            names = "--check-in-every-block",
            paramLabel = "NAME",
            split = ",",
            arity = "0..1",
            order = 13,
            description = "lattice, alpha: add these checks, or else those of --checks, to every block.")
    @Nullable
    List<String> checkInEveryBlock;

    @Option(
            names = "--blocks",
            paramLabel = "B",
            order = 20,
            description = "augmented: blocks that each hold every check (default: enough for 10 error df).")
    @Nullable
    Integer blocks;

    @Option(
            names = "--checks-per-block",
            paramLabel = "K",
            order = 21,
            description = "augmented: put the checks in incomplete blocks of K, with --replicates.")
    @Nullable
    Integer checksPerBlock;

    @Option(names = "--rows", paramLabel = "R", order = 22, description = "augmented-row-column: the rows.")
    @Nullable
    Integer rows;

    @Option(names = "--columns", paramLabel = "C", order = 23, description = "augmented-row-column: the columns.")
    @Nullable
    Integer columns;

    @Option(
            names = "--main",
            paramLabel = "LEVEL",
            split = ",",
            order = 30,
            description = "split-plot: main plots' levels.")
    List<String> main = new ArrayList<>();

    @Option(
            names = "--sub",
            paramLabel = "LEVEL",
            split = ",",
            order = 31,
            description = "split-plot: subplots' levels.")
    List<String> sub = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", order = 80, description = "The worksheet that lists the entries.")
    @Nullable
    String worksheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 81,
            description = "The entry list's encoding, if not UTF-8, UTF-16 or Windows-1252.")
    @Nullable
    Charset encoding;

    private final List<String> warnings = new ArrayList<>();

    /** What the user should know of how the entry list was read. */
    List<String> warnings() {
        return warnings;
    }

    void addTo(PlanRequest.Builder request) {
        if (entries != null) {
            String given = entries;
            count("--entries", List.of(given)).ifPresentOrElse(request::entries, () -> request.entries(read(given)));
        }
        if (!sites.isEmpty()) {
            count("--sites", sites).ifPresentOrElse(request::sites, () -> request.sites(sites));
        }
        request.checks(checks).mainLevels(main).subLevels(sub);
        if (checkInEveryBlock != null) {
            if (checkInEveryBlock.isEmpty() && checks.isEmpty()) {
                throw new InputException("--check-in-every-block needs a name, after it or in --checks.");
            }
            request.checkInEveryBlock(checkInEveryBlock.isEmpty() ? checks : checkInEveryBlock);
        }
        ifGiven(replicates, request::replicates);
        ifGiven(seed, request::seed);
        ifGiven(blockSize, request::blockSize);
        ifGiven(effort, request::effort);
        ifGiven(repeats, request::repeats);
        ifGiven(blocks, request::blocks);
        ifGiven(checksPerBlock, request::checksPerBlock);
        ifGiven(rows, request::rows);
        ifGiven(columns, request::columns);
    }

    static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }

    /** The count that a lone whole number stands for. */
    private static Optional<Integer> count(String option, List<String> values) {
        String text = values.get(0).strip();
        if (values.size() > 1 || !text.matches("[-+]?[0-9]+")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Integer.parseInt(text));
        } catch (NumberFormatException e) {
            throw new InputException(option + " " + text + " is far beyond the size of any trial.", e);
        }
    }

    /** The names in a file, or those typed with commas between them. */
    private List<String> read(String file) {
        if (file.matches("[0-9]{1,3}([., ][0-9]{3})+|[0-9]+\\.[0-9]+")) {
            throw new InputException("--entries takes a count in plain digits, such as 1000, not '" + file + "'.");
        }
        if (!LIKE_A_FILE.matcher(file).matches() && !new File(file).exists()) {
            if (file.contains(",")) {
                return NameList.COMMAS.split(file);
            }
            throw new InputException("--entries takes a count, a file, or several names with commas between them. '"
                    + file + "' is a single name, and there is no file of that name.");
        }
        try {
            EntryList list = EntryList.of(
                    Path.of(file),
                    ReadOptions.defaults()
                            .withWorksheets(worksheet == null ? List.of() : List.of(worksheet))
                            .withEncoding(encoding));
            warnings.addAll(list.warnings());
            if (checks.isEmpty()) {
                checks = list.checks();
            } else if (!checks.stream().map(Words::tidy).toList().containsAll(list.checks())) {
                warnings.add(
                        "--checks replaces the checks of the entry list, which are " + Words.list(list.checks()) + ".");
            }
            return list.names();
        } catch (InvalidPathException e) {
            throw new InputException("--entries takes a count or a file, and '" + file + "' is neither.", e);
        }
    }
}
