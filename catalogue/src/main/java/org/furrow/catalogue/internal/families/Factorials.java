package org.furrow.catalogue.internal.families;

import com.google.common.base.Joiner;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;

/**
 * {@code f3x2-BASE} is the design BASE, with the combinations of a factor of 3 levels and one of 2 for its treatments.
 * They run through the levels, the last factor's fastest.
 */
public final class Factorials implements DesignFamily {
    private static final Pattern PREFIXED = Pattern.compile("f[0-9x]+-(?!f[0-9])(.+)");

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return base(id).flatMap(bases).map(base -> of(id, base));
    }

    private static Design of(String id, Design base) {
        List<Integer> levels = Designs.factorLevels(id);
        String sizes = Joiner.on(" x ").join(levels);
        if (Designs.addedChecks(base) > 0) {
            throw new InputException(base.id() + " has checks of its own, which are no combinations of factors.");
        }
        List<Long> products = runningProducts(levels);
        if (levels.contains(1)
                || products.get(levels.size() - 1) != base.treatments()
                || !products.containsAll(runningProducts(Designs.factorLevels(base.id())))) {
            throw new InputException("Factors of " + sizes + " levels do not make up the treatments of " + base.id()
                    + ". Each factor needs 2 levels or more, and their products must be the design's sizes.");
        }
        return new Design(id, base.title() + ", as a " + sizes + " factorial", base.treatments(), base.blocks());
    }

    private static List<Long> runningProducts(List<Integer> levels) {
        List<Long> products = new ArrayList<>();
        long product = 1;
        for (int count : levels) {
            product = LongMath.saturatedMultiply(product, count);
            products.add(product);
        }
        return products;
    }

    @Override
    public Optional<String> base(String id) {
        return Optional.of(PREFIXED.matcher(id))
                .filter(parts -> parts.matches() && !Designs.factorLevels(id).isEmpty())
                .map(parts -> parts.group(1));
    }
}
