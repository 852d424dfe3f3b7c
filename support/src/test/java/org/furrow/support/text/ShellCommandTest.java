package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ShellCommandTest {
    private final ShellCommand command = ShellCommand.furrow("analyze")
            .word("C:\\my trials\\")
            .option("trait", "it's \"dry\"")
            .option("missing", "-9,x");

    @Test
    void quotesForAPosixShell() {
        assertThat(command.line(false))
                .isEqualTo("furrow analyze 'C:\\my trials\\' --trait 'it'\\''s \"dry\"' --missing=-9,x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsExpandedOrTakenForAnOption() {
        assertThat(ShellCommand.furrow("analyze")
                        .file(Path.of("-a.csv"))
                        .option("plans", "w/a$b")
                        .option("checks", "=A")
                        .option("out", "~")
                        .line(false))
                .isEqualTo("furrow analyze ./-a.csv --plans 'w/a$b' --checks '=A' --out '~'");
    }

    @Test
    void quotesForWindows() {
        assertThat(command.line(true))
                .isEqualTo("furrow analyze \"C:\\my trials\\\\\" --trait \"it's \"\"dry\"\"\" \"--missing=-9,x\"");
    }
}
