package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/** The rules for the names of entries, levels and sites. */
public final class Names {
    private static final int LONGEST = 200;

    private Names() {}

    /**
     * Tidies names, so that what looks the same on paper is the same: white space becomes single inner spaces, and
     * accents are composed. Blank, overlong and repeated names are refused.
     */
    public static List<String> of(String noun, List<String> typed) {
        Limit.ENTRIES.require(typed.size(), 0);
        List<String> names = typed.stream().map(Words::tidy).toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                faults.add(noun + " " + (i + 1) + " is blank");
            } else if (names.get(i).length() > LONGEST) {
                faults.add(noun + " " + (i + 1) + " has more than " + LONGEST + " characters");
            } else if (names.get(i).contains("\ufffd")) {
                faults.add(noun + " " + (i + 1) + " has letters that were lost in the terminal's or file's encoding");
            }
        }
        for (List<String> same : alike(names, name -> name)) {
            faults.add("'" + same.get(0) + "' is given " + same.size() + " times");
        }
        if (!faults.isEmpty()) {
            throw new InputException("Every " + noun + " needs a name of its own, but " + Words.list(faults) + ".");
        }
        return names;
    }

    /** The levels of a split-plot factor. */
    public static List<String> levels(String noun, List<String> typed) {
        List<String> levels = of(noun, typed);
        for (String level : levels) {
            if (level.contains(":")) {
                throw new InputException("The " + noun + " '" + level
                        + "' has a colon, which parts the two levels in an entry's name. Use another sign.");
            }
        }
        return levels;
    }

    /** Sites named by their numbers. */
    public static List<String> sites(int count) {
        return IntStream.rangeClosed(1, Limit.SITES.require(count, 1))
                .mapToObj(Integer::toString)
                .toList();
    }

    /** Named sites. These become file names, so they must differ by more than case or spacing. */
    public static List<String> sites(List<String> typed) {
        Limit.SITES.require(typed.size(), 1);
        List<String> sites = of("site", typed);
        List<String> alike = lookAlikes(sites);
        if (!alike.isEmpty()) {
            throw new InputException("The sites " + alike.get(0) + " differ only by case or spacing. Rename one.");
        }
        return sites;
    }

    /** Each group of names that differ only by case or spacing, in words. */
    static List<String> lookAlikes(List<String> names) {
        return alike(names, name -> name.replace(" ", "").toLowerCase(Locale.ROOT)).stream()
                .map(group ->
                        Words.list(group.stream().map(name -> "'" + name + "'").toList()))
                .toList();
    }

    /** Default names such as G01, passing over those that are taken. The letter keeps them text in a spreadsheet. */
    static List<String> numbered(String stem, int count, int highest, List<String> taken) {
        int digits = Integer.toString(highest).length();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(Integer::toString)
                .map(number -> stem + "0".repeat(Math.max(0, digits - number.length())) + number)
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
                .limit(count)
                .toList();
    }

    private static List<List<String>> alike(List<String> names, UnaryOperator<String> key) {
        Map<String, List<String>> groups = names.stream()
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream().filter(group -> group.size() > 1).toList();
    }
}
