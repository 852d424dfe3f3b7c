package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameListTest {
    /** Each line is a list as it is typed, and then its names with bars between. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a, b ,c,                   => a|b|c
            0,,100                     => 0||100
            6",12",18",24"             => 6"|12"|18"|24"
            6" deep,12" deep           => 6" deep|12" deep
            6 ",12 "                   => 6 "|12 "
            "7",007                    => "7"|007
            "open,b                    => "open|b
            a\\,b\\\\,c\\"             => a\\|b\\\\|c\\"
            'a,b'                      => 'a|b'
            Farm "North, upper",B      => Farm "North, upper"|B
            Boone, "Ames, IA" ,6"      => Boone|Ames, IA|6"
            "Ames, IA","Boone"         => Ames, IA|Boone
            "6"", dry",wet             => 6", dry|wet
            """)
    void splits(String typed, String names) {
        assertThat(NameList.COMMAS.split(typed)).containsExactly(names.split("\\|"));
    }

    @Test
    void linesKeepTheirCommas() {
        assertThat(NameList.LINES.split("Smith, J\r\n\"7\"\n")).containsExactly("Smith, J", "\"7\"");
        assertThat(NameList.LINES.split("\"Smith, J\"\r\n\"a\nb\"\nc")).containsExactly("Smith, J", "a\nb", "c");
    }

    @Test
    void joinsWithMarksOnlyIfItMust() {
        assertThat(NameList.COMMAS.join(List.of("6\"", "12\""))).isEqualTo("6\",12\"");
        assertThat(NameList.COMMAS.join(List.of("Ames, IA", "Boone"))).isEqualTo("\"Ames, IA\",Boone");
        assertThat(NameList.COMMAS.join(List.of())).isEmpty();
    }

    @Test
    void aVeryLongNameIsNoTrouble() {
        String name = "a\"".repeat(100_000) + ",b";
        assertThat(NameList.COMMAS.split(NameList.COMMAS.join(List.of(name)))).containsExactly(name);
    }

    @Property(seed = "1", tries = 3000)
    void splitUndoesJoin(@ForAll NameList syntax, @ForAll("names") List<String> names) {
        assertThat(syntax.split(syntax.join(names))).isEqualTo(names);
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.strings()
                .withChars("a6,\"\\ \n")
                .ofMaxLength(6)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }
}
