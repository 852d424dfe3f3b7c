package org.furrow.support.text;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which people list names: G2 before G10, and names that are plain numbers first and by value. */
public final class NaturalOrder {
    public static final Comparator<String> OF_TEXT = NaturalOrder::compare;

    private NaturalOrder() {}

    /** The indexes of these names in their order. Each name is read once, which is much quicker than sorting by pairs. */
    public static List<Integer> indexesOf(List<String> names) {
        String[] keys = names.stream().map(NaturalOrder::key).toArray(String[]::new);
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted((a, b) -> {
                    int order = keys[a].isEmpty() || keys[b].isEmpty() ? 0 : keys[a].compareTo(keys[b]);
                    return order != 0 ? order : compare(names.get(a), names.get(b));
                })
                .toList();
    }

    /** Text that sorts as the name does, with each run of digits led by its length; empty for a plain number. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = isNumber(name) ? name.length() : 0; i < name.length(); ) {
            int end = endOfDigits(name, i);
            if (end == i) {
                key.append(name.charAt(i++));
            } else {
                while (i < end && name.charAt(i) == '0') {
                    i++;
                }
                key.append('0').append((char) (end - i)).append(name, i, end);
                i = end;
            }
        }
        return key.toString();
    }

    private static int compare(String a, String b) {
        int order;
        if (isNumber(a) || isNumber(b)) {
            order = isNumber(a) == isNumber(b) ? new BigDecimal(a).compareTo(new BigDecimal(b)) : isNumber(a) ? -1 : 1;
        } else {
            order = byRuns(a, b);
        }
        return order != 0 ? order : a.compareTo(b);
    }

    private static boolean isNumber(String text) {
        int from = text.startsWith("-") ? 1 : 0;
        int end = endOfDigits(text, from);
        if (end > from && end + 1 < text.length() && text.charAt(end) == '.') {
            end = endOfDigits(text, end + 1);
        }
        return end > from && end == text.length();
    }

    private static int byRuns(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            boolean digits = endA > i && endB > j;
            int order = digits ? byValue(a, i, endA, b, j, endB) : a.charAt(i) - b.charAt(j);
            if (order != 0) {
                return order;
            }
            i = digits ? endA : i + 1;
            j = digits ? endB : j + 1;
        }
        return (a.length() - i) - (b.length() - j);
    }

    /** Compares two runs of digits, the shorter as if it had leading zeros. */
    private static int byValue(String a, int fromA, int endA, String b, int fromB, int endB) {
        int order = 0;
        for (int place = Math.max(endA - fromA, endB - fromB); place > 0 && order == 0; place--) {
            order = (endA - place < fromA ? '0' : a.charAt(endA - place))
                    - (endB - place < fromB ? '0' : b.charAt(endB - place));
        }
        return order;
    }

    /** Where the run of digits that begins at {@code from} ends. */
    public static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
