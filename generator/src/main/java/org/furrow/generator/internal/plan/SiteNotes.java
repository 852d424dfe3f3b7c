package org.furrow.generator.internal.plan;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** Says once what holds at every site, and names the sites for the rest. */
final class SiteNotes {
    private SiteNotes() {}

    /** The notes of each site, as those of the plan. */
    static List<String> merged(List<String> sites, List<List<String>> notes) {
        SetMultimap<String, String> where = LinkedHashMultimap.create();
        for (int site = 0; site < sites.size(); site++) {
            for (String note : notes.get(site)) {
                where.put(note, sites.get(site));
            }
        }
        return where.keySet().stream()
                .map(note -> where.get(note).size() == sites.size() ? note : named(List.copyOf(where.get(note))) + note)
                .toList();
    }

    /** Does something for each site, and names the site in a refusal if it may be that site's alone. */
    static <T> List<T> forEach(FamilyRequest request, IntFunction<T> work) {
        List<T> done = new ArrayList<>();
        for (String site : request.sites()) {
            try {
                done.add(work.apply(done.size()));
            } catch (InputException refused) {
                boolean alike = done.isEmpty()
                        && Set.copyOf(request.placement().grounds()).size() == 1;
                throw alike ? refused : new InputException(named(List.of(site)) + refused.getMessage(), refused);
            }
        }
        return done;
    }

    private static String named(List<String> sites) {
        return (sites.size() == 1 ? "Site " : "Sites ") + Words.list(sites) + ": ";
    }
}
