package org.furrow.site.internal.catalogue;

import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Measures;

/** The meaning of each measure, with the figures of one design as an example. */
public record TermsPage(String exampleId, Measures example) {
    private static final String EXAMPLE = "triangular-10-3c";

    static TermsPage of() {
        return new TermsPage(EXAMPLE, Measures.of(Designs.find(EXAMPLE).orElseThrow()));
    }
}
