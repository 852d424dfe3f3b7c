package org.furrow.templates.internal.pdf;

import java.util.List;
import java.util.function.Supplier;

/**
 * A PDF that is drawn without the layout engine.
 *
 * @param title its title
 * @param hasFooter whether each page has the plan's ID and its number
 * @param sections its pages, in runs that can be drawn at the same time
 */
public record DrawnDocument(String title, boolean hasFooter, List<Section> sections) {
    /** Pages under one bookmark. Neighbours with the same heading share theirs. */
    public record Section(String heading, Supplier<List<DrawnPage>> pages) {}
}
