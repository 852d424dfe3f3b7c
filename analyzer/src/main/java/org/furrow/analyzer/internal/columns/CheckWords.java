package org.furrow.analyzer.internal.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.furrow.support.text.Accents;

/** The words that mark checks and test entries, in several languages. */
public final class CheckWords {
    private static final Set<String> CHECK = Set.of(
            "check", "checks", "chk", "ck", "control", "c", "standard", "testigo", "testemunha", "temoin", "kontrolle");
    private static final Set<String> TEST = Set.of(
            "test",
            "t",
            "new",
            "entry",
            "line",
            "candidate",
            "experimental",
            "prueba",
            "teste",
            "essai",
            "candidat",
            "candidato",
            "linea",
            "linhagem",
            "lignee",
            "prufglied");
    private static final Set<String> YES = Set.of("yes", "y", "true", "x", "si", "sim", "oui", "ja");
    private static final Set<String> NO = Set.of("", "0", "no", "n", "false", "f", "nao", "non", "nein");

    private CheckWords() {}

    /** Whether a mark is a word for a check. */
    public static boolean namesCheck(String mark) {
        return CHECK.contains(plain(mark));
    }

    static boolean namesTestEntry(String mark) {
        return TEST.contains(plain(mark));
    }

    /** Whether a mark makes a check; empty if it says neither. T is for test in a column that names its checks, else true. */
    public static Optional<Boolean> marksCheck(String mark, boolean checksAreNamed) {
        String word = plain(mark);
        if (CHECK.contains(word) || YES.contains(word) || (word.equals("t") && !checksAreNamed)) {
            return Optional.of(true);
        }
        return TEST.contains(word) || NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    private static String plain(String mark) {
        return Accents.removed(mark).toLowerCase(Locale.ROOT);
    }
}
