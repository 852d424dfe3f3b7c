package org.furrow.generator;

import com.google.common.collect.Sets;
import java.util.Set;

/**
 * A family of designs that can be planned.
 *
 * @param name its name in a request, such as {@code lattice}
 * @param description what it is for, in one sentence
 * @param required the options that it needs
 * @param optional the options that it also takes; any other is refused
 */
public record Family(String name, String description, Set<PlanOption> required, Set<PlanOption> optional) {
    public Family {
        required = Sets.immutableEnumSet(required);
        optional = Sets.immutableEnumSet(optional);
    }

    /** Whether it needs or allows an option. */
    public boolean takes(PlanOption option) {
        return required.contains(option) || optional.contains(option);
    }
}
