package org.furrow.catalogue.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.Field;
import org.jspecify.annotations.Nullable;

/** A plot's size as people type it: 1.5x6, or 1,5 X 6. */
public final class PlotSizeText {
    private static final Pattern FORM = Pattern.compile("(\\d*\\.?\\d+) ?[xX] ?(\\d*\\.?\\d+)");

    private PlotSizeText() {}

    /** The size, or null if the text is not one. */
    public static Field.@Nullable PlotSize parse(String text) {
        Matcher size = FORM.matcher(text.replace(',', '.'));
        return size.matches()
                ? new Field.PlotSize(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)))
                : null;
    }
}
