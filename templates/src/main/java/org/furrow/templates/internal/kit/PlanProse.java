package org.furrow.templates.internal.kit;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText;
import org.furrow.templates.internal.pdf.SetText.Alignment;
import org.furrow.templates.internal.pdf.Typeface;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Draws the summary and the maps' keys of {@code plan.pdf}. Their words come from the templates of the web page. */
final class PlanProse {
    static final double QUIET_GREY = 0.27;

    private static final double LABEL_WIDTH = 84;
    private static final double SIDE = 1.2;
    private static final double SIGN_WIDTH = 6;

    private final List<Element> summary;
    private final Map<String, List<Element>> keys = new HashMap<>();

    PlanProse(PlanPage model) {
        Element body =
                Jsoup.parse(Templates.builtIn().render("kit/prose.ftlh", model)).body();
        summary = body.select("section > p, header, tr");
        body.select("[data-key]").forEach(key -> keys.put(key.attr("data-key"), key.select("p")));
    }

    void summary(PageFlow flow) {
        for (Element element : summary) {
            switch (element.normalName()) {
                case "header" -> masthead(flow, element);
                case "tr" -> line(flow, element);
                default -> paragraph(flow, element);
            }
        }
    }

    private static void masthead(PageFlow flow, Element header) {
        flow.paragraph(phrases(header.child(0), Phrase.Style.BOLD), 10);
        flow.skip(1.3);
        flow.paragraph(phrases(header.child(1), Phrase.Style.BOLD), 19);
        flow.skip(2.3);
        flow.paragraph(phrases(header.child(2), Phrase.Style.PLAIN), 12);
        flow.skip(4);
        flow.page().fill(PageFlow.LEFT, flow.y(), flow.width(), 1.5 * PageDrawing.MM_PER_POINT, PageDrawing.BLACK);
        flow.skip(3);
    }

    /** A value that is longer than a page, such as a factor's many levels, goes on to the next. */
    private static void line(PageFlow flow, Element row) {
        Typeface typeface = flow.typeface();
        SetText label = typeface.set(phrases(row.child(0), Phrase.Style.PLAIN), 10, LABEL_WIDTH - 2 * SIDE);
        SetText value =
                typeface.set(phrases(row.child(1), Phrase.Style.PLAIN), 10, flow.width() - LABEL_WIDTH - 2 * SIDE);
        flow.need(Math.max(label.height(), value.height()) + 2);
        flow.page().ink(QUIET_GREY);
        double foot = label.draw(flow.page(), PageFlow.LEFT + SIDE, flow.y() + 1, Alignment.LEFT);
        flow.page().ink(PageDrawing.BLACK);
        while (true) {
            double room = flow.room() - 1;
            double end = value.within(room)
                    .draw(flow.page(), PageFlow.LEFT + LABEL_WIDTH + SIDE, flow.y() + 1, Alignment.LEFT);
            flow.moveTo(Math.max(foot, end) + 1);
            value = value.beyond(room);
            if (value.lines().isEmpty()) {
                break;
            }
            flow.turn();
            foot = 0;
        }
        flow.page().fill(PageFlow.LEFT, flow.y(), flow.width(), PageFlow.HAIRLINE, 0.73);
    }

    /** A note or a warning has a bar beside it. */
    private static void paragraph(PageFlow flow, Element paragraph) {
        List<Phrase> phrases = phrases(paragraph, Phrase.Style.PLAIN);
        flow.skip(2.5);
        if (paragraph.className().isEmpty()) {
            flow.paragraph(phrases, 10);
            return;
        }
        SetText text = flow.typeface().set(phrases, 9, flow.width() - 7);
        flow.need(text.height() + 2);
        double grey = paragraph.hasClass("warning") ? PageDrawing.BLACK : 0.6;
        flow.page().fill(PageFlow.LEFT, flow.y(), 0.7, text.height() + 2, grey);
        flow.moveTo(text.draw(flow.page(), PageFlow.LEFT + 3.7, flow.y() + 1, Alignment.LEFT)
                + (paragraph.hasClass("warning") ? 3 : 1));
    }

    void key(PageFlow flow, PlanPage.SitePage site) {
        List<Element> key = Objects.requireNonNull(keys.get(Integer.toString(site.number())));
        flow.skip(2);
        flow.paragraph(phrases(key.get(0), Phrase.Style.PLAIN), 8);
        flow.skip(1.2);
        double height = new Lettering(8).lineHeight();
        double x = PageFlow.LEFT;
        for (Element sign : key.get(1).children()) {
            SetText text = flow.typeface().set(Phrase.plain(sign.text()), 8, Typeface.ONE_LINE);
            Element mark = sign.firstElementChild();
            Double line = mark == null ? null : DrawnTile.LINES.get(Iterables.getLast(mark.classNames()));
            if (x + (line == null ? 0 : SIGN_WIDTH + 1) + text.width() > PageFlow.LEFT + flow.width()) {
                x = PageFlow.LEFT;
                flow.skip(height);
            }
            if (line != null) {
                flow.page().fill(x, flow.y() + (height - line) / 2, SIGN_WIDTH, line, PageDrawing.BLACK);
                x += SIGN_WIDTH + 1;
            } else if (mark != null) {
                flow.page().fill(x - 1, flow.y(), text.width() + 2, height, DrawnTile.CHECK_GREY);
            }
            text.draw(flow.page(), x, flow.y(), Alignment.LEFT);
            x += text.width() + 5;
        }
        flow.skip(height);
    }

    private static List<Phrase> phrases(Element element, Phrase.Style style) {
        List<Phrase> phrases = new ArrayList<>();
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode text) {
                phrases.add(new Phrase(text.getWholeText(), style, false));
            } else if (node instanceof Element inner) {
                phrases.addAll(
                        switch (inner.normalName()) {
                            case "br" -> List.of(Phrase.LINE_BREAK);
                            case "b", "strong", "code" -> phrases(inner, Phrase.Style.BOLD);
                            case "i" -> phrases(inner, Phrase.Style.SLANTED);
                            default -> phrases(inner, style);
                        });
            }
        }
        return phrases;
    }
}
