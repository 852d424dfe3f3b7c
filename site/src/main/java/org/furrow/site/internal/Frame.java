package org.furrow.site.internal;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Map;
import org.furrow.templates.Pages;

/**
 * What surrounds a page: the navigation, and the way back to the root. Links are relative, so that the pages work
 * wherever they are put. A template wraps its content in the macro {@code shell} of {@code site/frame.ftlh}; it has no
 * inline style or script.
 *
 * @param path the page's place below the root
 * @param navigation the links at the top of every page
 */
public record Frame(String path, List<Link> navigation) {
    /** The path of the one stylesheet. */
    public static final String STYLESHEET = "furrow.css";

    /** The path of the icon. */
    public static final String ICON = "icon.svg";

    private static final List<String> STYLESHEET_PARTS = List.of("furrow.css", "site/site.css", "app/app.css");

    /** A link to a path below the root. */
    public record Link(String label, String path) {}

    /** What leads from this page to the root: nothing, "../" and so on; or "/" if its path begins with one. */
    public String root() {
        return path.startsWith("/") ? "/" : "../".repeat(CharMatcher.is('/').countIn(path));
    }

    /** Whether the page is served by the app, where a plan can be made. */
    public boolean inApp() {
        return navigation.stream().anyMatch(link -> link.path().equals("plan"));
    }

    /** Renders a template, which sees this frame as {@code frame} and a public record as {@code content}. */
    public SiteFile render(String template, Record content) {
        return new SiteFile(path, Pages.render(template, Map.of("frame", this, "content", content)));
    }

    public static SiteFile stylesheet() {
        return new SiteFile(
                STYLESHEET,
                String.join("\n", STYLESHEET_PARTS.stream().map(Pages::source).toList()));
    }

    public static SiteFile icon() {
        return new SiteFile(ICON, Pages.source("site/" + ICON));
    }
}
