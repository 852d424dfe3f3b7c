package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Plot;
import org.furrow.templates.internal.pdf.DrawnDocument;
import org.furrow.templates.internal.pdf.DrawnPage;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText.Alignment;
import org.furrow.templates.internal.pdf.Typeface;

/** Draws {@code labels.pdf}, as {@code kit/labels.ftlh} lays it out. Lengths are in millimetres. */
final class DrawnLabels {
    private static final int PAGES_AT_A_TIME = 20;
    /** The least margin in which a sheet has a footer. */
    private static final double FOOTER_ROOM = 10;

    private final LabelPages labels;
    private final LabelFace face;
    private final Typeface typeface;

    DrawnLabels(LabelPages labels, Typeface typeface) {
        this.labels = labels;
        this.typeface = typeface;
        face = labels.face();
    }

    DrawnDocument document() {
        List<DrawnDocument.Section> sections = new ArrayList<>();
        for (LabelPages.LabelRun run : labels.runs()) {
            String heading = run.site().isEmpty() ? "Labels" : labels.trial().titled("Labels", run.site());
            for (List<List<LabelPages.PlotLabel>> some : Lists.partition(run.pages(), PAGES_AT_A_TIME)) {
                sections.add(new DrawnDocument.Section(
                        heading, () -> some.stream().map(this::page).toList()));
            }
        }
        double margin = labels.runs().get(0).pages().get(0).get(0).top();
        return new DrawnDocument("Labels " + labels.plan().id(), margin >= FOOTER_ROOM, sections);
    }

    private DrawnPage page(List<LabelPages.PlotLabel> onPage) {
        PageDrawing page =
                new PageDrawing(typeface, labels.paper().width(), labels.paper().height());
        onPage.forEach(label -> draw(label, page));
        return page.finished();
    }

    private void draw(LabelPages.PlotLabel label, PageDrawing page) {
        double left = label.left() + face.padding();
        double top = label.top() + face.padding();
        page.code(label.plotId(), left + face.textWidth(), top, face.code());
        double y = typeface.set(Phrase.bold(label.plot().number()), face.numberSize(), Typeface.ONE_LINE)
                .draw(page, left, top, Alignment.LEFT);
        if (labels.trial().named()) {
            typeface.set(Phrase.plain(label.place().text()), label.place().size(), face.textWidth())
                    .draw(page, left, y, Alignment.LEFT);
            y += new Lettering(face.placeSize()).lineHeight();
        }
        typeface.set(Phrase.bold(label.name().text()), label.name().size(), face.textWidth())
                .draw(page, left, y, Alignment.LEFT);
        y = typeface.set(Phrase.plain(position(label)), face.smallSize(), Typeface.ONE_LINE)
                .draw(page, left, y + face.nameHeight(), Alignment.LEFT);
        List<Phrase> ids = List.of(Phrase.plain(labels.plan().design().id() + "-"), Phrase.bold(label.plotId()));
        typeface.set(ids, face.idSize(), Typeface.ONE_LINE)
                .draw(page, left, Math.max(y, top + face.code()), Alignment.LEFT);
    }

    private String position(LabelPages.PlotLabel label) {
        Plot plot = label.plot();
        String block = labels.trial().tag(plot);
        return "No. " + label.entry().number() + " · " + (block.isEmpty() ? "" : block + " · ") + "row " + plot.row()
                + ", col. " + plot.column();
    }
}
