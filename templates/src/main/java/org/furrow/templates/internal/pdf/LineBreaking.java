package org.furrow.templates.internal.pdf;

import java.util.ArrayList;
import java.util.List;

/** Fills lines with phrases: it breaks between words, and inside one only if no line can hold it. */
final class LineBreaking {
    private final Typeface typeface;
    private final double points;
    private final double column;
    private final List<SetText.Line> lines = new ArrayList<>(1);
    private List<Phrase> line = new ArrayList<>(1);
    private double used;
    private double inked;

    private LineBreaking(Typeface typeface, double points, double column) {
        this.typeface = typeface;
        this.points = points;
        this.column = column;
    }

    static SetText of(List<Phrase> phrases, Typeface typeface, double points, double column) {
        LineBreaking breaking = new LineBreaking(typeface, points, column);
        List<Phrase> printed = new ArrayList<>();
        for (Phrase phrase : phrases) {
            printed.add(phrase.with(typeface.printedOnOneLine(phrase.text())));
        }
        for (int i = 0; i < printed.size(); i++) {
            Phrase phrase = printed.get(i);
            if (phrase.style() == Phrase.Style.BREAK
                    || (phrase.withNext()
                            && breaking.used + breaking.width(phrase) + breaking.width(printed.get(i + 1)) > column)) {
                breaking.endLine();
            }
            breaking.add(phrase);
        }
        breaking.endLine();
        return new SetText(breaking.lines, points, column);
    }

    private void add(Phrase given) {
        Phrase phrase = line.isEmpty() ? given.with(given.text().stripLeading()) : given;
        if (addedWhole(phrase, false)) {
            return;
        }
        for (String word : Phrase.words(phrase.text())) {
            if (!addedWhole(phrase.with(word), true)) {
                for (int letter : word.codePoints().toArray()) {
                    Phrase one = phrase.with(Character.toString(letter));
                    if (!addedWhole(one, true)) {
                        put(one, width(one));
                    }
                }
            }
        }
    }

    private boolean addedWhole(Phrase phrase, boolean mayStartLine) {
        Phrase bare = phrase.with(phrase.text().stripTrailing());
        double width = width(bare);
        if (mayStartLine && width > 0 && used + width > column) {
            endLine();
        }
        boolean fits = width == 0 || used + width <= column;
        if (fits && (width > 0 || !line.isEmpty())) {
            put(phrase, width);
        }
        return fits;
    }

    private void put(Phrase phrase, double bareWidth) {
        line.add(phrase);
        inked = bareWidth > 0 ? used + bareWidth : inked;
        used += phrase.text().endsWith(" ") ? width(phrase) : bareWidth;
    }

    private double width(Phrase phrase) {
        return typeface.width(phrase) * points * PageDrawing.MM_PER_POINT;
    }

    private void endLine() {
        if (!line.isEmpty()) {
            lines.add(new SetText.Line(line, inked));
            line = new ArrayList<>(1);
            used = 0;
            inked = 0;
        }
    }
}
