package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Header;
import org.furrow.support.text.Accents;

/** The headers that people use, and how a name typed by the user finds its header. */
final class Headers {
    /** Columns that keep the books. They are traits only if the user names them. */
    private static final Set<String> BOOKKEEPING = Set.of(("id no nr number order obs date"
                    + " study field pedigree source seedsource timestamp person latitude longitude lat lon"
                    + " note notes comment comments remark remarks barcode unnamed0")
            .split(" "));

    private static final Map<String, Role> SYNONYMS = roles();

    private Headers() {}

    private static Map<String, Role> roles() {
        Map<String, Role> roles = new HashMap<>();
        for (Role role : Role.values()) {
            synonyms(role).forEach(key -> roles.putIfAbsent(key, role));
        }
        return Map.copyOf(roles);
    }

    /** The keys of a role's headers without accents, the likeliest first: English, then other languages. */
    static List<String> synonyms(Role role) {
        String keys =
                switch (role) {
                    case PLAN_ID -> "planid";
                    case PLOT_ID -> "plotid uniqueid";
                    case SITE ->
                        "site sitename environment env location loc locationname locality station siteno"
                                + " localidad sitio ambiente localidade local lieu localite environnement standort ort umwelt";
                    case PLOT -> "plot plotno plotnr plotnum plotnumber plots parcela parcelle parzelle";
                    case REP ->
                        "rep replicate replication repl repno repnumber reps repetition"
                                + " repeticion repeticao wiederholung wdh";
                    case BLOCK ->
                        "block blk blockno blocknumber iblock incompleteblock subblock blocks bloc"
                                + " bloque bloco teilblock";
                    case ROW -> "row fieldrow rowno rownumber range fila hilera ligne rangee reihe zeile";
                    case COLUMN ->
                        "column col fieldcolumn colno colnumber columnnumber pass range columna coluna colonne spalte";
                    case ENTRY ->
                        "entry entryname gen geno genotype variety cultivar line hybrid clone accession accessionname"
                                + " germplasm germplasmname varietyname treatment trt name entryno entrynumber"
                                + " genotipo variedad variedade hibrido linea linhagem entrada tratamiento tratamento"
                                + " variete lignee traitement genotyp sorte prufglied variante behandlung";
                    case CHECK -> "check ischeck checks isacontrol testigo testemunha temoin";
                    case MAIN -> "main mainplot wholeplot parcelaprincipal grandeparcelle hauptparzelle";
                    case SUB -> "sub subplot splitplot subparcela sousparcelle unterparzelle";
                    case SUBSUB -> "subsub subsubplot splitsplitplot subsubparcela";
                    case SAMPLE ->
                        "sample subsample sampleno samplenumber subsampleno quadrat plant plantno"
                                + " muestra amostra echantillon stichprobe";
                    case YEAR -> "year season yr studyyear ano annee jahr safra";
                    case TRIAL -> "trial expt experiment studyname trialname ensayo ensaio essai versuch";
                    case SE -> "se stderr stderror standarderror sem";
                };
        return List.of(keys.split(" "));
    }

    /** The first role that has this header among its own. */
    static Optional<Role> roleOf(Header header) {
        return Optional.ofNullable(SYNONYMS.get(Accents.removed(header.key())));
    }

    static boolean namesRole(Header header) {
        // This is asked of every cell near the top of a sheet, most of which are numbers or codes such as G12.
        int letters = 0;
        for (int i = 0; i < header.text().length(); i++) {
            letters += header.text().charAt(i) > '9' ? 1 : 0;
        }
        return letters > 1 && roleOf(header).isPresent();
    }

    /** Whether a column may hold measurements, to judge by its header. */
    static boolean mayBeMeasured(Header header) {
        String key = Accents.removed(header.keyWithUnits());
        return !SYNONYMS.containsKey(key)
                && !BOOKKEEPING.contains(key)
                && !header.text().equals("#");
    }

    static boolean hasUnits(Header header) {
        return !header.key().equals(header.keyWithUnits());
    }

    /**
     * The places of the headers that a name stands for: those equal to it, or else equal but for case, or else but for
     * spacing and punctuation, or else but for units that only one of the two has, or else one half of Breedbase's
     * {@code trait|ontology}.
     */
    static List<Integer> find(String name, List<Header> headers) {
        Header wanted = new Header(name.strip());
        String key = wanted.keyWithUnits();
        List<Predicate<Header>> tests = List.of(
                header -> header.text().equals(wanted.text()),
                header -> header.text().equalsIgnoreCase(wanted.text()),
                header -> !key.isEmpty() && header.keyWithUnits().equals(key),
                header -> !key.isEmpty()
                        && (header.key().equals(key) || header.keyWithUnits().equals(wanted.key())),
                header -> !key.isEmpty()
                        && Stream.of(header.text().split("\\|", -1))
                                .anyMatch(part -> new Header(part).key().equals(wanted.key())
                                        && header.text().contains("|")));
        List<Integer> found = new ArrayList<>();
        for (int test = 0; test < tests.size() && found.isEmpty(); test++) {
            for (int i = 0; i < headers.size(); i++) {
                if (tests.get(test).test(headers.get(i))) {
                    found.add(i);
                }
            }
        }
        return found;
    }
}
