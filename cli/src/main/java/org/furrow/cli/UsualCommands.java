package org.furrow.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.furrow.catalogue.PlanStore;

/** Runs the usual commands on a small simulated trial, so that a launcher can note and store the classes they load. */
final class UsualCommands {
    private UsualCommands() {}

    /** Works in the empty folder that is the only argument. */
    public static void main(String[] args) throws IOException {
        Path plans = Path.of(args[0]);
        HeadStart.begin();
        Furrow.runInProcess("--version");
        run("catalogue best --treatments 12 --replicates 3");
        run("catalogue best --treatments 16 --replicates 5 --pool classic --json");
        run("catalogue list --treatments 9");
        run("catalogue show lattice-16-2 --json");
        run("plan lattice --entries 49 --replicates 2 --sites 2 --seed 1 --json --plans", plans);
        PlanStore store = PlanStore.at(plans);
        run("print --site 1 --plans", plans, store.ids().get(0));
        Path harvest = harvest(store.folder(store.ids().get(0)).resolve("fieldbook.csv"));
        run("analyze --out", plans.resolve("report"), "--plans", plans, harvest);
        run("select --keep 5 --from", plans.resolve("report"));
        run("analyze --design blocks --method reml,spatial --residual common --json", withoutIds(harvest));
        run("analyze --design blocks --method reml --scope across-sites --json", series(plans.resolve("series.csv")));
    }

    /** Sites without a map, whose blocks are enough for the equations to be solved in parts. */
    private static Path series(Path sheet) throws IOException {
        Random random = new Random(1);
        List<Integer> entries = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
        List<String> rows = new ArrayList<>(List.of("site,rep,block,entry,yield"));
        for (int field = 0; field < 8; field++) {
            Collections.shuffle(entries, random);
            for (int place = 0; place < entries.size(); place++) {
                int entry = entries.get(place);
                rows.add("S" + field / 2 + "," + (field % 2 + 1) + "," + (place / 5 + 1) + ",E" + entry + ","
                        + (entry % 7 + place / 5 % 3 + random.nextInt(40) / 10.0));
            }
        }
        return Files.write(sheet, rows);
    }

    /** The yield has a pattern along the rows, so that the spatial model leads. */
    private static Path harvest(Path book) throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (String row : Files.readAllLines(book)) {
            rows.add(row + "," + (rows.isEmpty() ? "yield" : random.nextInt(100) / 10.0 + rows.size() % 7 * 2));
        }
        return Files.write(book.resolveSibling("harvest.csv"), rows);
    }

    /** The same sheet less its first two columns, the plan's and the plot's ID, as of a trial planned elsewhere. */
    private static Path withoutIds(Path harvest) throws IOException {
        return Files.write(
                harvest.resolveSibling("elsewhere.csv"),
                Files.readAllLines(harvest).stream()
                        .map(row -> row.split(",", 3)[2])
                        .toList());
    }

    private static void run(String words, Object... more) {
        List<String> args = new ArrayList<>(List.of(words.split(" ")));
        for (Object word : more) {
            args.add(word.toString());
        }
        StringWriter err = new StringWriter();
        if (Furrow.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), args.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(args + ": " + err);
        }
    }
}
