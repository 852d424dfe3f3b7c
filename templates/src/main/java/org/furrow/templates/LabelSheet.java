package org.furrow.templates;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/**
 * A sheet of labels: a grid in the middle of the page. Lengths are in millimetres.
 *
 * @param name Avery's number for it, or its measures
 * @param paper the size of the sheet
 * @param columns the labels across it
 * @param rows the labels down it
 * @param width the width of a label
 * @param height its height
 * @param columnGap the space between two labels side by side
 * @param rowGap the space between a label and the one below
 */
public record LabelSheet(
        String name, Paper paper, int columns, int rows, double width, double height, double columnGap, double rowGap) {
    private static final int NARROWEST = 45;
    private static final int LOWEST = 21;
    /** Makers round their measures: ten labels of 29.7 mm, or seven of 42.4 mm, fill a sheet of A4. */
    private static final double ROUNDING = 0.5;

    private static final String LENGTH = "(\\d{1,3}(?:\\.\\d{1,4})?)";
    private static final Pattern MEASURES =
            Pattern.compile("(\\d{1,2})x(\\d{1,2}):" + LENGTH + "x" + LENGTH + "(?::" + LENGTH + "x" + LENGTH + ")?");
    private static final List<LabelSheet> COMMON = List.of(
            new LabelSheet("L7160", Paper.A4, 3, 7, 63.5, 38.1, 2.54, 0),
            new LabelSheet("L7161", Paper.A4, 3, 6, 63.5, 46.6, 2.54, 0),
            new LabelSheet("L7162", Paper.A4, 2, 8, 99.1, 33.9, 2.54, 0),
            new LabelSheet("L7163", Paper.A4, 2, 7, 99.1, 38.1, 2.54, 0),
            new LabelSheet("L7165", Paper.A4, 2, 4, 99.1, 67.7, 2.54, 0),
            new LabelSheet("5160", Paper.LETTER, 3, 10, 66.675, 25.4, 3.175, 0),
            new LabelSheet("5161", Paper.LETTER, 2, 10, 101.6, 25.4, 4.7625, 0),
            new LabelSheet("5162", Paper.LETTER, 2, 7, 101.6, 33.867, 4.7625, 0),
            new LabelSheet("5163", Paper.LETTER, 2, 5, 101.6, 50.8, 4.7625, 0));

    /** Refuses labels that are too small for a QR code and a name, or too many for the paper. */
    public LabelSheet {
        if (!(width >= NARROWEST && height >= LOWEST)) {
            throw new InputException("The labels of " + name + " are too small for a QR code and a name. Use labels of "
                    + NARROWEST + " by " + LOWEST + " mm or more.");
        }
        if (!fits(columns, width, columnGap, paper.width()) || !fits(rows, height, rowGap, paper.height())) {
            throw new InputException("The labels of " + name + " do not fit a sheet of " + paper
                    + ". Check the measures, which are in millimetres, and --paper.");
        }
    }

    /** The sheets that are known by name. For each paper, the first is the default. */
    public static List<LabelSheet> common() {
        return COMMON;
    }

    /**
     * The sheet with this name, such as {@code L7160}, or with these measures: {@code 3x8:70x36} for 3 by 8 labels of 70
     * by 36 mm, followed by the gaps, such as {@code :2.5x0}, if they have any.
     *
     * @param paper the paper of a sheet that is given by its measures
     */
    public static LabelSheet of(String text, Paper paper) {
        String name = Words.lower(text);
        Matcher measures = MEASURES.matcher(name);
        if (measures.matches()) {
            boolean gaps = measures.group(5) != null;
            return new LabelSheet(
                    name,
                    paper,
                    Integer.parseInt(measures.group(1)),
                    Integer.parseInt(measures.group(2)),
                    Double.parseDouble(measures.group(3)),
                    Double.parseDouble(measures.group(4)),
                    gaps ? Double.parseDouble(measures.group(5)) : 0,
                    gaps ? Double.parseDouble(measures.group(6)) : 0);
        }
        return COMMON.stream()
                .filter(sheet -> sheet.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text + "' is not a label sheet. The known ones are "
                        + Words.list(COMMON.stream().map(LabelSheet::name).toList())
                        + ". For any other give its measures, such as 3x8:70x36 for 3 by 8 labels of 70 by 36 mm."));
    }

    private static boolean fits(int count, double size, double gap, double room) {
        return count > 0 && gap >= 0 && count * (size + gap) - gap <= room + ROUNDING;
    }
}
