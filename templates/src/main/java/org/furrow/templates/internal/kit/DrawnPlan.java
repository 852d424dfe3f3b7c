package org.furrow.templates.internal.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plot;
import org.furrow.support.text.Words;
import org.furrow.templates.Paper;
import org.furrow.templates.internal.kit.DrawnTable.ListColumn;
import org.furrow.templates.internal.kit.DrawnTable.ListRow;
import org.furrow.templates.internal.pdf.DrawnDocument;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.Typeface;

/** Draws {@code plan.pdf}, as {@code kit/plan.ftlh} lays it out. Lengths are in millimetres. */
final class DrawnPlan {
    private static final List<ListColumn> ENTRIES = List.of(ListColumn.number("No.", 12), ListColumn.text("Entry", 0));
    /** Room to write in. */
    private static final DrawnTable.Spacing RECORDING = new DrawnTable.Spacing(10, 7 - PageFlow.HAIRLINE, false);

    private final PlanPage model;
    private final PlanFacts trial;
    private final PlanProse prose;
    private final Typeface typeface;
    private final Paper paper;

    DrawnPlan(PlanPage model, Typeface typeface) {
        this.model = model;
        this.typeface = typeface;
        trial = model.trial();
        paper = Objects.requireNonNull(model.paper());
        prose = new PlanProse(model);
    }

    DrawnDocument document() {
        List<DrawnDocument.Section> sections = new ArrayList<>();
        sections.add(section(model.plan().design().title(), this::summary));
        for (PlanPage.SitePage site : model.sites()) {
            String map = trial.titled("Map", site.name());
            String recording = trial.titled("Recording sheet", site.name());
            sections.add(section(map, flow -> map(flow, map, site)));
            for (List<String> traits : model.traitSheets()) {
                sections.add(section(recording, flow -> recording(flow, recording, site, traits)));
            }
        }
        if (!model.shortList()) {
            sections.add(section(
                    "Entries",
                    flow -> model.entryPages().forEach(page -> {
                        flow.turn();
                        entries(flow, page);
                    })));
        }
        return new DrawnDocument("Field plan " + model.plan().id(), true, sections);
    }

    private DrawnDocument.Section section(String heading, Consumer<PageFlow> drawing) {
        return new DrawnDocument.Section(heading, () -> {
            PageFlow flow = new PageFlow(typeface, paper);
            drawing.accept(flow);
            return flow.pages();
        });
    }

    private void summary(PageFlow flow) {
        prose.summary(flow);
        if (model.shortList()) {
            PageFlow apart = new PageFlow(typeface, paper);
            double room = apart.room();
            double longest = 0;
            List<List<Entry>> columns = model.entryPages().get(0);
            for (List<Entry> column : columns) {
                apart.turn();
                entries(apart, List.of(column));
                longest = Math.max(longest, room - apart.room());
            }
            flow.skip(4);
            flow.need(longest);
            entries(flow, columns);
        }
    }

    private void entries(PageFlow flow, List<List<Entry>> columns) {
        flow.heading("Entries", model.plan(), trial.checks() > 0 ? "★ marks a check" : "");
        DrawnTable.abreast(
                flow,
                ENTRIES,
                model.entryPages().get(0).size(),
                columns,
                entry -> ListRow.of(
                        List.of(Phrase.bold(entry.number()), Phrase.plain(Lettering.marked(entry))), false, false));
    }

    private void map(PageFlow flow, String title, PlanPage.SitePage site) {
        FieldMap map = site.map();
        for (List<FieldMap.Tile> tiles : map.pages()) {
            flow.turn();
            flow.heading(title, model.plan(), map.note());
            double left = PageFlow.LEFT;
            double top = flow.y();
            for (FieldMap.Tile tile : tiles) {
                boolean abreast = map.across() == 1 && tiles.size() > 1;
                double foot =
                        new DrawnTile(flow, map, tile, model.plan().field().border() > 0).draw(left, top, abreast);
                flow.moveTo(Math.max(flow.y(), foot));
                left += abreast ? tile.width() + 4 : 0;
                top = abreast ? top : foot + 4;
            }
            prose.key(flow, site);
        }
    }

    private void recording(PageFlow flow, String title, PlanPage.SitePage site, List<String> traits) {
        List<ListColumn> columns = new ArrayList<>(List.of(ListColumn.number("Plot", 14)));
        if (trial.replicated()) {
            columns.add(ListColumn.number("Rep", 9));
        }
        if (trial.blocked()) {
            columns.add(ListColumn.number(Words.capital(trial.blockName()), 11));
        }
        columns.addAll(List.of(
                ListColumn.number("Row", 11),
                ListColumn.number("Col.", 10),
                ListColumn.number("No.", 11),
                ListColumn.text("Entry", 0)));
        boolean roomy = traits.size() < 4;
        traits.forEach(trait -> columns.add(ListColumn.blank(trait, roomy ? 19 : 17)));
        columns.add(ListColumn.blank("Notes", roomy ? 22 : 14));
        Iterable<ListRow> rows = () -> IntStream.range(0, site.rows().size())
                .mapToObj(i -> row(site.rows(), i))
                .iterator();
        new DrawnTable(flow, columns, RECORDING)
                .running(
                        () -> flow.heading(title, model.plan(), "Date ______________ Recorded by __________________"),
                        rows);
    }

    private ListRow row(List<FieldBookRow> rows, int i) {
        Plot plot = rows.get(i).plot();
        Entry entry = rows.get(i).entry();
        List<Phrase> cells = new ArrayList<>(List.of(Phrase.bold(plot.number())));
        if (trial.replicated()) {
            cells.add(Phrase.plain(plot.replicate()));
        }
        if (trial.blocked()) {
            cells.add(Phrase.plain(plot.block()));
        }
        cells.addAll(List.of(
                Phrase.plain(plot.row()),
                Phrase.plain(plot.column()),
                Phrase.plain(entry.number()),
                Phrase.plain(Lettering.marked(entry))));
        boolean last =
                i + 1 < rows.size() && !BlockNumber.of(rows.get(i + 1).plot()).equals(BlockNumber.of(plot));
        return ListRow.of(cells, last, false);
    }
}
