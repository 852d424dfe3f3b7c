package org.furrow.templates.internal.kit;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plot;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText;
import org.furrow.templates.internal.pdf.SetText.Alignment;
import org.furrow.templates.internal.pdf.Typeface;

/** Draws a rectangle of a map in a PDF, as {@code kit/map.ftlh} and {@code map.css} lay it out, in millimetres. */
final class DrawnTile {
    static final double CHECK_GREY = 0.85;
    /** The thickness of the line around each kind of unit, the thinnest first. */
    static final ImmutableMap<String, Double> LINES = ImmutableMap.of(
            "subplot", 0.9 * PageDrawing.MM_PER_POINT,
            "block", 1.5 * PageDrawing.MM_PER_POINT,
            "replicate", 3.75 * PageDrawing.MM_PER_POINT);

    private static final double ROW_NUMBERS = 7;
    private static final double ROW_TAGS = 9;
    private static final double BORDER = 4.5;
    private static final double BORDER_GREY = 0.77;
    private static final double GRID_GREY = 0.6;
    private static final double SKIPPED_GREY = 0.47;
    private static final double LINE_OF_NUMBERS = 4.5;
    private static final double CAPTION_ABREAST = 7;
    private static final double ABOVE = 0.6;
    private static final double SIDE = 0.45;

    private final Typeface typeface;
    private final PageDrawing page;
    private final FieldMap map;
    private final FieldMap.Tile tile;
    private final double border;
    private final double plotsWidth;

    DrawnTile(PageFlow flow, FieldMap map, FieldMap.Tile tile, boolean bordered) {
        typeface = flow.typeface();
        page = flow.page();
        this.map = map;
        this.tile = tile;
        border = bordered ? BORDER : 0;
        plotsWidth = tile.columns().size() * map.cellWidth();
    }

    /** Draws it from its top left corner, and returns the place below it. Captions abreast are equally high. */
    double draw(double left, double top, boolean abreast) {
        double y = top;
        if (map.across() * map.down() > 1) {
            List<Phrase> caption =
                    List.of(Phrase.bold("Part " + tile.number()), Phrase.plain(": " + map.caption(tile)));
            y = typeface.set(caption, 8, tile.width()).draw(page, left, top, Alignment.LEFT);
            y = abreast ? Math.max(y, top + CAPTION_ABREAST) : y;
        }
        double plots = left + ROW_NUMBERS + border;
        y = band(tile.beside().above(), plots, columnNumbers(left, plots, y));
        double first = y;
        for (FieldMap.MapRow row : tile.rows()) {
            row(row, left, plots, y);
            y += row.height();
        }
        double foot = columnNumbers(left, plots, band(tile.beside().below(), plots, y));
        lines(plots, first, y);
        return foot;
    }

    private double columnNumbers(double left, double plots, double top) {
        inMiddle(List.of(typeface.set(Phrase.plain("Col."), 6, ROW_NUMBERS)), left, top, LINE_OF_NUMBERS);
        for (int i = 0; i < tile.columns().size(); i++) {
            SetText number = typeface.set(Phrase.plain(tile.columns().get(i)), 8, map.cellWidth());
            inMiddle(List.of(number), plots + i * map.cellWidth(), top, LINE_OF_NUMBERS);
        }
        return top + LINE_OF_NUMBERS;
    }

    /** The border above or below, unless another tile lies there. */
    private double band(int neighbour, double plots, double top) {
        if (border == 0 || neighbour > 0) {
            return top;
        }
        double before = tile.beside().left() == 0 ? border : 0;
        double width = before + plotsWidth + (tile.beside().right() == 0 ? border : 0);
        page.fill(plots - before, top, width, BORDER, BORDER_GREY);
        inMiddle(List.of(typeface.set(Phrase.plain("border"), 8, width)), plots - before, top, BORDER);
        return top + BORDER;
    }

