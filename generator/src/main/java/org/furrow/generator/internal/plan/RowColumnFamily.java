package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.COLUMNS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.LATINIZE;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.ROWS;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;
import org.furrow.generator.internal.rowcolumn.RowColumnDesign;
import org.furrow.generator.internal.rowcolumn.RowColumnSearch;
import org.furrow.generator.internal.rowcolumn.RowColumnSize;
import org.furrow.generator.internal.search.EfficiencyBounds;

/** Resolvable row-column designs for any number of entries. */
final class RowColumnFamily implements PlanFamily {

    @Override
    public Family family() {
        return new Family(
                "row-column",
                "Rows and columns within replicates, for ground that varies both ways.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, ROWS, COLUMNS, LATINIZE, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public Allotment allotment() {
        return new BlockAllotment(TrialKind.ROW_COLUMN);
    }

    @Override
    public boolean plans(TrialKind kind) {
        return kind == TrialKind.ROW_COLUMN || kind == TrialKind.LATINIZED;
    }

    @Override
    public Optional<FamilyRequest> offered(FamilyRequest request) {
        return Optional.of(request).filter(asked -> asked.count(REPLICATES) > 1);
    }

    @Override
    public Optional<ChosenDesign> sketch(FamilyRequest request) {
        return Optional.of(chosen(RowColumnSearch.sketch(size(request))));
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        RowColumnSize size = size(request);
        RowColumnDesign found = RowColumnSearch.best(size, request.progress());
        ChosenDesign best = chosen(found);
        if (!request.has(ROWS) && !request.has(COLUMNS)) {
            best = best.note("A replicate has " + size.rows() + " rows and " + size.columns()
                    + " columns. Use --rows or --columns for another shape.");
        }
        if (size.latinized()) {
            best = best.note(
                    "No entry stands twice in a column that runs through the replicates, and the analysis has a term for those long columns.");
        }
        return best.note((found.latticeSquare() ? "The design is a lattice square. It " : "The design ")
                + (best.reaches(found.upperBound())
                        ? "reaches the upper bound, so no resolvable design of its shape is better."
                        : "is the best found, " + EfficiencyBounds.shortfall(found.efficiency(), found.upperBound())));
    }

    private static RowColumnSize size(FamilyRequest request) {
        if (request.count(REPLICATES) == 1) {
            throw new InputException(
                    "A row-column design needs at least 2 replicates. For fewer plots, use 'furrow plan p-rep' or 'furrow plan augmented-row-column'.");
        }
        return RowColumnSize.of(
                EntryNames.ofBlocks(request).size(),
                request.count(REPLICATES),
                request.given(ROWS),
                request.given(COLUMNS),
                request.has(LATINIZE));
    }

    private static ChosenDesign chosen(RowColumnDesign found) {
        return ChosenDesign.of(found.design(), found.efficiency());
    }
}
