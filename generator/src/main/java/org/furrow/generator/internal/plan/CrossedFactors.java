package org.furrow.generator.internal.plan;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Structure;
import org.furrow.generator.Catalogue;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * A family with crossed factors for its treatments. The family plans their combinations as it would any entries or levels,
 * and the design then gets the factors' sizes in its ID and their names in its structure.
 *
 * @param plain the family
 * @param factors the factors, in the order in which an entry names their levels
 * @param request the request in the family's terms
 */
public record CrossedFactors(PlanFamily plain, List<NamedFactor> factors, FamilyRequest request) {
    private static final Pattern PREFIXED = Pattern.compile("f[0-9x]+-(.+)");
    private static final int MOST = 6;

    /** Whether a design ID gives the sizes of crossed factors. */
    public static boolean areIn(String id) {
        return PREFIXED.matcher(id).matches();
    }

    /** For a family's name or a design ID. Without factors, the family and its request stay as they are. */
    public static CrossedFactors of(String familyOrId, List<NamedFactor> given, FamilyRequest request) {
        String id = Words.lower(familyOrId);
        Matcher prefixed = PREFIXED.matcher(id);
        if (!prefixed.matches()) {
            return of(PlanFamilies.find(id), given, request);
        }
        Design design = Catalogue.design(id, request.plans(), request.progress());
        List<Integer> sizes = Designs.factorLevels(design.id());
        PlanFamily plain = PlanFamilies.find(prefixed.group(1));
        CrossedFactors crossed = given.isEmpty() ? numbered(plain, id, request) : of(plain, given, request);
        if (!crossed.sizes().equals(sizes)) {
            throw new InputException(id + " takes factors of " + Words.list(sizes) + " levels, but those of the request"
                    + " have " + Words.list(crossed.sizes()) + ".");
        }
        return crossed;
    }

    /** The factors stand for the entries, or else --main, --sub and --subsub say which units carry them. */
    public static CrossedFactors of(PlanFamily plain, List<NamedFactor> given, FamilyRequest request) {
        if (given.isEmpty()) {
            return new CrossedFactors(plain, given, request);
        }
        refuseMisfits(plain, given, request);
        if (!plain.allotment().kind().structure().isSplit()) {
            return new CrossedFactors(plain, given, request.with(PlanOption.ENTRIES, names(given)));
        }
        List<NamedFactor> ordered = new ArrayList<>();
        FamilyRequest fitted = request;
        for (PlanOption unit : Iterables.filter(SplitPlotFamily.FACTORS, request::has)) {
            List<NamedFactor> carried = request.names(unit).stream()
                    .map(name -> find(name, given, unit))
                    .toList();
            ordered.addAll(carried);
            fitted = fitted.with(unit, names(carried));
        }
        for (NamedFactor factor : given) {
            int times = Collections.frequency(ordered, factor);
            if (times != 1) {
                throw new InputException(
                        "Name each factor once in --main, --sub or --subsub, to say which plots carry" + " it. '"
                                + factor.name() + "' is " + (times == 0 ? "in none." : "named " + times + " times."));
            }
        }
        return new CrossedFactors(plain, ordered, fitted);
    }

    private static void refuseMisfits(PlanFamily plain, List<NamedFactor> given, FamilyRequest request) {
        if (given.size() < 2 || given.size() > MOST) {
            throw new InputException("Give --factor for each of 2 to " + MOST + " crossed factors, not " + given.size()
                    + ". The levels of a single factor are --entries.");
        }
        if (plain.allotment().kind().structure().isAugmented()) {
            throw new InputException("--factor does not apply to "
                    + plain.family().name() + ", whose checks are no combinations of factors. Use rcb or alpha.");
        }
        for (PlanOption option : List.of(
                PlanOption.ENTRIES, PlanOption.CHECKS, PlanOption.CHECK_IN_EVERY_BLOCK, PlanOption.PLOTS_PER_BLOCK)) {
            if (request.has(option)) {
                throw new InputException(option.flag() + " does not go with --factor: the entries are the combinations"
                        + " of the factors' levels, all treated alike. Leave out one or the other.");
            }
        }
    }

    /** For an ID alone: the factors as its structure numbers them, with levels A1, A2... and B1, B2... */
    private static CrossedFactors numbered(PlanFamily plain, String id, FamilyRequest request) {
        if (SplitPlotFamily.FACTORS.stream().anyMatch(request::has)) {
            throw new InputException(id + " has crossed factors. Give the name and levels of each with --factor.");
        }
        List<NamedFactor> factors = new ArrayList<>();
        for (int count : Designs.factorLevels(id)) {
            factors.add(new NamedFactor(
                    Structure.ofId(id).factors().get(factors.size()).name(),
                    Names.numbered(Character.toString('A' + factors.size()), count, count, List.of())));
        }
        refuseMisfits(plain, factors, request);
        return new CrossedFactors(plain, factors, request);
    }

    private static NamedFactor find(String name, List<NamedFactor> given, PlanOption unit) {
        return given.stream()
                .filter(factor -> factor.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("With --factor, " + unit.flag() + " takes the names of factors,"
                        + " and '" + name + "' is none of " + Words.list(Lists.transform(given, NamedFactor::name))
                        + ". Give every factor with --factor."));
    }

    private List<Integer> sizes() {
        return factors.stream().map(factor -> factor.levels().size()).toList();
    }

    private static List<String> names(List<NamedFactor> factors) {
        return combinations(Lists.transform(factors, NamedFactor::levels)).stream()
                .map(Entry::name)
                .toList();
    }

    /** Every combination of these levels, the last factor's running fastest. */
    static List<Entry> combinations(List<List<String>> levels) {
        Limit.ENTRIES.require(levels.stream().mapToLong(List::size).reduce(1, LongMath::saturatedMultiply), 1);
        List<Entry> entries = new ArrayList<>();
        Lists.cartesianProduct(levels).forEach(cell -> entries.add(Entry.of(entries.size() + 1, cell)));
        return entries;
    }

    /** As {@link PlanFamily#draft}. */
    public Optional<AllottedDesign> draft() {
        return plain.draft(request).map(this::crossed);
    }

    /** As {@link PlanFamily#allot}. */
    public AllottedDesign allot() {
        return crossed(plain.allot(request));
    }

    private AllottedDesign crossed(AllottedDesign allotted) {
        if (factors.isEmpty()) {
            return allotted;
        }
        ChosenDesign choice = allotted.choice().enlarged("f" + Joiner.on('x').join(sizes()));
        if (Numbers.tidy(allotted.measures().efficiency()) < 1) {
            choice = choice.note(
                    "The combinations are put in the incomplete blocks like any entries, so every effect loses a little precision. No interaction is confounded on purpose.");
        }
        return new AllottedDesign(
                choice,
                combinations(Lists.transform(factors, NamedFactor::levels)),
                allotted.pools(),
                Structure.ofId(choice.design().id()).named(Lists.transform(factors, NamedFactor::name)),
                allotted.measures());
    }
}