    private void row(FieldMap.MapRow row, double left, double plots, double top) {
        boolean first = row.number() == tile.rows().get(0).number();
        List<SetText> number = List.of(
                typeface.set(Phrase.plain(first ? "Row" : ""), 6, ROW_NUMBERS),
                typeface.set(Phrase.plain(row.number()), 8, ROW_NUMBERS),
                typeface.set(Phrase.plain(row.arrow()), 8, ROW_NUMBERS));
        inMiddle(number, left, top, row.height());
        if (border > 0 && tile.beside().left() == 0) {
            page.fill(plots - border, top, border, row.height(), BORDER_GREY);
        }
        if (border > 0 && tile.beside().right() == 0) {
            page.fill(plots + plotsWidth, top, border, row.height(), BORDER_GREY);
        }
        for (int i = 0; i < row.cells().size(); i++) {
            cell(row.cells().get(i), plots + i * map.cellWidth(), top, row.height());
        }
        List<SetText> tagged = List.of(
                typeface.set(Phrase.plain(row.number()), 8, ROW_TAGS),
                typeface.set(Phrase.bold(row.tag()), 6, ROW_TAGS));
        inMiddle(tagged, plots + plotsWidth + border, top, row.height());
    }

    private void cell(FieldMap.MapCell cell, double left, double top, double height) {
        Plot plot = cell.plot();
        Entry entry = cell.entry();
        double width = map.cellWidth();
        if (plot == null || entry == null) {
            boolean skipped = cell.classes().startsWith("skipped");
            if (skipped) {
                page.fill(left, top, width, height, SKIPPED_GREY);
            }
            page.ink(skipped ? PageDrawing.WHITE : PlanProse.QUIET_GREY);
            Phrase sign = skipped ? Phrase.plain("×") : Phrase.slanted("filler");
            inMiddle(List.of(typeface.set(sign, skipped ? 11 : 7, width)), left, top, height);
            page.ink(PageDrawing.BLACK);
            return;
        }
        if (entry.check()) {
            page.fill(left, top, width, height, CHECK_GREY);
        }
        double y = inCell(Phrase.bold(plot.number()), 9, left, top + ABOVE);
        for (String level : entry.levels()) {
            y = inCell(Phrase.plain(level), cell.nameSize(), left, y);
        }
        y = inCell(Phrase.bold(cell.tag()), 6, left, inCell(Phrase.plain(cell.mark()), 6, left, y));
        if (cell.first()) {
            page.fill(left + SIDE, y, width - 2 * SIDE, new Lettering(6).lineHeight(), PageDrawing.BLACK);
            page.ink(PageDrawing.WHITE);
            inCell(Phrase.bold("START"), 6, left, y);
            page.ink(PageDrawing.BLACK);
        }
    }

    private double inCell(Phrase phrase, double points, double left, double top) {
        return typeface.set(phrase, points, map.cellWidth() - 2 * SIDE).draw(page, left + SIDE, top, Alignment.CENTRE);
    }

    private void inMiddle(List<SetText> texts, double left, double top, double height) {
        double y = top + (height - texts.stream().mapToDouble(SetText::height).sum()) / 2;
        for (SetText text : texts) {
            y = text.draw(page, left, y, Alignment.CENTRE);
        }
    }

    /** The grid, and over it the edges of the larger units. */
    private void lines(double left, double top, double foot) {
        for (int i = 0; i <= tile.columns().size(); i++) {
            line(left + i * map.cellWidth(), top, 0, foot - top, PageFlow.HAIRLINE, GRID_GREY);
        }
        double y = top;
        line(left, y, plotsWidth, 0, PageFlow.HAIRLINE, GRID_GREY);
        for (FieldMap.MapRow row : tile.rows()) {
            y += row.height();
            line(left, y, plotsWidth, 0, PageFlow.HAIRLINE, GRID_GREY);
        }
        y = top;
        for (FieldMap.MapRow row : tile.rows()) {
            for (int i = 0; i < row.cells().size(); i++) {
                edges(row.cells().get(i), left + i * map.cellWidth(), y, row.height());
            }
            y += row.height();
        }
    }

    private void edges(FieldMap.MapCell cell, double left, double top, double height) {
        double width = map.cellWidth();
        for (String name : Splitter.on(' ').split(cell.classes())) {
            int dash = name.indexOf('-');
            Double thickness = LINES.get(name.substring(dash + 1));
            if (thickness != null) {
                switch (name.substring(0, dash)) {
                    case "top" -> line(left, top, width, 0, thickness, PageDrawing.BLACK);
                    case "bottom" -> line(left, top + height, width, 0, thickness, PageDrawing.BLACK);
                    case "left" -> line(left, top, 0, height, thickness, PageDrawing.BLACK);
                    default -> line(left + width, top, 0, height, thickness, PageDrawing.BLACK);
                }
            }
        }
    }

    private void line(double left, double top, double across, double down, double thickness, double grey) {
        page.fill(left - thickness / 2, top - thickness / 2, across + thickness, down + thickness, grey);
    }
}
