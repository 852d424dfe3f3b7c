package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a trial is made of at one site: its units, nested or crossed, and the treatment factors allotted to them. The
 * randomization, the columns that a sheet needs, the terms of the models and the strata all follow from it. It holds no
 * sizes and no levels, so the sites of one trial may differ in both.
 */
public final class Structure {
    private final List<Unit> units;
    private final List<TreatmentFactor> factors;
    private final Replication replication;

    /** Which entries have several plots at a site. */
    private enum Replication {
        ALL,
        CHECKS,
        SOME,
        /** It is not known, for only their means are. */
        UNKNOWN
    }

    /** The column of a field book that tells a unit from the others within the same larger ones. */
    public enum Label {
        REPLICATE,
        BLOCK,
        ROW,
        COLUMN,
        /** None does: the unit is known by the levels that it carries. */
        NONE
    }

    /**
     * A kind of piece of the field.
     *
     * @param key the name of its variance in JSON
     * @param noun what the breeder calls it
     * @param label the column that numbers it
     * @param within the units that it lies in: none if it divides the site, and two where it is their crossing
     */
    public record Unit(String key, String noun, Label label, List<Unit> within) {
        public Unit {
            within = List.copyOf(within);
        }

        /** A unit that lies in these. */
        public static Unit of(String key, String noun, Label label, Unit... within) {
            return new Unit(key, noun, label, List.of(within));
        }

        /** The units that hold this one, from the largest, and then itself. */
        public List<Unit> fromLargest() {
            return Stream.concat(within.stream().flatMap(unit -> unit.fromLargest().stream()), Stream.of(this))
                    .distinct()
                    .toList();
        }

        // Written out, because linking a record's own versions slows the start of every analysis.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Unit unit
                    && key.equals(unit.key)
                    && noun.equals(unit.noun)
                    && label == unit.label
                    && within.equals(unit.within);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    /**
     * A factor whose levels are allotted at random to the units of one kind.
     *
     * @param name its column in a field book
     * @param adjective what stands before "factor" and "level" on a page
     * @param unit what carries one level
     */
    public record TreatmentFactor(String name, String adjective, Unit unit) {}

    private Structure(List<Unit> units, List<TreatmentFactor> factors, Replication replication) {
        this.units = units;
        this.factors = List.copyOf(factors);
        this.replication = replication;
    }

    /** The structure whose smallest unit is this one, as yet without factors. */
    public static Structure of(Unit plot) {
        return new Structure(plot.fromLargest(), List.of(), Replication.ALL);
    }

    /** This structure with one more factor. Factors come in the order in which an entry names their levels. */
    public Structure allot(String name, String adjective, Unit unit) {
        if (!units.contains(unit)) {
            throw new IllegalArgumentException("No plot lies in a " + unit.noun());
        }
        List<TreatmentFactor> more = new ArrayList<>(factors);
        more.add(new TreatmentFactor(name, adjective, unit));
        return new Structure(units, more, replication);
    }

    /** This structure with replicated checks among new entries that need not be. */
    public Structure augmented() {
        return new Structure(units, factors, Replication.CHECKS);
    }

    /** This structure augmented, with further plots for some entries that are not checks. */
    Structure partiallyReplicated() {
        return new Structure(units, factors, Replication.SOME);
    }

    /** This structure with an entry's mean in the place of each plot. */
    Structure summarized() {
        return new Structure(units, factors, Replication.UNKNOWN);
    }

    /**
     * The structure that a design ID stands for. The ID does not hold the names of crossed factors, so they are numbered:
     * {@code factor1}, or {@code main1}. A field book has their columns, in order, after {@link FieldBookRow#HEADERS}.
     */
    public static Structure ofId(String designId) {
        return IdStructure.of(Words.lower(designId));
    }

