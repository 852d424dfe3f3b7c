package org.furrow.generator.internal.plan;

import org.furrow.catalogue.TrialKind;

/** How the designs of one kind of trial get their entries and are measured, however the design was chosen. */
public interface Allotment {
    /** With fewer error degrees of freedom than this, a plan has a warning. */
    int FEW_ERROR_DF = 5;

    TrialKind kind();

    AllottedDesign allot(ChosenDesign choice, FamilyRequest request);
}
