package org.furrow.catalogue;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Writes a plan as JSON. Every name is spelt out here, so that renaming Java code cannot change the format. */
final class PlanWriter {
    private PlanWriter() {}

    static void write(PlanFile content, ObjectNode root) {
        Plan plan = content.plan();
        root.put("id", plan.id()).put("seed", plan.seed()).put("generator", plan.generator());
        ObjectNode design = root.putObject("design");
        summary(plan.design(), design);
        ArrayNode replicates = design.putArray("blockReplicates");
        ArrayNode blocks = design.putArray("blocks");
        for (Design.Block block : content.blocks()) {
            replicates.add(block.replicate());
            block.places().forEach(blocks.addArray()::add);
        }
        field(plan.field(), root.putObject("field"));
        if (!plan.factors().isEmpty()) {
            plan.factors().forEach(root.putArray("factors")::add);
        }
        ArrayNode entries = root.putArray("entries");
        boolean listed = root.has("uses");
        plan.entries().forEach(entry -> entry(entry, listed, entries.addObject()));
        ArrayNode sites = root.putArray("sites");
        plan.sites().forEach(site -> site(site, sites.addObject()));
    }

    private static void summary(DesignSummary design, ObjectNode node) {
        node.put("id", design.id()).put("title", design.title());
        node.put("efficiency", design.efficiency()).put("errorDf", design.errorDf());
        ArrayNode figures = node.putArray("figures");
        for (Figure figure : design.figures()) {
            figures.addObject()
                    .put("key", figure.key())
                    .put("label", figure.label())
                    .put("value", figure.value());
        }
        design.notes().forEach(node.putArray("notes")::add);
        design.warnings().forEach(node.putArray("warnings")::add);
    }

    private static void field(Field field, ObjectNode node) {
        node.put("rows", field.rows()).put("columns", field.columns());
        node.put("start", field.start().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        node.put("serpentine", field.serpentine()).put("border", field.border());
        Field.PlotSize size = field.plotSize();
        if (size != null) {
            node.put("plotWidth", size.width()).put("plotLength", size.length());
        }
        if (!field.skipped().isEmpty()) {
            ArrayNode skipped = node.putArray("skipped");
            field.skipped().forEach(place -> skipped.addArray().add(place.row()).add(place.column()));
        }
    }

    /** Format 2 lists the levels, where format 1 has only a main and a sub. */
    private static void entry(Entry entry, boolean listed, ObjectNode node) {
        node.put("name", entry.name());
        if (entry.check()) {
            node.put("check", true);
        }
        if (listed && entry.levels().size() > 1) {
            entry.levels().forEach(node.putArray("levels")::add);
        } else if (!entry.main().isEmpty()) {
            node.put("main", entry.main()).put("sub", entry.sub());
        }
    }

    private static void site(Site site, ObjectNode node) {
        node.put("name", site.name());
        Field own = site.ownField();
        if (own != null) {
            field(own, node.putObject("field"));
        }
        column(site, Plot::number, node.putArray("plot"));
        column(site, Plot::replicate, node.putArray("replicate"));
        column(site, Plot::block, node.putArray("block"));
        column(site, Plot::row, node.putArray("row"));
        column(site, Plot::column, node.putArray("column"));
        column(site, Plot::entry, node.putArray("entry"));
    }

    private static void column(Site site, ToIntFunction<Plot> value, ArrayNode column) {
        site.plots().forEach(plot -> column.add(value.applyAsInt(plot)));
    }
}