    /** This structure with crossed factors in the place of one, and on its units. A single name renames the factor. */
    public Structure factorial(String factor, List<String> names) {
        int place = factorNames().indexOf(factor);
        if (place < 0 || names.isEmpty()) {
            throw new IllegalArgumentException("Cannot put " + names + " for " + factor + " among " + factorNames());
        }
        List<TreatmentFactor> crossed = new ArrayList<>(factors);
        Unit unit = crossed.remove(place).unit();
        crossed.addAll(
                place,
                names.stream()
                        .map(name -> new TreatmentFactor(name, name, unit))
                        .toList());
        return new Structure(units, crossed, replication);
    }

    /** This structure with each plot split for one more factor, {@code subsub}. What was the plot is a {@code subPlot}. */
    public Structure splitAgain() {
        Unit subplot = new Unit("subPlot", "subplot", plot().label(), plot().within());
        Unit part = Unit.of(plot().key(), "sub-subplot", Label.NONE, subplot);
        List<TreatmentFactor> moved = factors.stream()
                .map(old -> old.unit().equals(plot()) ? new TreatmentFactor(old.name(), old.adjective(), subplot) : old)
                .toList();
        return new Structure(part.fromLargest(), moved, replication).allot("subsub", "sub-subplot", part);
    }

    /** This structure with these names for its factors, in order. */
    public Structure named(List<String> names) {
        if (names.size() != factors.size()) {
            throw new IllegalArgumentException(names + " do not name " + factors.size() + " factors");
        }
        List<TreatmentFactor> renamed = new ArrayList<>();
        for (TreatmentFactor old : factors) {
            String name = names.get(renamed.size());
            renamed.add(name.equals(old.name()) ? old : new TreatmentFactor(name, name, old.unit()));
        }
        return new Structure(units, renamed, replication);
    }

    List<String> factorNames() {
        return factors.stream().map(TreatmentFactor::name).toList();
    }

    /** All units, each after those that hold it. */
    public List<Unit> units() {
        return units;
    }

    /** The smallest unit, on which a trait is measured. */
    public Unit plot() {
        return units.get(units.size() - 1);
    }

    /** The units that only group others: those larger than a plot that carry no factor. */
    public List<Unit> blocking() {
        return units.stream()
                .filter(unit -> !unit.equals(plot()) && factorsOn(unit).isEmpty())
                .toList();
    }

    public List<TreatmentFactor> factors() {
        return factors;
    }

    /** The places in {@link #factors} of those that are allotted to a unit. */
    public List<Integer> factorsOn(Unit unit) {
        return IntStream.range(0, factors.size())
                .filter(place -> factors.get(place).unit().equals(unit))
                .boxed()
                .toList();
    }

    /** Whether only the checks need be replicated. */
    public boolean isAugmented() {
        return replication == Replication.CHECKS || replication == Replication.SOME;
    }

    /** Whether each value is an entry's mean in one environment, and not that of a plot. */
    public boolean isTableOfMeans() {
        return replication == Replication.UNKNOWN;
    }

    /** Whether it is augmented, and yet an entry with several plots need not be a check. */
    public boolean isPartiallyReplicated() {
        return replication == Replication.SOME;
    }

    /** Whether it is the textbook's block design: one factor, on plots that lie in blocks, and not augmented. */
    public boolean isBlockDesign() {
        return !isAugmented()
                && factors.size() == 1
                && !isSplit()
                && plot().within().stream().map(Unit::label).toList().equals(List.of(Label.BLOCK));
    }

    /** Whether a plot is where two larger units cross, as a row and a column do. */
    public boolean isCrossed() {
        return plot().within().size() > 1;
    }

    /** Whether its treatments are the levels of one named factor or of several, and not a plain list of entries. */
    public boolean isFactorial() {
        return !factorNames().equals(List.of("entry"));
    }

    /** Whether some factor is allotted to units larger than plots, so that the factors have different errors. */
    public boolean isSplit() {
        return factorsOn(plot()).size() < factors.size();
    }
}
