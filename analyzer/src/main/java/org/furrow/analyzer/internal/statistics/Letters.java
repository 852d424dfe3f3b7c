package org.furrow.analyzer.internal.statistics;

import java.util.ArrayList;
import java.util.List;

/** Letter groups: two entries share a letter exactly if they do not differ. */
public final class Letters {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private Letters() {}

    /** Each entry's letters, given which pairs differ. With the entries in rank order, the best has "a". */
    public static List<String> of(boolean[][] differ) {
        int size = differ.length;
        boolean[][] share = new boolean[size][size];
        List<List<Integer>> groups = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            for (int b = size - 1; b >= a; b--) {
                if (!differ[a][b] && !share[a][b]) {
                    List<Integer> group = grow(a, b, differ);
                    group.forEach(first -> group.forEach(second -> share[first][second] = true));
                    groups.add(group);
                }
            }
        }
        List<String> letters = new ArrayList<>();
        for (int entry = 0; entry < size; entry++) {
            List<String> own = new ArrayList<>();
            for (int g = 0; g < groups.size(); g++) {
                if (groups.get(g).contains(entry)) {
                    int round = g / ALPHABET.length();
                    own.add(ALPHABET.charAt(g % ALPHABET.length()) + (round == 0 ? "" : String.valueOf(round + 1)));
                }
            }
            letters.add(String.join("", own));
        }
        return letters;
    }

    /** The pair, with every entry from the first on that differs from none already there. */
    private static List<Integer> grow(int a, int b, boolean[][] differ) {
        List<Integer> group = new ArrayList<>(a == b ? List.of(a) : List.of(a, b));
        for (int step = 1; step < differ.length; step++) {
            int entry = (a + step) % differ.length;
            if (entry != b && group.stream().noneMatch(member -> differ[entry][member])) {
                group.add(entry);
            }
        }
        return group;
    }
}
