package org.furrow.site.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandTest {
    private final Command command = new Command("analyze")
            .word("C:\\my trials\\")
            .option("trait", "it's \"dry\"")
            .option("missing", "-9,x");

    @Test
    void quotesForAPosixShell() {
        assertThat(command.line(false))
                .isEqualTo("furrow analyze 'C:\\my trials\\' --trait 'it'\\''s \"dry\"' --missing=-9,x");
    }

    @Test
    void quotesForWindows() {
        assertThat(command.line(true))
                .isEqualTo("furrow analyze \"C:\\my trials\\\\\" --trait \"it's \"\"dry\"\"\" \"--missing=-9,x\"");
    }
}
