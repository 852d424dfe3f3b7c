package org.furrow.generator.internal.plan;

import java.util.Set;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.PlanOption;

/** How the designs of one kind of trial get their entries and are measured, however the design was chosen. */
public interface Allotment {
    /** With fewer error degrees of freedom than this, a plan has a warning. */
    int FEW_ERROR_DF = 5;

    TrialKind kind();

    /** The options that still apply when the design is given by its ID. */
    Set<PlanOption> options();

    AllottedDesign allot(ChosenDesign choice, FamilyRequest request);
}
