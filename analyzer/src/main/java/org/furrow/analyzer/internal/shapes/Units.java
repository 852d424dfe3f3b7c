package org.furrow.analyzer.internal.shapes;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Unicode;

/** The units of measurement that people write beneath a header or after a number. */
public final class Units {
    private static final Set<String> PARTS = SheetCells.words(
            "mg g gm gr kg t ton tons tonnes mt dt q qq oz lb lbs bu ha ac acre a plot plant plants m m2 cm cm2 mm in"
                    + " inch inches ft l ml hl d day days dias tage jours dap das wk weeks h min s ppm brix c % pct"
                    + " bushel bushels pounds grams kilos kgs cwt sc sacos sacas tonne feet parcela parcelle parzelle"
                    + " plantas spikes heads ears pods seeds grains tillers percent");

    /** These are too like the letters of a label such as 1a or 5S, unless they are part of a ratio. */
    private static final Set<String> ONLY_IN_RATIOS = Set.of("a", "c", "s", "plot", "plant");

    private static final Pattern BETWEEN = Pattern.compile("-1|-2|[ /.\u00b0\u00b7]|\\bper\\b");

    private Units() {}

    /** Whether a text is a unit, such as cm, t/ha or kg ha-1. */
    public static boolean isUnit(String text) {
        String plain = Unicode.normalized(Accents.removed(text), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-');
        List<String> parts = Splitter.on(BETWEEN).omitEmptyStrings().splitToList(plain);
        return !parts.isEmpty() && PARTS.containsAll(parts) && !ONLY_IN_RATIOS.contains(plain);
    }

    /** Whether a text may stand beneath a trait's name to give its unit or scale. */
    static boolean describesScale(String text) {
        return isUnit(text)
                || text.matches("[(\\[].*[)\\]]|(?i)(score |scale )?\\d ?(-|to) ?\\d{1,3}|score|count|date");
    }
}
