package org.furrow.templates.internal.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.EntryMean.VersusCheck;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.Section;
import org.furrow.sheets.Sheets;

/** Every mean of every result, one to a row and unrounded. The columns are the same for every trial. */
public final class MeansCsv {
    private static final List<String> HEADERS = List.of(("trait,scope,site,method,recommended,rank,entry,check,plots,"
                    + "mean,se,lower,upper,predicted,effect,effect_se,best_check,difference,difference_se,p,ahead,groups,"
                    + "transform,back_mean,back_lower,back_upper,environments,years")
            .split(","));

    /** One entry's mean by one method; {@code place} counts from 0 down the ranking. */
    private record Placing(Section section, Result result, boolean recommended, int place) {}

    private MeansCsv() {}

    public static byte[] of(Findings findings) {
        List<Placing> lines = new ArrayList<>();
        for (Section section : findings.sections()) {
            boolean recommended = true;
            for (Result result : section.results()) {
                for (int place = 0; place < result.means().size(); place++) {
                    lines.add(new Placing(section, result, recommended, place));
                }
                recommended = false;
            }
        }
        // A view, so that the cells of a large trial are never all held at once.
        return Sheets.csv(HEADERS, Lists.transform(lines, MeansCsv::cells));
    }

    private static List<String> cells(Placing line) {
        Section section = line.section();
        Result result = line.result();
        EntryMean mean = result.means().get(line.place());
        VersusCheck versus = mean.versusCheck();
        Scale scale = result.scale();
        return List.of(
                section.trait(),
                section.scope().label(),
                section.site(),
                result.method(),
                String.valueOf(line.recommended()),
                String.valueOf(line.place() + 1),
                mean.entry(),
                String.valueOf(mean.check()),
                String.valueOf(mean.plots()),
                number(mean.mean()),
                number(mean.se()),
                number(mean.lower()),
                number(mean.upper()),
                String.valueOf(result.predicted() && !mean.check()),
                number(mean.effect()),
                number(mean.effectSe()),
                versus == null ? "" : versus.check(),
                versus == null ? "" : number(versus.difference()),
                versus == null ? "" : number(versus.se()),
                versus == null ? "" : number(versus.p()),
                versus == null ? "" : String.valueOf(versus.better()),
                mean.letters(),
                scale.name(),
                back(scale, mean.mean()),
                back(scale, mean.lower()),
                back(scale, mean.upper()),
                count(mean.environments()),
                count(mean.years()));
    }

    private static String count(int count) {
        return count > 0 ? String.valueOf(count) : "";
    }

    private static String back(Scale scale, double value) {
        return scale.isTransformed() ? number(scale.back(value)) : "";
    }

    /** Jackson's shortest form is the same on every JDK, and much quicker than JDK 17's. */
    private static String number(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }
}
