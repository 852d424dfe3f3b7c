package org.furrow.analyzer.internal.harvest;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.support.text.Words;

/**
 * One value of {@code --factor}.
 *
 * @param replaces the factor of the kind's own structure that it stands for, and on whose units it lies
 * @param header its column
 */
record FactorColumn(String replaces, String header) {
    private static final Pattern ON_UNIT = Pattern.compile("(?is) *(main|sub|subsub) *=(.+)");

    static List<FactorColumn> allOf(HarvestRequest request) {
        return request.factors().stream().map(FactorColumn::parse).toList();
    }

    private static FactorColumn parse(String written) {
        Matcher parts = ON_UNIT.matcher(written);
        return parts.matches()
                ? new FactorColumn(Words.lower(parts.group(1)), parts.group(2).strip())
                : new FactorColumn(Role.ENTRY.label(), written.strip());
    }
}
