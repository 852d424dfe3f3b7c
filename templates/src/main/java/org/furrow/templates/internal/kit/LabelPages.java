package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.templates.LabelSheet;
import org.furrow.templates.Paper;
import org.furrow.templates.PrintOptions.LabelOrder;

/**
 * The model of {@code kit/labels.ftlh}. Lengths are in millimetres.
 *
 * @param plan the plan, with only the sites that this document is for
 * @param trial its counts and wording
 * @param paper the size of the label sheet
 * @param sheet its measures
 * @param face how a label is divided
 * @param runs the labels, in runs that each start a new sheet
 */
public record LabelPages(
        Plan plan, PlanFacts trial, Paper paper, LabelSheet sheet, LabelFace face, List<LabelRun> runs) {
    /** Labels that follow one another, sheet by sheet. {@code site} names their site; it is empty if they are mixed. */
    public record LabelRun(String site, List<List<PlotLabel>> pages) {}

    /**
     * One label.
     *
     * @param plotId its plot's ID
     * @param site its site's name
     * @param plot its plot
     * @param entry its entry
     * @param left its distance from the left edge of the sheet
     * @param top its distance from the top edge
     * @param name the entry's name, fitted to the label
     * @param place the site's name, fitted to the label; empty where sites need no naming
     */
    public record PlotLabel(
            String plotId,
            String site,
            Plot plot,
            Entry entry,
            double left,
            double top,
            LabelFace.Text name,
            LabelFace.Text place) {}

    static LabelPages of(CoveredSites covered, LabelSheet sheet, LabelOrder order) {
        LabelFace face = LabelFace.of(sheet, covered);
        List<LabelRun> runs = new ArrayList<>();
        for (CoveredSites run : order == LabelOrder.PLOT ? covered.bySite() : List.of(covered)) {
            List<FieldBookRow> rows = new ArrayList<>(run.plan().fieldBook());
            if (order == LabelOrder.ENTRY) {
                rows.sort(Comparator.comparingInt(row -> row.entry().number()));
            }
            List<List<PlotLabel>> pages = Lists.partition(rows, sheet.columns() * sheet.rows()).stream()
                    .map(page -> page(page, sheet, face, covered.trial()))
                    .toList();
            runs.add(new LabelRun(run.plan().sites().size() == 1 ? run.site().name() : "", pages));
        }
        return new LabelPages(covered.plan(), covered.trial(), sheet.paper(), sheet, face, runs);
    }

    private static List<PlotLabel> page(List<FieldBookRow> rows, LabelSheet sheet, LabelFace face, PlanFacts trial) {
        double across = sheet.width() + sheet.columnGap();
        double down = sheet.height() + sheet.rowGap();
        double left = (sheet.paper().width() - sheet.columns() * across + sheet.columnGap()) / 2;
        double top = (sheet.paper().height() - sheet.rows() * down + sheet.rowGap()) / 2;
        List<PlotLabel> labels = new ArrayList<>();
        for (FieldBookRow row : rows) {
            int line = labels.size() / sheet.columns();
            double x = left + labels.size() % sheet.columns() * across;
            double y = top + line * down;
            LabelFace.Text name = face.name(Lettering.marked(row.entry()));
            LabelFace.Text place = face.place(trial.named() ? PlanFacts.siteTitle(row.site()) : "");
            labels.add(new PlotLabel(row.plotId(), row.site(), row.plot(), row.entry(), x, y, name, place));
        }
        return labels;
    }
}
