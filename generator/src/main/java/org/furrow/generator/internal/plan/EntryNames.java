package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/**
 * The entries of a trial: those of the list, some of which may be marked as checks, and then the checks added to it. A
 * listed name that is also an added check is taken out of the list.
 */
final class EntryNames {
    private final FamilyRequest request;
    private final List<String> marked;
    private final List<String> added;
    private final List<String> listed;

    private EntryNames(FamilyRequest request, List<String> marked, List<String> added) {
        this.request = request;
        this.marked = marked.stream().filter(name -> !added.contains(name)).toList();
        this.added = added;
        Limit.CHECKS.require((long) this.marked.size() + added.size(), 0);
        List<String> names = request.names(PlanOption.ENTRIES);
        listed = names.stream().filter(name -> !added.contains(name)).toList();
        for (String check : this.marked) {
            Words.nearest(check, names.contains(check) ? Stream.empty() : names.stream())
                    .ifPresent(nearest -> {
                        throw new InputException(
                                "The check '" + check + "' is not among the entries; the nearest name is '" + nearest
                                        + "'. Add it to the list, or spell it as the list does.");
                    });
        }
    }

    /** For a block design, whose checks are among its entries unless they are in every block. */
    static EntryNames ofBlocks(FamilyRequest request) {
        return new EntryNames(
                request, request.names(PlanOption.CHECKS), request.names(PlanOption.CHECK_IN_EVERY_BLOCK));
    }

    /** For an augmented design, whose checks are added to the new entries. */
    static EntryNames ofAugmented(FamilyRequest request) {
        return new EntryNames(request, List.of(), request.names(PlanOption.CHECKS));
    }

    /** How many entries were asked for, without the added checks. */
    int size() {
        return Limit.ENTRIES.require(
                request.names(PlanOption.ENTRIES).isEmpty() ? request.count(PlanOption.ENTRIES) : listed.size(), 1);
    }

    /** Names the treatments of a design, of which the last {@code addedChecks} are the added checks. */
    List<Entry> entries(Design design, int addedChecks) {
        int places = design.treatments() - addedChecks;
        if (request.has(PlanOption.ENTRIES) && size() != places) {
            throw new InputException(design.id() + " takes " + Words.count(places, "entry", "entries")
                    + (addedChecks > 0 ? " besides its checks" : "") + ", but the request has " + size() + ".");
        }
        if (!added.isEmpty() && added.size() != addedChecks) {
            throw new InputException(design.id() + " takes " + Words.count(addedChecks, "check") + ", but the request"
                    + " names " + Words.list(added) + ".");
        }
        if (marked.size() > places) {
            throw new InputException("There are " + marked.size() + " checks but only " + places
                    + " entries. In this design the checks count among the entries.");
        }
        List<String> names = new ArrayList<>(listed);
        if (listed.isEmpty()) {
            List<String> taken = Stream.concat(marked.stream(), added.stream()).toList();
            names.addAll(Names.numbered("G", places - marked.size(), places, taken));
            names.addAll(marked);
        }
        names.addAll(added.isEmpty() ? Names.numbered("Check", addedChecks, addedChecks, List.copyOf(names)) : added);
        List<Entry> entries = new ArrayList<>();
        for (String name : names) {
            entries.add(new Entry(entries.size() + 1, name, entries.size() >= places || marked.contains(name), "", ""));
        }
        return entries;
    }

    /** What the user should know of how the list was read. */
    List<String> notes() {
        List<String> moved = added.stream()
                .filter(request.names(PlanOption.ENTRIES)::contains)
                .toList();
        return moved.isEmpty()
                ? List.of()
                : List.of("The entry list includes " + Words.list(moved) + ", counted here among the checks only.");
    }
}
