package org.furrow.templates.internal.kit;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Site;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Unicode;
import org.furrow.support.text.Words;

/**
 * What one file covers: a whole plan, or one of its several sites.
 *
 * @param plan the plan under its own ID, with only the sites that are covered
 * @param trial the wording of the whole plan, and the counts of those sites
 */
record CoveredSites(Plan plan, PlanFacts trial) {
    private static final int LONGEST_NAME = 40;

    static CoveredSites whole(Plan plan) {
        return new CoveredSites(plan, PlanFacts.of(plan));
    }

    boolean isWhole() {
        return plan.sites().size() == trial.sites();
    }

    int plots() {
        return trial.land().plots();
    }

    /** The first site; the only one, unless this is a whole plan. */
    Site site() {
        return plan.sites().get(0);
    }

    List<CoveredSites> bySite() {
        return plan.sites().stream()
                .map(this::only)
                .map(one -> new CoveredSites(one, trial.with(Land.of(one))))
                .toList();
    }

    private Plan only(Site site) {
        return new Plan(
                plan.id(),
                plan.design(),
                plan.seed(),
                plan.generator(),
                plan.fieldOf(site),
                plan.entries(),
                List.of(site),
                plan.factors());
    }

    /** The sites with these names or numbers; with none named, the whole plan and then each of its sites. */
    List<CoveredSites> chosen(List<String> names) {
        List<CoveredSites> sites = bySite();
        if (names.isEmpty()) {
            return sites.size() == 1
                    ? sites
                    : Stream.concat(Stream.of(this), sites.stream()).toList();
        }
        return names.stream()
                .map(this::indexOf)
                .distinct()
                .sorted()
                .map(sites::get)
                .toList();
    }

    private int indexOf(String typed) {
        String name = typed.strip();
        Stream<Predicate<Site>> rules = Stream.of(
                site -> site.name().equals(name),
                site -> site.name().equalsIgnoreCase(name),
                site -> Accents.removed(site.name()).equalsIgnoreCase(name),
                site -> Integer.toString(site.number()).equals(name));
        return rules.map(rule -> Iterables.indexOf(plan.sites(), rule::test))
                .filter(index -> index >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException("Plan " + plan.id() + " has no site '" + typed + "'. It has "
                        + Words.list(plan.sites().stream().map(Site::name).toList()) + "."));
    }

    /**
     * A file's path from the plan's folder. A site's number keeps its files apart from all others on any file system,
     * and of its name only plain letters and digits are used.
     */
    String fileName(KitDocument document) {
        if (isWhole()) {
            return document.fileName("");
        }
        String number = Integer.toString(site().number());
        String plain = Accents.removed(Unicode.normalized(site().name(), Normalizer.Form.NFKC))
                .replaceAll("[^A-Za-z0-9]+", "-");
        String name = CharMatcher.is('-').trimFrom(plain.substring(0, Math.min(plain.length(), LONGEST_NAME)));
        String suffix = name.isEmpty() || name.equals(number) ? number : number + "-" + name;
        return "sites/" + document.fileName("-" + suffix);
    }
}
