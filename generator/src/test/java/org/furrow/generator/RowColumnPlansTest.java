package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Measures;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowColumnPlansTest {
    @TempDir
    Path plans;

    /** A lattice square of side k in (k + 1) / 2 replicates is balanced, with E = (k - 1) / (k + 1). */
    @Test
    void twentyFiveEntriesFormALatticeSquare() {
        Plan plan = Requests.plan("row-column --entries 25 --replicates 3");
        assertThat(plan.design().efficiency()).isCloseTo(4.0 / 6, within(1e-9));
        assertThat(plan.design().errorDf()).isEqualTo(75 - 3 * 9 - 24);
        assertThat(plan.design().notes()).anyMatch(note -> note.contains("lattice square"));
    }

    /** The expected values come from the plots as sown, by dense least squares. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--entries 11 --replicates 3 --rows 3 --columns 4",
                "--entries 10 --replicates 3 --columns 4 --latinize --apart --skip r2c2,c3",
                "--entries 12 --replicates 4 --width 9"
            })
    void theFieldHasTheMeasuresThatAreStated(String options) {
        Proposal proposal = Planner.propose(Requests.of("row-column " + options).build());
        Plan plan = proposal.randomize();
        List<Plot> plots = plan.sites().get(0).plots();
        RealMatrix entries = indicators(plots, (p, q) -> p.entry() == q.entry());
        RealMatrix lines = indicators(plots, (p, q) -> p.replicate() == q.replicate() && p.row() == q.row())
                .add(indicators(plots, (p, q) -> p.replicate() == q.replicate() && p.column() == q.column()));
        RealMatrix left = MatrixUtils.createRealIdentityMatrix(plots.size())
                .subtract(lines.multiply(
                        new SingularValueDecomposition(lines).getSolver().getInverse()));
        double[] roots = Arrays.stream(
                        new SingularValueDecomposition(left.multiply(entries).multiply(left)).getSingularValues())
                .filter(root -> root > 1e-8)
                .sorted()
                .toArray();
        int v = plan.entries().size();
        double efficiency = (v - 1.0)
                * v
                / plots.size()
                / Arrays.stream(roots).map(root -> 1 / root).sum();

        assertThat(roots).hasSize(v - 1);
        assertThat(plan.design().efficiency()).isCloseTo(efficiency, within(1e-8));
        assertThat(plan.design().errorDf()).isEqualTo(Math.round(left.getTrace()) - (v - 1));
        Measures measures = Measures.of(proposal.design());
        assertThat(measures.efficiency()).isCloseTo(efficiency, within(1e-8));
        assertThat(Doubles.toArray(measures.roots())).containsExactly(roots, within(1e-7));
    }

    private static RealMatrix indicators(List<Plot> plots, BiPredicate<Plot, Plot> together) {
        return MatrixUtils.createRealMatrix(plots.stream()
                .map(p -> plots.stream()
                        .mapToDouble(q -> together.test(p, q) ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --apart", " --row-by-row --skip c2,r3"})
    void aLatinizedDesignStaysSoAtEverySite(String more) {
        Plan plan = Requests.plan("row-column --entries 11 --replicates 4 --rows 3 --latinize --sites 20" + more);
        assertThat(plan.kind()).isEqualTo(TrialKind.LATINIZED);
        for (Site site : plan.sites()) {
            assertThat(site.plots())
                    .hasSize(44)
                    .extracting(plot -> List.of(plot.column(), plot.entry()))
                    .doesNotHaveDuplicates();
        }
        assertThat(plan.sites()).extracting(Site::plots).doesNotHaveDuplicates();
    }

    @Test
    void theIdGivesTheDesignBackFromItsPlanOrFromTheSearch() {
        Proposal proposal = Planner.propose(
                Requests.of("row-column --entries 11 --replicates 3 --latinize").build());
        String id = proposal.design().id();
        assertThat(Catalogue.design(id, plans, Progress.NONE)).isEqualTo(proposal.design());
        PlanStore.at(plans).save(proposal.randomize(), proposal.design());
        assertThat(PlanStore.at(plans).design(id)).contains(proposal.design());
        assertThat(Planner.plan(Requests.of(id).plans(plans).build()).id())
                .isEqualTo(proposal.randomize().id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--entries 20 --replicates 3 --rows 3 --columns 5|3 replicates of 4 x 5",
                "--entries 20 --replicates 1|furrow plan p-rep",
                "--entries 20 --replicates 3 --latinize --side-by-side|Leave out --side-by-side",
                "--entries 20 --replicates 3 --width 4|The nearest width that fits is 5"
            })
    void anImpossibleRequestNamesAPossibleOne(String options, String cure) {
        assertThatThrownBy(() -> Requests.plan("row-column " + options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }
}
