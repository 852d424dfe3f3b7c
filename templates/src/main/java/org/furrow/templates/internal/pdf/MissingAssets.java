package org.furrow.templates.internal.pdf;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.furrow.support.text.Words;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Finds the images, stylesheets and fonts that pages name but will not show. The PDF engine drops them in silence. */
public final class MissingAssets {
    private static final String ADDRESS = "(\"[^\"]*\"|'[^']*'|[^)\\s]*)";
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern IMPORT = Pattern.compile("(?i)@import\\s*(?:url\\(\\s*)?" + ADDRESS);
    private static final Pattern FONT_FACE = Pattern.compile("(?i)@font-face\\s*\\{[^}]*}");
    private static final Pattern URL = Pattern.compile("(?i)url\\(\\s*" + ADDRESS);
    /** The first family of a declaration. In the shorthand it follows the size and the line height. */
    private static final Pattern FAMILY = Pattern.compile("(?i)(?<![-\\w.#])font(?:-family\\s*:|\\s*:[^;}\"',]*?"
            + "(?:\\d(?:%|[a-z]+)|small|medium|large)(?:\\s*/\\s*\\S+)?\\s)\\s*([^,;}!]+)");

    private static final Pattern ABSOLUTE = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:|[/#]");
    private static final Set<String> OWN_FAMILIES = Set.of("Furrow", "Extra", "inherit");
    private static final int LONGEST_DATA = 40;

    private final boolean pdf;
    private final Set<String> seen = new HashSet<>();
    private final Map<Asset, Set<String>> missing = new EnumMap<>(Asset.class);

    private MissingAssets(boolean pdf) {
        this.pdf = pdf;
    }

    /** For PDFs, which show only what their template itself holds. */
    public static MissingAssets ofPdfs() {
        return new MissingAssets(true);
    }

    /** For web pages, which are written without any file of the templates' folder. */
    public static MissingAssets ofWebPages() {
        return new MissingAssets(false);
    }

    public void lookThrough(String html) {
        Document page = Jsoup.parse(html);
        for (Element image : page.select("img[src]")) {
            check(Asset.IMAGE, image.attr("src"));
        }
        for (Element other : page.select("svg, math, object, embed, iframe, video, canvas, input[type=image]")) {
            String address = other.hasAttr("data") ? other.attr("data") : other.attr("src");
            if (pdf) {
                note(Asset.IMAGE, address.isEmpty() ? "<" + other.normalName() + ">" : address);
            } else if (!address.isEmpty()) {
                check(Asset.IMAGE, address);
            }
        }
        page.select("link[rel~=(?i)stylesheet]").forEach(link -> check(Asset.STYLESHEET, link.attr("href")));
        Set<String> styles = new LinkedHashSet<>(page.select("[style]").eachAttr("style"));
        page.select("style").forEach(style -> styles.add(style.data()));
        lookThroughStyles(String.join(";\n", styles));
    }

    /** One for each kind of thing that is missing, with its cure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        missing.forEach((kind, names) -> {
            String what =
                    "the " + Ascii.toLowerCase(kind.name()) + (names.size() == 1 ? " " : "s ") + Words.list(names);
            warnings.add(
                    pdf
                            ? "The PDFs lack " + what + ", which your templates name. " + cure(kind)
                            : "plan.html needs " + what
                                    + ", which Furrow does not copy. Put a copy beside each page, or use a"
                                    + " data: address in your templates.");
        });
        return warnings;
    }

    private static String cure(Asset kind) {
        return switch (kind) {
            case IMAGE ->
                "Save each as PNG or JPEG, since a PDF takes no SVG, and write it into the template:"
                        + " <img src=\"data:image/png;base64,...\">.";
            case STYLESHEET -> "Write its rules in a <style> element, or bring them in there with <#include>.";
            case FONT ->
                "A PDF has the families Furrow and, with --font, Extra. Declare any other in @font-face, with"
                        + " src: url(data:font/ttf;base64,...) format('truetype').";
        };
    }

    private void lookThroughStyles(String styles) {
        String css = COMMENT.matcher(styles).replaceAll("");
        found(IMPORT, css).forEach(address -> check(Asset.STYLESHEET, address));
        Set<String> families = new HashSet<>(OWN_FAMILIES);
        for (String face :
                FONT_FACE.matcher(css).results().map(MatchResult::group).toList()) {
            found(URL, face).forEach(address -> check(Asset.FONT, address));
            // The engine passes over a font that is installed on the computer, or is said to have another format.
            if (URL.matcher(face).find() && (!face.contains("format(") || face.contains("truetype"))) {
                families.addAll(found(FAMILY, face));
            }
        }
        String rest = IMPORT.matcher(FONT_FACE.matcher(css).replaceAll("")).replaceAll("");
        found(URL, rest).forEach(address -> check(Asset.IMAGE, address));
        if (pdf) {
            found(FAMILY, rest).stream()
                    .filter(family -> !families.contains(family))
                    .forEach(family -> note(Asset.FONT, family));
        }
    }

    private static List<String> found(Pattern pattern, String css) {
        return pattern.matcher(css)
                .results()
                .map(match -> CharMatcher.anyOf("\"' \t\r\n").trimFrom(match.group(1)))
                .toList();
    }

    private void check(Asset kind, String address) {
        if (!seen.add(kind + address)) {
            return;
        }
        Optional<byte[]> content = pdf ? kind.embedded(address) : Optional.empty();
        if (pdf ? content.isEmpty() : !ABSOLUTE.matcher(address).lookingAt()) {
            note(kind, address);
        } else if (kind == Asset.STYLESHEET) {
            content.ifPresent(css -> lookThroughStyles(new String(css, StandardCharsets.UTF_8)));
        }
    }

    private void note(Asset kind, String name) {
        String shown =
                name.toLowerCase(Locale.ROOT).startsWith("data:") ? Ascii.truncate(name, LONGEST_DATA, "...") : name;
        missing.computeIfAbsent(kind, none -> new LinkedHashSet<>()).add("'" + shown + "'");
    }
}
