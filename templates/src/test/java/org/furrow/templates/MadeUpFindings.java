package org.furrow.templates;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.furrow.analyzer.AnovaLine;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.analyzer.Slope;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.Variate;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.TrialKind;

/**
 * Findings whose numbers are made up by simple rules, so that a test knows what the report must show.
 *
 * <p>Entry i, from 0, has the mean {@code origin + unit (9 - i / 4)} and the standard error {@code unit / 5}. The
 * fourth entry and the last are checks. At each site the second plot is lost and the third is suspect.
 */
final class MadeUpFindings {
    int entries = 8;
    int sites = 1;
    double origin;
    double unit = 1;
    boolean positions = true;
    Field.Corner start = Field.Corner.TOP_LEFT;
    String trait = "yield";
    IntFunction<String> name = i -> "G" + (i + 1);
    IntFunction<String> site = i -> "S" + (i + 1);

    Findings build() {
        List<HarvestPlot> all = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (int s = 0; s < sites; s++) {
            List<HarvestPlot> plots = plots(site.apply(s));
            all.addAll(plots);
            sections.add(new Section(
                    trait,
                    Scope.SITE,
                    site.apply(s),
                    List.of(plots.get(1)),
                    List.of(
                            result("reml", 0).residuals(residuals(plots)).build(),
                            result("intrablock", 0.5).build()),
                    "It uses all the information.",
                    List.of(new Section.Skipped(List.of("classical"), "Blocks have no degrees of freedom."))));
        }
        if (sites > 1) {
            Result across = result("reml", 0)
                    .predicted(true)
                    .table(table(ResultTable.ENTRY_BY_SITE, entries, sites))
                    .build();
            sections.add(0, new Section(trait, Scope.ACROSS_SITES, "", List.of(), List.of(across), "", List.of()));
        }
        Harvest harvest = new Harvest(
                "made-up",
                TrialKind.BLOCKS,
                all,
                List.of(new Variate(trait, ImmutableDoubleArray.of())),
                List.of(),
                List.of(all.get(4)),
                List.of(new Harvest.Resown(all.get(5), name.apply(0))),
                List.of(),
                start);
        return new Findings(harvest, sections, List.of("Take care with " + trait + "."));
    }

    /** The same trial with these sections instead. */
    Findings with(Section... sections) {
        return new Findings(build().harvest(), List.of(sections), List.of());
    }

    /** The cell of row i and column j holds entry i's mean plus 10 j units. */
    ResultTable table(String key, int rows, int columns) {
        List<ResultTable.Column> headings = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            headings.add(new ResultTable.Column(site.apply(j), site.apply(j), ResultTable.Format.MEAN));
        }
        List<ResultTable.Row> lines = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            List<Double> values = new ArrayList<>();
            for (int j = 0; j < columns; j++) {
                values.add(i == 1 && j == 1 ? Double.NaN : mean(i) + 10 * j * unit);
            }
            lines.add(new ResultTable.Row(name.apply(i), values));
        }
        return new ResultTable(key, "Two-way means", "", "Entry", headings, lines);
    }

    Result.Builder result(String method, double shift) {
        List<EntryMean> means = new ArrayList<>();
        double se = unit / 5;
        for (int i = 0; i < entries; i++) {
            boolean check = i == 3 || i == entries - 1;
            double mean = mean(i) + shift * unit;
            EntryMean.VersusCheck versus = check
                    ? null
                    : new EntryMean.VersusCheck(name.apply(3), (3 - i) * unit / 4, se, i == 0 ? 0.01 : 0.2, i < 3);
            means.add(new EntryMean(
                    name.apply(i), check, 2, mean, se, mean - 2 * se, mean + 2 * se, unit, se / 2, versus, "ab"));
        }
        return Result.builder(method, "By " + method, "Blocks are random.")
                .finding(name.apply(0) + " leads.")
                .means(means)
                .figure("mean", "Trial mean", mean(1) + unit / 8)
                .variance(new Variance("residual", "Error", 0.08125 * unit * unit, 0.02 * unit * unit))
                .slope(new Slope("stand", 1.39623 * unit, 0.25 * unit, 7, 0.0004))
                .anova(new AnovaLine("ANOVA", "Entries", false, 7, 14 * unit * unit, 4, 0.0438, "error + 2 entry"))
                .anova(new AnovaLine("ANOVA", "Error", false, 7, 3.5 * unit * unit, Double.NaN, Double.NaN, "error"));
    }

    private double mean(int entry) {
        return origin + unit * (9 - entry / 4.0);
    }

    private List<HarvestPlot> plots(String where) {
        int width = (int) Math.sqrt(2 * entries);
        List<HarvestPlot> plots = new ArrayList<>();
        for (int i = 0; i < 2 * entries; i++) {
            int entry = i % entries;
            plots.add(new HarvestPlot(
                    String.valueOf(101 + i),
                    where,
                    String.valueOf(1 + i / entries),
                    String.valueOf(1 + entry / width),
                    positions ? 1 + i / width : 0,
                    positions ? 1 + i % width : 0,
                    name.apply(entry),
                    entry == 3 || entry == entries - 1,
                    "",
                    ""));
        }
        return plots;
    }

    private List<Residual> residuals(List<HarvestPlot> plots) {
        List<Residual> residuals = new ArrayList<>();
        for (int i = 0; i < plots.size(); i++) {
            double studentized = i == 2 ? 4.5 : 2 * Math.sin(1.0 * i * i);
            double fitted = mean(i % entries);
            if (i != 1 && i != 4) {
                residuals.add(new Residual(
                        plots.get(i), fitted + studentized * unit / 4, fitted, studentized, 0.9 * studentized, i == 2));
            }
        }
        return residuals;
    }
}
