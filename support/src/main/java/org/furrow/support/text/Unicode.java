package org.furrow.support.text;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;

/** Unicode's normal forms. */
public final class Unicode {
    private Unicode() {}

    /** ASCII is in every form already, so Java's tables, which are slow to load, are read only for other text. */
    public static String normalized(String text, Normalizer.Form form) {
        return CharMatcher.ascii().matchesAllOf(text) ? text : Normalizer.normalize(text, form);
    }
}
