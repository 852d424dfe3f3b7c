package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A randomized trial: which entry goes in which plot at each site.
 *
 * @param id the design ID plus the {@linkplain FieldBookRow#digest digest} of the field book
 * @param design the design that was randomized
 * @param seed the seed of the randomization
 * @param generator the name of the random generator
 * @param field the field of the first site, and of every other that has none of its own
 * @param entries the entries, by rising number
 * @param sites the sites, by rising number
 * @param factors the names of the treatment factors, if the user gave them; else empty
 */
public record Plan(
        String id,
        DesignSummary design,
        long seed,
        String generator,
        Field field,
        List<Entry> entries,
        List<Site> sites,
        List<String> factors) {
    public Plan {
        entries = List.copyOf(entries);
        sites = List.copyOf(sites);
        factors = List.copyOf(factors);
    }

    /** A plan whose factors have no names of their own. */
    public Plan(
            String id,
            DesignSummary design,
            long seed,
            String generator,
            Field field,
            List<Entry> entries,
            List<Site> sites) {
        this(id, design, seed, generator, field, entries, sites, List.of());
    }

    /** The plan with these contents, under the ID that they determine. */
    public static Plan of(
            DesignSummary design, long seed, String generator, Field field, List<Entry> entries, List<Site> sites) {
        String digest =
                FieldBookRow.digest(new Plan(design.id(), design, seed, generator, field, entries, sites).fieldBook());
        return new Plan(design.id() + "-" + digest, design, seed, generator, field, entries, sites);
    }

    /** How the trial is to be analysed. */
    public TrialKind kind() {
        return TrialKind.ofId(id);
    }

    /** The units and factors of each site: those of its kind, with any further split and any crossed factors. */
    public Structure structure() {
        Structure structure = Structure.ofId(design.id());
        return factors.isEmpty() ? structure : structure.named(factors);
    }

    /** The same plan, with these names for its factors. Its ID does not cover them. */
    public Plan withFactors(List<String> names) {
        return new Plan(id, design, seed, generator, field, entries, sites, names);
    }

    /** The field of one of its sites. */
    public Field fieldOf(Site site) {
        return Objects.requireNonNullElse(site.ownField(), field);
    }

    /** The entry sown in a plot. */
    public Entry entry(Plot plot) {
        return entries.get(plot.entry() - 1);
    }

    /** The ID of a plot, unique across plans: the plan's digest, the site's number and the plot's number. */
    public String plotId(Site site, Plot plot) {
        return id.substring(id.lastIndexOf('-') + 1) + "-" + site.number() + "-" + plot.number();
    }

    /** The field book's headers: {@link FieldBookRow#HEADERS}, and then a column for each factor that has none there. */
    public List<String> fieldBookHeaders() {
        return Stream.concat(FieldBookRow.HEADERS.stream(), structure().factorNames().stream())
                .distinct()
                .toList();
    }

    /** The field book as text, under {@link #fieldBookHeaders}. A level stands only in its own factor's column. */
    public List<List<String>> fieldBookCells() {
        List<String> headers = fieldBookHeaders();
        List<String> names = structure().factorNames();
        List<List<String>> rows = new ArrayList<>();
        for (FieldBookRow row : fieldBook()) {
            List<String> cells = new ArrayList<>(row.cells().subList(0, headers.indexOf("main")));
            List<String> levels = row.entry().levels();
            for (String header : headers.subList(cells.size(), headers.size())) {
                cells.add(names.contains(header) ? levels.get(names.indexOf(header)) : "");
            }
            rows.add(cells);
        }
        return rows;
    }

    /** One row for each sown plot, site by site. */
    public List<FieldBookRow> fieldBook() {
        List<FieldBookRow> rows = new ArrayList<>();
        for (Site site : sites) {
            for (Plot plot : site.plots()) {
                rows.add(new FieldBookRow(id, plotId(site, plot), site.name(), plot, entry(plot)));
            }
        }
        return List.copyOf(rows);
    }
}
