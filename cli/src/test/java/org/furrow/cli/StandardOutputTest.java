package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardOutputTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            17, console            | sun.stdout=cp850 sun.stderr=cp850 native=Cp1252 | true  | IBM850      | IBM850
            17, output to a file   | sun.stderr=cp850 native=Cp1252                  | false | UTF-8       | IBM850
            17, unknown code page  | sun.stdout=cp99999 native=Cp1252                | true  | UTF-8       | UTF-8
            21, console            | stdout=cp866 stderr=cp866 native=Cp1251         | true  | IBM866      | IBM866
            21, output to a file   | stdout=Cp1251 stderr=cp866 native=Cp1251        | false | UTF-8       | IBM866
            21, errors to a file   | stdout=cp866 stderr=Cp1251 native=Cp1251        | true  | IBM866      | UTF-8
            21, Japanese console   | stdout=ms932 stderr=ms932 native=MS932          | true  | windows-31j | windows-31j
            21, Japanese pipe      | stdout=ms932 stderr=ms932 native=MS932          | false | UTF-8       | UTF-8
            17, terminal, no locale | sun.stdout=ANSI_X3.4-1968 native=ANSI_X3.4-1968 | true  | UTF-8       | UTF-8
            """)
    void onlyAConsoleGetsItsOwnEncoding(String java, String encodings, boolean terminal, Charset out, Charset err) {
        Properties system = new Properties();
        for (String setting : encodings.split(" ", -1)) {
            String[] parts = setting.split("=", 2);
            system.setProperty(parts[0] + ".encoding", parts[1]);
        }
        assertThat(StandardOutput.encoding("stdout", system, () -> terminal)).isEqualTo(out);
        assertThat(StandardOutput.encoding("stderr", system, () -> terminal)).isEqualTo(err);
    }

    @Test
    void aSignThatTheCodePageLacksKeepsItsMeaning() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = StandardOutput.writer(bytes, Charset.forName("cp437"))) {
            writer.print("−2×é²Ж");
        }
        // Code page 437 has é at 82 and ² at FD.
        assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo("2d327882fd3f");
    }

    @ParameterizedTest
    @CsvSource({"--help, 82", "--json, c3a9"})
    void jsonIsUtf8OnAConsoleToo(String option, String bytes, @TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Child.java(folder, "-Dsun.stdout.encoding=cp850", "-Dsun.stderr.encoding=cp850", Accent.class, option)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(out))).isEqualTo(bytes);
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(err))).isEqualTo("82");
    }

    /** Writes one letter to each stream. */
    static final class Accent {
        public static void main(String[] args) {
            new StandardOutput().writer(args).append("é").flush();
            StandardOutput.errors().append("é").flush();
        }
    }
}
