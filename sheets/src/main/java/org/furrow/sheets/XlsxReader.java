package org.furrow.sheets;

import com.google.common.io.Files;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads xlsx (ECMA-376), in its usual and its strict form, row by row. */
final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /** All that Furrow escapes. Its first release escaped nothing, and its names must read as they were written. */
    private static final Pattern OWN_ESCAPE = Pattern.compile("_x(005F)_(?=x\\p{XDigit}{4}_)");

    /** A link from one part to another. Its type is the last word of an address. */
    private record Relation(String id, String type, String part) {}

    /** A worksheet as the workbook lists it. */
    private record ListedSheet(String name, boolean hidden, String relation) {}

    private final Archive archive;
    private final Worksheets worksheets;
    private final Pattern escape;
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;
    /** Libraries that cannot calculate store 0 for every formula, and ask the spreadsheet to calculate on opening. */
    private boolean awaitsCalculation;

    private XlsxReader(Archive archive, Worksheets worksheets) throws IOException {
        this.archive = archive;
        this.worksheets = worksheets;
        this.escape = archive.holds("docProps/app.xml", "<Application>Furrow<") ? OWN_ESCAPE : ESCAPE;
    }

    static void read(Archive archive, Worksheets worksheets) throws IOException, XMLStreamException {
        new XlsxReader(archive, worksheets).read();
    }

    private void read() throws IOException, XMLStreamException {
        String workbook = part(relations(""), "officeDocument").orElse("xl/workbook.xml");
        List<ListedSheet> listed = readWorkbook(workbook);
        List<Relation> relations = relations(workbook);
        Optional<String> styles = part(relations, "styles");
        if (styles.isPresent()) {
            readFormats(styles.get());
        }
        Optional<String> shared = part(relations, "sharedStrings");
        if (shared.isPresent()) {
            readStrings(shared.get());
        }
        Map<String, Relation> unread = new HashMap<>();
        relations.forEach(relation -> unread.put(relation.id(), relation));
        for (ListedSheet sheet : listed) {
            if (worksheets.meet(sheet.name(), sheet.hidden())) {
                Relation relation = unread.remove(sheet.relation());
                if (relation == null) {
                    throw new IOException("The worksheet " + sheet.name() + " has no part");
                }
                readWorksheet(relation.part());
                worksheets.endWorksheet(sheet.name(), false);
            }
        }
    }

    private Optional<String> part(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().equals(type))
                .map(Relation::part)
                .filter(archive::has)
                .findFirst();
    }

    private List<Relation> relations(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        try (Xml xml = archive.xml(folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
            while (xml.next()) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                relations.add(new Relation(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        Files.simplifyPath(target.startsWith("/") ? target : folder + target)));
            }
        }
        return relations;
    }

    private List<ListedSheet> readWorkbook(String part) throws IOException, XMLStreamException {
        List<ListedSheet> listed = new ArrayList<>();
        try (Xml xml = archive.xml(part)) {
            if (!xml.next() || !xml.is("workbook")) {
                throw Unreadable.noWorkbook(worksheets.file());
            }
            while (xml.next()) {
                if (xml.is("workbookPr")) {
                    from1904 |= Xml.isTrue(xml.attribute("date1904"));
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = Xml.isTrue(xml.attribute("fullCalcOnLoad"));
                } else if (xml.is("sheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    listed.add(new ListedSheet(unescape(xml.attribute("name")), hidden, xml.attribute("id")));
                }
            }
        }
        return listed;
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        try (Xml xml = archive.xml(part)) {
            String section = "";
            while (xml.next()) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.is("numFmt")) {
                    codes.put(xml.attribute("numFmtId", 0), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && xml.is("xf")) {
                    ids.add(xml.attribute("numFmtId", 0));
                }
            }
        }
        ids.forEach(id -> formats.add(CellFormat.of(id, codes.get(id))));
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (Xml xml = archive.xml(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(richText(xml));
                }
            }
        }
    }

    private void readWorksheet(String part) throws IOException, XMLStreamException {
        try (Xml xml = archive.xml(part)) {
            int row = 0;
            while (xml.next()) {
                if (xml.is("row") && xml.depth() == 3) {
                    row = readRow(xml, xml.attribute("r", row + 1));
                } else if (xml.is("mergeCell")) {
                    String range = xml.attribute("ref");
                    int colon = range.indexOf(':');
                    if (colon > 0) {
                        worksheets.merge(
                                rowOf(range.substring(0, colon)), rowOf(range.substring(colon + 1)), columnOf(range));
                    }
                }
            }
        }
    }

    /** A row or cell that does not say where it stands follows the one before. Returns the row's number. */
    private int readRow(Xml xml, int number) throws XMLStreamException {
        int column = -1;
        String last = "";
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String place = xml.attribute("r");
                column = place.isEmpty() ? column + 1 : columnOf(place);
                last = place.isEmpty() ? last : place;
                worksheets.put(column, readCell(xml));
            }
        }
        int stated = last.isEmpty() ? 0 : rowOf(last);
        int row = stated > 0 ? stated : number;
        worksheets.endRow(row, 1);
        return row;
    }

    private WorkbookCell readCell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s", 0);
        String formula = null;
        String value = null;
        String inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "f" -> formula = xml.text();
                case "is" -> inline = richText(xml);
                default -> xml.skip();
            }
        }
        if (inline != null) {
            return WorkbookCell.of(inline);
        }
        if (formula != null && !isResult(type, value)) {
            return WorkbookCell.uncalculated(formula);
        }
        return value == null || value.isBlank() ? WorkbookCell.EMPTY : cell(type, style, value.strip());
    }

    /** Only a formula that gives text can have an empty result. */
    private boolean isResult(String type, @Nullable String value) {
        return value != null && (type.equals("str") || !(value.isBlank() || (awaitsCalculation && value.equals("0"))));
    }

    private WorkbookCell cell(String type, int style, String value) {
        return switch (type) {
            case "s" -> WorkbookCell.of(strings.get(Integer.parseInt(value)));
            case "b" -> WorkbookCell.of(Xml.isTrue(value));
            case "d" -> CellFormat.ofIso(value, from1904);
            case "", "n" -> number(style < formats.size() ? formats.get(style) : CellFormat.GENERAL, value);
            default -> WorkbookCell.of(unescape(value));
        };
    }

    /** Scripts store NA or Inf as if it were a number. */
    private WorkbookCell number(CellFormat format, String value) {
        try {
            return value.equals("NaN") ? WorkbookCell.of(value) : format.cell(Double.parseDouble(value), from1904);
        } catch (NumberFormatException e) {
            return WorkbookCell.of(value);
        }
    }

    /** The runs of a text, without the guides to pronunciation that Japanese Excel keeps beside them. */
    private String richText(Xml xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.is("t")) {
                text.append(xml.text());
            } else if (xml.is("rPh")) {
                xml.skip();
            }
        }
        return unescape(text.toString());
    }

    /** A character that XML cannot hold is written by its code: _x000D_ is a carriage return. */
    private String unescape(String text) {
        return text.contains("_x")
                ? escape.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** The column of a place such as AB12, from 0. */
    private static int columnOf(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && Character.isLetter(place.charAt(i)) && column <= Limits.COLUMNS; i++) {
            column = column * 26 + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    /** The row of a place such as AB12; 0 if it names none. */
    private static int rowOf(String place) {
        int start = place.length();
        while (start > 0 && Character.isDigit(place.charAt(start - 1))) {
            start--;
        }
        return start == place.length() ? 0 : Integer.parseInt(place, start, place.length(), 10);
    }
}
