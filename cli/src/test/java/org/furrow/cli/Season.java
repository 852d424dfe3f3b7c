package org.furrow.cli;

import static org.furrow.cli.Run.words;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A planned trial with a simulated harvest, all in one folder. */
record Season(Path folder, String id) {
    /** Plans 16 entries in a triple lattice, and writes the harvest. */
    static Season in(Path folder) throws IOException {
        Season season =
                new Season(folder, Run.furrow(plan(folder, 7)).json().get("id").asText());
        season.harvest(1);
        return season;
    }

    static Object[] plan(Path folder, int seed) {
        return words("plan lattice --entries 16 --replicates 3 --json --seed " + seed + " --plans", plans(folder));
    }

    private static Path plans(Path folder) {
        return folder.resolve("plans");
    }

    Path record() {
        return plans(folder).resolve(id).resolve("plan.json");
    }

    Path sheet() {
        return folder.resolve("harvest.csv");
    }

    Path report() {
        return folder.resolve("report");
    }

    /** Writes the harvest again, with yields drawn from this seed. */
    void harvest(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        for (String row : Files.readAllLines(record().resolveSibling("fieldbook.csv"))) {
            rows.add(row + "," + (rows.isEmpty() ? "YIELD" : 1000 + random.nextInt(9000) / 10.0));
        }
        Files.write(sheet(), rows);
    }

    Object[] analyze() {
        return words("analyze " + id, sheet(), "--plans", plans(folder), "--out", report());
    }

    Object[] print(String options) {
        return words("print " + id + " " + options + " --plans", plans(folder));
    }

    Object[] allocate(int plots) {
        return words(
                "allocate --entry-variance 1.5 --interaction-variance 0.5 --error-variance 2.5 --plots " + plots,
                "--out",
                folder.resolve("allocation"));
    }

    /** Every file, hidden ones too, by its path within the folder. */
    Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file),
                        Hashing.sha256().hashBytes(Files.readAllBytes(file)).toString());
            }
        }
        return contents;
    }

    /** Runs several commands in one process, which saves its start-up, and prints each one's exit code and message. */
    public static void main(String[] args) {
        for (String command : args) {
            Run run = Run.furrow((Object[]) command.split("\t"));
            System.out.println(run.exit() + " " + run.err().strip());
        }
    }
}
