package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntryListTest {
    @TempDir
    Path folder;

    private List<String> read(String text) throws IOException {
        return EntryList.of(Files.writeString(folder.resolve("entries.txt"), text), ReadOptions.defaults())
                .names();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Line 7\n00\n0\n",
                "\ufeff Line 7 \r\n\r\n00\r\n0",
                "Entry\nLine 7\n00\n0\n",
                "Oats 2025\n\nVariety name\nLine 7\n00\n0\n",
                "entry;name;source\n1;Line 7;a\n2;00;b\n3;0;\n",
                "pedigree,genotype\nA/B,Line 7\nA/C,00\n,0\n",
                "1\tLine 7\n2\t00\n3\t0\n",
                ",Line 7,\n,00,\n,0,\n"
            })
    void findsTheNames(String text) throws IOException {
        assertThat(read(text)).containsExactly("Line 7", "00", "0");
    }

    private EntryList list(String text) throws IOException {
        return EntryList.of(Files.writeString(folder.resolve("entries.txt"), text), ReadOptions.defaults());
    }

    @Test
    void aColumnMarksTheChecks() throws IOException {
        assertThat(list("line,check\nA,\nB,Yes\nC,0\nD,x\n").checks()).containsExactly("B", "D");
        EntryList unclear = list("line,check\nA,yes\nB,germination\n");
        assertThat(unclear.checks()).isEmpty();
        assertThat(unclear.warnings()).singleElement().asString().contains("'germination' in row 3");
    }

    @Test
    void noNameIsGainedOrLostInSilence() throws IOException {
        assertThat(list("Variété\nA\nB\n").warnings())
                .singleElement()
                .asString()
                .contains("'Variété' in row 1");
        assertThat(list("Lajike\nA1\nA2\nA3\n").warnings())
                .singleElement()
                .asString()
                .contains("'Lajike'");
        assertThat(list("Mother\nFather\nHybrid\nF2\n").warnings())
                .singleElement()
                .asString()
                .contains("Mother and Father");
        assertThat(list("entry\nMother\nFather\nHybrid\nF2\n").names()).hasSize(4);
        assertThat(list("Atlas\nBravo\nC1\nD2\n").warnings()).isEmpty();
    }

    @Test
    void showsWhatAnAssumedCodePageGives() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Path file = Files.writeString(folder.resolve("a.txt"), "Łan\nAtlas\n", polish);
        assertThat(EntryList.of(file, ReadOptions.defaults()).warnings())
                .singleElement()
                .asString()
                .contains("£an", "--encoding");
        EntryList named = EntryList.of(file, ReadOptions.defaults().withEncoding(polish));
        assertThat(named.names()).containsExactly("Łan", "Atlas");
        assertThat(named.warnings()).isEmpty();
        assertThat(list("Łan\nAtlas\n").warnings()).isEmpty();
    }

    @Test
    void namesMayHoldCommas() throws IOException {
        assertThat(read("Gold, early\nGold, late\nRoss\n")).containsExactly("Gold, early", "Gold, late", "Ross");
        assertThat(read("entry\nGold, early\nGold, late\n")).containsExactly("Gold, early", "Gold, late");
    }

    @Test
    void readsAWorkbook() throws IOException {
        byte[] workbook = Sheets.xlsx("List", List.of("entry"), List.of(List.of("-N"), List.of("007")));
        assertThat(EntryList.of(Files.write(folder.resolve("a.xlsx"), workbook), ReadOptions.defaults())
                        .names())
                .containsExactly("-N", "007");
    }

    @Test
    void namesAllDuplicatesAndBlanks() {
        assertThatThrownBy(() -> read("entry,source\nA,x\n,y\nA,z\n"))
                .hasMessageContainingAll("row 3 is blank", "'A' in row 4 is a duplicate of row 2");
    }

    @Test
    void doesNotGuessAmongColumns() {
        assertThatThrownBy(() -> read("A,x\nB,y\n")).hasMessageContaining("Write 'entry' above");
        assertThatThrownBy(() -> read("entry\n")).hasMessageContaining("no entries");
    }
}
