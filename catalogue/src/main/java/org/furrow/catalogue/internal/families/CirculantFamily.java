package org.furrow.catalogue.internal.families;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;

/** The connected {@linkplain Circulant circulant designs}. */
public final class CirculantFamily implements DesignFamily {
    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return Circulant.parse(id).map(circulant -> {
            Design design = circulant.design();
            if (circulant.groups() > 1) {
                throw new InputException("'" + id + "' falls into " + circulant.groups() + " groups of treatments "
                        + "that cannot be compared. Choose steps that have no factor in common with "
                        + circulant.treatments() + ", or see 'furrow catalogue list --treatments "
                        + circulant.treatments() + "'.");
            }
            return design;
        });
    }

    @Override
    public Stream<String> idsNear(String id) {
        String numbers = id.replaceAll("\\D+", " ").strip().replaceFirst(" ", "-");
        return Stream.of(numbers.replace(' ', '.'), numbers + "-1", "7-1.2")
                .flatMap(tail -> Circulant.parse("circulant-" + tail).stream())
                .filter(circulant -> circulant.hasValidSteps()
                        && circulant.groups() == 1
                        && Limit.allowsTwoPlot(circulant.treatments(), circulant.replicates()))
                .map(Circulant::id);
    }
}
