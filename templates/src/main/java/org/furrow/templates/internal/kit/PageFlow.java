package org.furrow.templates.internal.kit;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Plan;
import org.furrow.templates.Paper;
import org.furrow.templates.internal.pdf.DrawnPage;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText;
import org.furrow.templates.internal.pdf.SetText.Alignment;
import org.furrow.templates.internal.pdf.Typeface;

/** Pages that are filled from the top down, inside the margins of {@code pdf.css}. Lengths are in millimetres. */
final class PageFlow {
    static final double LEFT = 15;
    /** The thinnest line that is printed: 0.4 points. */
    static final double HAIRLINE = 0.4 * PageDrawing.MM_PER_POINT;

    private static final double TOP = 13;
    private static final double BOTTOM = 15;

    private final Typeface typeface;
    private final Paper paper;
    private final List<DrawnPage> finished = new ArrayList<>();
    private PageDrawing page;
    private double y = TOP;

    PageFlow(Typeface typeface, Paper paper) {
        this.typeface = typeface;
        this.paper = paper;
        page = new PageDrawing(typeface, paper.width(), paper.height());
    }

    Typeface typeface() {
        return typeface;
    }

    PageDrawing page() {
        return page;
    }

    double width() {
        return paper.width() - 2 * LEFT;
    }

    /** How far down the page is filled. */
    double y() {
        return y;
    }

    void moveTo(double place) {
        y = place;
    }

    void skip(double height) {
        y += height;
    }

    /** The height that is left. */
    double room() {
        return paper.height() - BOTTOM - y;
    }

    /** Goes on to a new page, unless this one is still empty. */
    void turn() {
        if (y > TOP) {
            finished.add(page.finished());
            page = new PageDrawing(typeface, paper.width(), paper.height());
            y = TOP;
        }
    }

    /** Goes on to a new page unless this much fits. */
    void need(double height) {
        if (height > room()) {
            turn();
        }
    }

    void paragraph(List<Phrase> phrases, double points) {
        SetText text = typeface.set(phrases, points, width());
        need(text.height());
        y = text.draw(page, LEFT, y, Alignment.LEFT);
    }

    /** The heading of a page, so that a loose sheet still says what it is. */
    void heading(String title, Plan plan, String note) {
        paragraph(List.of(Phrase.bold(title)), 13);
        skip(1.5);
        paragraph(List.of(Phrase.plain("Plan " + plan.id() + (note.isEmpty() ? "" : " · " + note))), 8.5);
        skip(2.5);
    }

    List<DrawnPage> pages() {
        turn();
        return finished;
    }
}
