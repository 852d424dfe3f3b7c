package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.furrow.support.text.Words;

/**
 * Writes {@link Tab}s as xlsx, after ECMA-376. Every analysis writes one, and the spreadsheet library is slow to start:
 * for 300 entries, in a fresh Java on two cores, this takes 49 ms against fastexcel's 167 ms (medians of nine runs).
 */
final class TabWriter {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final int LONGEST_NAME = 31;
    private static final CharMatcher NOT_IN_A_NAME =
            CharMatcher.anyOf("[]:*?/\\'\ufffe\uffff").or(CharMatcher.javaIsoControl());

    private TabWriter() {}

    static byte[] write(List<Tab> tabs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            add(zip, "[Content_Types].xml", types(tabs.size()));
            add(zip, "_rels/.rels", relations(relation("book", "officeDocument", "xl/workbook.xml")));
            add(zip, "xl/workbook.xml", workbook(tabs));
            add(zip, "xl/styles.xml", TabXml.styles());
            StringBuilder parts = new StringBuilder(relation("styles", "styles", "styles.xml"));
            for (int i = 1; i <= tabs.size(); i++) {
                add(zip, "xl/worksheets/sheet" + i + ".xml", TabXml.of(tabs.get(i - 1)));
                parts.append(relation("rId" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
            }
            add(zip, "xl/_rels/workbook.xml.rels", relations(parts.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void add(ZipOutputStream zip, String part, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write((DECLARATION + xml).getBytes(StandardCharsets.UTF_8));
    }

    private static String types(int sheets) {
        StringBuilder xml = new StringBuilder("<Types xmlns='" + PACKAGE + "content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + "<Default Extension='xml' ContentType='application/xml'/>"
                + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>");
        for (int i = 1; i <= sheets; i++) {
            xml.append(
                    "<Override PartName='/xl/worksheets/sheet" + i + ".xml' ContentType='" + TYPE + "worksheet+xml'/>");
        }
        return xml + "</Types>";
    }

    private static String relations(String each) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'>" + each + "</Relationships>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + type + "' Target='" + target + "'/>";
    }

    private static String workbook(List<Tab> tabs) {
        // Excel keeps this name for itself.
        Set<String> taken = new HashSet<>(Set.of("history"));
        StringBuilder sheets = new StringBuilder();
        StringBuilder ranges = new StringBuilder();
        for (int i = 0; i < tabs.size(); i++) {
            Tab tab = tabs.get(i);
            String name = TabXml.escaped(name(tab.name, taken));
            sheets.append("<sheet name='" + name + "' sheetId='" + (i + 1) + "' r:id='rId" + (i + 1) + "'/>");
            if (tab.tableRows > 0) {
                String frozen = Table.columnLetter(Math.max(0, tab.frozenColumns - 1));
                ranges.append("<definedName name='_xlnm._FilterDatabase' hidden='1' localSheetId='" + i + "'>'" + name
                        + "'!$A$1:$"
                        + tab.lastColumn() + "$" + tab.tableRows + "</definedName>"
                        + "<definedName name='_xlnm.Print_Titles' localSheetId='" + i + "'>'" + name + "'!$A:$" + frozen
                        + ",'" + name
                        + "'!$1:$1</definedName>");
            }
        }
        return "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATIONS
                + "'><bookViews><workbookView/></bookViews><sheets>" + sheets + "</sheets>"
                + (ranges.isEmpty() ? "" : "<definedNames>" + ranges + "</definedNames>") + "</workbook>";
    }

    /** A name that Excel takes: short, without certain signs, and unlike every other in more than case. */
    private static String name(String wanted, Set<String> taken) {
        String plain = Words.tidy(NOT_IN_A_NAME.replaceFrom(wanted, ' ')).replaceAll("_(?=x\\p{XDigit}{4}_)", " ");
        String stem = plain.isBlank() ? "Sheet" : plain;
        for (int copy = 1; ; copy++) {
            String number = copy == 1 ? "" : " (" + copy + ")";
            String name = cut(stem, LONGEST_NAME - number.length()).strip() + number;
            if (taken.add(Words.lower(name))) {
                return name;
            }
        }
    }

    static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }
}
