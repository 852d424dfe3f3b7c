package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.templates.LabelSheet;

/**
 * How a label is divided. On the right is the QR code; on the left, from the top, the plot's number, its site, its entry
 * and its position; along the foot, the plan's and the plot's IDs. Lengths are in millimetres, and type sizes in points.
 *
 * @param padding what is left clear inside the edge, since printers feed sheets unevenly
 * @param code the side of the QR code, with its white surround
 * @param textWidth the width of the text beside it
 * @param numberSize the type of the plot's number
 * @param placeSize the type of the site's name, at most
 * @param nameHeight the room for the entry's name
 * @param smallSize the type of the position
 * @param idSize the type of the IDs
 */
public record LabelFace(
        double padding,
        double code,
        double textWidth,
        double numberSize,
        double placeSize,
        double nameHeight,
        double smallSize,
        double idSize) {
    /** Text at the largest size that fits its room. It ends in "…" if even the smallest does not. */
    public record Text(String text, double size) {}

    private static final double SMALLEST = 5;
    private static final double STEP = 0.5;

    /** The share of the largest type that is still easy to read. */
    private static final double FAIR = 0.6;

    static LabelFace of(LabelSheet sheet, CoveredSites covered) {
        PlanFacts trial = covered.trial();
        double scale = Math.min(sheet.height() / 25, sheet.width() / 44);
        double padding = Math.min(4, 2 * scale);
        double small = Math.min(9, 5.8 * scale);
        double number = Math.min(34, 13.5 * scale);
        double place = Math.min(12, 6.5 * scale);
        double height = sheet.height() - 2 * padding - new Lettering(small).lineHeight();
        double code = Math.min(height, 0.34 * sheet.width());
        double name = height
                - new Lettering(number).lineHeight()
                - new Lettering(small).lineHeight()
                - (trial.named() ? new Lettering(place).lineHeight() : 0);
        double inside = sheet.width() - 2 * padding;
        Plan plan = covered.plan();
        Plot last = plan.sites().stream()
                .map(site -> site.plots().get(site.plots().size() - 1))
                .max(Comparator.comparingInt(Plot::number))
                .orElseThrow();
        List<Field> fields = Lists.transform(plan.sites(), plan::fieldOf);
        // The longest that these lines can be, to the digit.
        String position = "No. " + plan.entries().size() + " · R" + last.replicate() + " B" + last.block() + " · row "
                + Collections.max(Lists.transform(fields, Field::rows)) + ", col. "
                + Collections.max(Lists.transform(fields, Field::columns));
        String ids = plan.id() + "-" + trial.sites() + "-" + last.number();
        return new LabelFace(
                padding,
                code,
                inside - code,
                oneLine(Integer.toString(last.number()), number, (inside - code) / Lettering.BOLD),
                place,
                name,
                oneLine(position, small, code + new Lettering(small).lineHeight() < height ? inside : inside - code),
                oneLine(ids, small, inside / Lettering.BOLD));
    }

    private static double oneLine(String text, double largest, double width) {
        return Math.min(largest, width / new Lettering(1).width(text));
    }

    Text name(String text) {
        return fitted(text, 0.7 * numberSize, nameHeight);
    }

    Text place(String text) {
        return fitted(text, placeSize, new Lettering(placeSize).lineHeight());
    }

    /** A name takes a second line, or is broken inside a word, only where no fair size avoids that. */
    private Text fitted(String text, double largest, double height) {
        double column = textWidth / Lettering.BOLD;
        double onOneLine = Math.floor(10 * oneLine(text, largest, column)) / 10;
        if (onOneLine >= Math.max(SMALLEST, FAIR * largest) && new Lettering(onOneLine).lineHeight() <= height) {
            return new Text(text, onOneLine);
        }
        for (double size = largest; size >= SMALLEST; size -= STEP) {
            Lettering type = new Lettering(size);
            if (type.height(text, column) <= height && (size < FAIR * largest || type.longestWord(text) <= column)) {
                return new Text(text, size);
            }
        }
        Lettering type = new Lettering(SMALLEST);
        int end = text.length();
        while (end > 0 && type.height(text.substring(0, end) + "…", column) > height) {
            end = text.offsetByCodePoints(end, -1);
        }
        return new Text(end == text.length() ? text : text.substring(0, end) + "…", SMALLEST);
    }
}
