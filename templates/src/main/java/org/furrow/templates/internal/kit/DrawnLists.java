package org.furrow.templates.internal.kit;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.templates.internal.kit.DrawnTable.ListColumn;
import org.furrow.templates.internal.kit.DrawnTable.ListRow;
import org.furrow.templates.internal.pdf.DrawnDocument;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.Typeface;

/** Draws the packing list and the sowing order, as {@code kit/packing.ftlh} and {@code kit/sowing.ftlh} lay them out. */
final class DrawnLists {
    private static final List<ListColumn> SOWING = List.of(
            ListColumn.number("Order", 13),
            ListColumn.number("Row", 11),
            ListColumn.number("Col.", 10),
            ListColumn.number("Plot", 15),
            ListColumn.number("No.", 12),
            ListColumn.text("Entry", 0));

    private DrawnLists() {}

    static DrawnDocument packing(PackingList list, Typeface typeface) {
        Plan plan = list.plan();
        boolean several = plan.sites().size() > 1;
        String title = several
                ? "Packing list"
                : list.trial().titled("Packing list", plan.sites().get(0).name());
        List<ListColumn> columns = List.of(
                ListColumn.text("", 7),
                ListColumn.number("No.", 12),
                ListColumn.text("Entry", several ? 38 : 52),
                ListColumn.number("Packets", 16),
                ListColumn.text(several ? "Site (packets) and plots" : "Plots", 0),
                ListColumn.blank("Seed lot", several ? 24 : 36));
        DrawnDocument.Section section = new DrawnDocument.Section(title, () -> {
            PageFlow flow = new PageFlow(typeface, list.paper());
            new DrawnTable(flow, columns, new DrawnTable.Spacing(0, 0, true))
                    .running(
                            () -> flow.heading(title, plan, list.note()),
                            Lists.transform(list.lots(), lot -> row(lot, several)));
            return flow.pages();
        });
        return new DrawnDocument("Packing list " + plan.id(), true, List.of(section));
    }

    private static ListRow row(PackingList.Lot lot, boolean several) {
        List<Phrase> plots = new ArrayList<>();
        for (PackingList.Destination site : lot.sites()) {
            String numbers = Joiner.on(", ").join(site.plots());
            if (several) {
                plots.add(new Phrase(PlanFacts.siteTitle(site.name()) + " ", Phrase.Style.BOLD, true));
                plots.add(Phrase.plain("(" + site.plots().size() + ") " + numbers + "\u00a0 "));
            } else {
                plots.add(Phrase.plain(numbers));
            }
        }
        return new ListRow(
                List.of(
                        List.of(Phrase.plain("☐")),
                        List.of(Phrase.bold(lot.entry().number())),
                        List.of(Phrase.plain(Lettering.marked(lot.entry()))),
                        List.of(Phrase.plain(lot.packets())),
                        plots),
                false,
                false);
    }

    static DrawnDocument sowing(SowingOrder order, Typeface typeface) {
        List<DrawnDocument.Section> sections = new ArrayList<>();
        for (SowingOrder.SiteOrder site : order.sites()) {
            String title = order.trial().titled("Sowing order", site.name());
            sections.add(new DrawnDocument.Section(title, () -> {
                PageFlow flow = new PageFlow(typeface, order.paper());
                for (List<List<SowingOrder.Step>> page : site.pages()) {
                    flow.turn();
                    flow.heading(title, order.plan(), order.note());
                    DrawnTable.abreast(flow, SOWING, order.listColumns(), page, DrawnLists::row);
                }
                return flow.pages();
            }));
        }
        return new DrawnDocument("Sowing order " + order.plan().id(), true, sections);
    }

    private static ListRow row(SowingOrder.Step step) {
        Plot plot = step.plot();
        Entry entry = step.entry();
        List<Phrase> cells = plot == null || entry == null
                ? Stream.<Object>of(step.order(), step.row(), step.column(), "", "", step.instead())
                        .map(Phrase::slanted)
                        .toList()
                : List.of(
                        Phrase.plain(step.order()),
                        Phrase.plain(step.row()),
                        Phrase.plain(step.column()),
                        Phrase.bold(plot.number()),
                        Phrase.plain(entry.number()),
                        Phrase.plain(Lettering.marked(entry)));
        return ListRow.of(cells, step.last(), plot == null);
    }
}
