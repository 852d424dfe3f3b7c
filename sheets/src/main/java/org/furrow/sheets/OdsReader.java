package org.furrow.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet row by row: the content.xml of an ods file, or a flat fods file. */
final class OdsReader {
    private static final Pattern ZEROS_IN_FRONT = Pattern.compile("0\\d{1,30}");
    private static final Set<String> NO_NUMBERS = Set.of("TRUE", "FALSE", "#N/A");
    private static final double NANOSECONDS_IN_A_DAY = 86_400e9;
    /** A run of spaces is stored as a count, and is cut to this length. */
    private static final int MOST_SPACES = 100;

    private final Xml xml;
    private final Worksheets worksheets;
    private final Set<String> hidingStyles = new HashSet<>();
    private boolean from1904;

    private OdsReader(Xml xml, Worksheets worksheets) {
        this.xml = xml;
        this.worksheets = worksheets;
    }

    static void read(InputStream content, Worksheets worksheets) throws IOException, XMLStreamException {
        try (Xml xml = new Xml(content)) {
            new OdsReader(xml, worksheets).read();
        }
    }

    private void read() throws XMLStreamException {
        String style = "";
        while (xml.next()) {
            if (xml.is("style")) {
                style = xml.attribute("name");
            } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                hidingStyles.add(style);
            } else if (xml.is("spreadsheet")) {
                readSpreadsheet();
                return;
            }
        }
        throw Unreadable.noWorkbook(worksheets.file());
    }

    private void readSpreadsheet() throws XMLStreamException {
        for (int spreadsheet = xml.depth(); xml.nextWithin(spreadsheet); ) {
            if (xml.is("null-date")) {
                from1904 = xml.attribute("date-value").startsWith("1904");
            } else if (xml.is("table") && xml.depth() == spreadsheet + 1) {
                String name = xml.attribute("name");
                if (worksheets.meet(name, hidingStyles.contains(xml.attribute("style-name")))) {
                    readRows();
                    worksheets.endWorksheet(name, false);
                } else {
                    xml.skip();
                }
            }
        }
    }

    private void readRows() throws XMLStreamException {
        long row = 1;
        for (int table = xml.depth(); xml.nextWithin(table); ) {
            if (xml.is("table-row")) {
                int times = count("number-rows-repeated");
                readCells(row);
                worksheets.endRow(row, times);
                row += times;
            } else if (xml.is("shapes")) {
                xml.skip();
            }
        }
    }

    private void readCells(long row) throws XMLStreamException {
        long column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.is("table-cell") || xml.is("covered-table-cell")) {
                int times = count("number-columns-repeated");
                worksheets.merge(row, row + count("number-rows-spanned") - 1, column);
                WorkbookCell cell = readCell();
                boolean filled = !FileRows.trim(cell.text()).isEmpty();
                for (int i = 0; filled && i < times; i++) {
                    worksheets.put(column + i, cell);
                }
                column += times;
            }
        }
    }

    private int count(String attribute) {
        return Math.max(1, xml.attribute(attribute, 1));
    }

    private WorkbookCell readCell() throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String value = xml.attribute(
                switch (type) {
                    case "date" -> "date-value";
                    case "time" -> "time-value";
                    case "boolean" -> "boolean-value";
                    case "string" -> "string-value";
                    default -> "value";
                });
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("p") || xml.is("h")) {
                readParagraph(text.append(paragraphs++ > 0 ? "\n" : ""));
            } else {
                // A comment or a drawing.
                xml.skip();
            }
        }
        if (!formula.isEmpty() && paragraphs == 0 && value.isEmpty() && !type.equals("string")) {
            return WorkbookCell.uncalculated(formula.substring(formula.indexOf('=') + 1));
        }
        String shown = text.toString();
        // A formula's truth value or error may be stored as a number.
        boolean noNumber = !formula.isEmpty() && (NO_NUMBERS.contains(shown) || NumberReading.isError(shown));
        return value.isEmpty() || noNumber ? WorkbookCell.of(shown) : cell(type, value, shown);
    }

    private WorkbookCell cell(String type, String value, String shown) {
        return switch (type) {
            case "float", "currency" ->
                CellFormat.padded(ZEROS_IN_FRONT.matcher(shown).matches() ? shown.length() : 0)
                        .cell(Double.parseDouble(value), from1904);
            case "percentage" -> CellFormat.PERCENT.cell(Double.parseDouble(value), from1904);
            case "date" -> CellFormat.ofIso(value, from1904);
            case "time" -> {
                Duration time = Duration.parse(value);
                yield CellFormat.DATE.cell(
                        (time.toSeconds() * 1e9 + time.toNanosPart()) / NANOSECONDS_IN_A_DAY, from1904);
            }
            case "boolean" -> WorkbookCell.of(Xml.isTrue(value));
            default -> WorkbookCell.of(value);
        };
    }

    private void readParagraph(StringBuilder text) throws XMLStreamException {
        for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
            switch (xml.name()) {
                case "s" -> text.append(" ".repeat(Math.min(count("c"), MOST_SPACES)));
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                case "annotation", "ruby-text" -> xml.skip();
                default -> {}
            }
        }
    }
}
