package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.furrow.support.options.Syntax;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Gives every numeric option of a sound command a value that no trial has. The time limit only ends a hang. */
class LimitsTest {
    /** Options that ask for no more work as they grow. */
    private static final Set<String> UNBOUNDED =
            Set.of("--seed", "--limit", "--width", "--max-entries", "--max-replicates", "--max-sites");

    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                "catalogue best --treatments 8 --replicates 4",
                "catalogue list --treatments 8",
                "catalogue rebuild HERE --treatments 4",
                "plan two-plot --entries 8 --replicates 4 --plans HERE",
                "plan lattice --entries 16 --replicates 2 --plans HERE",
                "plan alpha --entries 12 --replicates 2 --block-size 3 --plans HERE",
                "plan rcb --entries 8 --replicates 2 --plans HERE",
                "plan augmented --entries 12 --checks A,B,C --blocks 4 --plans HERE",
                "plan augmented --entries 12 --checks A,B,C,D --checks-per-block 2 --replicates 3 --plans HERE",
                "plan augmented-row-column --entries 24 --checks A,B --rows 6 --columns 6 --plans HERE",
                "plan split-plot --main A,B --sub 0,1 --replicates 3 --plans HERE",
                "plan strip-plot --main A,B --sub 0,1 --replicates 3 --plans HERE",
                "plan crd --factor N=0,50 --factor water=dry,wet --replicates 3 --plans HERE",
                "plan latin-square --entries 4 --plans HERE",
                "plan row-column --entries 9 --replicates 2 --plans HERE",
                "plan p-rep --entries 12 --checks A --plans HERE",
                "plan sparse --entries 12 --sites 3 --sites-per-entry 2 --checks A --plans HERE",
                "allocate --plots 60 --entry-variance 1 --interaction-variance 1 --error-variance 1 --out HERE"
            })
    void aNumberPastItsLimitIsRefusedAndNothingIsWritten(String command) {
        Path target = folder.resolve("out");
        List<String> sound = Stream.of(command.split(" "))
                .map(word -> word.equals("HERE") ? target.toString() : word)
                .toList();
        List<String> accepted = new ArrayList<>();
        for (String option : counts(sound)) {
            for (String value : List.of("1000000000", "2147483647", "-1")) {
                List<String> words = new ArrayList<>(sound);
                if (words.contains(option)) {
                    words.set(words.indexOf(option) + 1, value);
                } else {
                    words.addAll(List.of(option, value));
                }
                Run run = Run.furrow(words.toArray());
                if (run.exit() != 2 || run.err().contains("\tat ")) {
                    accepted.add(option + " " + value + ": exit " + run.exit() + " " + run.err());
                }
            }
        }
        assertThat(accepted).isEmpty();
        assertThat(target).doesNotExist();
        Run.furrow(sound.toArray()).text();
    }

    /** The options of a command that take a count. */
    private static List<String> counts(List<String> words) {
        CommandLine command = Furrow.commands(words.get(0)).getSubcommands().get(words.get(0));
        CommandLine named = command.getSubcommands().getOrDefault(words.get(1), command);
        List<String> declared = named.<FurrowCommand>getCommand().declarations().stream()
                .flatMap(options -> options.all().stream())
                .filter(option -> option.syntax().kind() == Syntax.Kind.WHOLE)
                .map(option -> option.flag())
                .toList();
        List<String> counts = named.getCommandSpec().options().stream()
                .filter(option -> Set.of(int.class, Integer.class).contains(option.type())
                        || declared.contains(option.longestName())
                        || option.paramLabel().startsWith("N|"))
                .map(OptionSpec::longestName)
                .filter(name -> !UNBOUNDED.contains(name))
                .toList();
        assertThat(counts).isNotEmpty();
        return counts;
    }
}
