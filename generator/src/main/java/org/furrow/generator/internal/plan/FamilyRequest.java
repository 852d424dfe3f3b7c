package org.furrow.generator.internal.plan;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/**
 * A request as the families read it.
 *
 * @param options the options that were given
 * @param sites the sites' names
 * @param placement the wishes for the fields
 * @param seed the seed, if one was given
 * @param plans the folder of saved plans
 * @param progress who hears of a search
 */
public record FamilyRequest(
        Map<PlanOption, Value> options,
        List<String> sites,
        Placement placement,
        OptionalLong seed,
        Path plans,
        Progress progress) {
    /**
     * An option's value.
     *
     * @param count the number given, or the number of names
     * @param names the names, if any were given
     */
    public record Value(int count, List<String> names) {}

    public FamilyRequest {
        options = Maps.immutableEnumMap(options);
    }

    boolean has(PlanOption option) {
        return options.containsKey(option);
    }

    /** The value of an option that is known to be given. */
    int count(PlanOption option) {
        return Objects.requireNonNull(options.get(option)).count();
    }

    public int count(PlanOption option, int otherwise) {
        return has(option) ? count(option) : otherwise;
    }

    OptionalInt given(PlanOption option) {
        return has(option) ? OptionalInt.of(count(option)) : OptionalInt.empty();
    }

    /** The seed that was given, or else a new one of six digits. */
    public long drawSeed() {
        return seed.orElseGet(() -> ThreadLocalRandom.current().nextLong(100_000, 1_000_000));
    }

    List<String> names(PlanOption option) {
        Value value = options.get(option);
        return value == null ? List.of() : value.names();
    }

    /** This request with another count for an option; with 0, without the option. */
    public FamilyRequest with(PlanOption option, int count) {
        Map<PlanOption, Value> changed = new HashMap<>(options);
        changed.compute(option, (key, old) -> count > 0 ? new Value(count, List.of()) : null);
        return new FamilyRequest(changed, sites, placement, seed, plans, progress);
    }

    /** This request with these names for an option. */
    FamilyRequest with(PlanOption option, List<String> names) {
        Map<PlanOption, Value> changed = new HashMap<>(options);
        changed.put(option, new Value(names.size(), names));
        return new FamilyRequest(changed, sites, placement, seed, plans, progress);
    }

    /** A request whose count includes the checks, in the terms of a family that counts unreplicated new entries. */
    public FamilyRequest ofNewEntries() {
        FamilyRequest request = count(PlanOption.REPLICATES, 0) == 1 ? with(PlanOption.REPLICATES, 0) : this;
        if (!has(PlanOption.ENTRIES) || !names(PlanOption.ENTRIES).isEmpty()) {
            return request;
        }
        int checks = count(PlanOption.CHECKS, 0);
        if (count(PlanOption.ENTRIES) <= checks) {
            throw new InputException("--entries counts the checks too, so it must be more than " + checks + ".");
        }
        return request.with(PlanOption.ENTRIES, count(PlanOption.ENTRIES) - checks);
    }

    /** Refuses an option that {@code design} does not take, and asks for any that it needs. */
    void require(String design, Set<PlanOption> required, Set<PlanOption> optional) {
        Set<PlanOption> taken = Sets.immutableEnumSet(Sets.union(required, optional));
        Set<PlanOption> foreign = Sets.difference(options.keySet(), taken);
        if (!foreign.isEmpty()) {
            throw new InputException(flags(foreign) + (foreign.size() == 1 ? " does" : " do") + " not apply to "
                    + design + ", which takes " + flags(taken) + ".");
        }
        Set<PlanOption> missing = Sets.difference(required, options.keySet());
        if (!missing.isEmpty()) {
            throw new InputException("'furrow plan " + design + "' needs " + flags(missing) + ".");
        }
    }

    public static String flags(Set<PlanOption> options) {
        return Words.list(options.stream().map(PlanOption::flag).toList());
    }
}
