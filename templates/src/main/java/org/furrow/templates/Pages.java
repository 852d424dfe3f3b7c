package org.furrow.templates;

import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.report.PageLayout;
import org.furrow.templates.internal.report.ReadingMap;

/**
 * Renders the pages of another module in Furrow's style. A template's name is its path below the resource folder {@code
 * org/furrow/templates} of any jar. What Furrow's own templates hold may change in any release.
 */
public final class Pages {
    private Pages() {}

    /** Fills in a Freemarker template, with every value escaped as HTML. It can read the components of public records. */
    public static String render(String template, Map<String, ?> variables) {
        return Templates.builtIn().render(template, variables);
    }

    /** The text of a stylesheet, script or template, as it is. */
    public static String source(String name) {
        return Templates.source(name);
    }

    /** What {@code report/sections.ftlh} needs to show a report inside another page. Its components may change. */
    public static Record report(Findings findings) {
        return PageLayout.of(findings);
    }

    /** The plots of the first site as they were read, for {@code chart.ftlh}. Its components may change. */
    public static Optional<Record> map(Harvest harvest) {
        return ReadingMap.of(harvest).map(chart -> chart);
    }
}
