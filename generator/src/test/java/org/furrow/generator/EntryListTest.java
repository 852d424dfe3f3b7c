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
                "ENTRY,TREATMENT\n101,Line 7\n103,00\n105,0\n",
                "Entry,Material,Pedigree\n1,Line 7,A/B\n2,00,A/C\n3,0,B/C\n",
                "label,Entry\nLine 7,1\n00,2\n0,3\n",
                "Entry,Source,Cv\n1,a,Line 7\n2,b,00\n3,c,0\n",
                "Variété\nLine 7\n00\n0\n",
                "Ensayo 2026;;\nNo;Nombre de la variedad;Origen\n1;Line 7;a\n2;00;b\n3;0;c\n",
                "Nro,Lajike\n11,Line 7\n12,00\n14,0\n",
                "1. Line 7\n2. 00\n3. 0\n",
                "Entry  Name\n1      Line 7\n2      00\n3      0\n",
                "Entry code,Variety\nE1,Line 7\nE2,00\nE3,0\n",
                "101,Line 7\n102,00\n103,0\n",
                "Line ID,Variety name\nL1,Line 7\nL2,00\nL3,0\n",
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entry,check\nA,T\nB,C\nD,T\n",
                "entry,check\nA,F\nB,T\nD,F\n",
                "germplasmName,entryType\nA,test\nB,check\nD,test\n",
                "Genotipo;Testigo\nA;no\nB;sí\nD;no\n",
                "A,\nB,check\nD,\n"
            })
    void checksAreMarkedInManyWays(String text) throws IOException {
        assertThat(list(text).names()).containsExactly("A", "B", "D");
        assertThat(list(text).checks()).containsExactly("B");
    }

    @Test
    void numbersStayTheNamesWhereNoColumnHasOthers() throws IOException {
        assertThat(read("entry,pedigree\n501,A/B\n733,A/C\n")).containsExactly("501", "733");
        assertThat(read("entry,treatment\n501,dry\n733,dry\n12,wet\n9,wet\n")).containsExactly("501", "733", "12", "9");
        assertThat(read("Atlas\nLinea\nRoss\n")).containsExactly("Atlas", "Linea", "Ross");
    }

    @Test
    void saysHowATableWasRead() throws IOException {
        assertThat(list("entry,name,type\n7,A,check\n9,B,test\n").notes())
                .containsExactly(
                        "entries.txt: the names were taken from 'name', and the checks A from 'type'. Not used: 'entry'.");
        assertThat(list("entry\nA\nB\n").notes()).isEmpty();
    }

    @Test
    void namesThatLookAlikeAreNamed() throws IOException {
        assertThat(list("G-1\nG2\nG1\n").warnings())
                .singleElement()
                .asString()
                .contains("'G-1' (row 1) and 'G1' (row 3)");
        assertThat(list("G1\nG11\n1-11\n11-1\n1.1\n1.10\nN+1\nN1\n").warnings()).isEmpty();
    }

    @Test
    void noNameIsGainedOrLostInSilence() throws IOException {
        assertThat(list("Material\nA\nB\n").warnings())
                .singleElement()
                .asString()
                .contains("'Material' in row 1");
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
    void aColumnOfTypesMarksTheChecksWhateverTheOthersAreCalled() throws IOException {
        assertThat(list("Genotipo,Tipo\nA,Testigo\nB,Línea\nC,Híbrido\n").checks())
                .containsExactly("A");
    }

    @Test
    void aTitleOrACountAmongTheNamesIsWarnedOf() throws IOException {
        assertThat(list("Wheat entries\nAsh\nElm\nTotal: 2\n").warnings()).hasSize(2);
        assertThat(read("1 cut\n2 cuts\n")).containsExactly("1 cut", "2 cuts");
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
