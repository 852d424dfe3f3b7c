package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.furrow.support.text.Accents;

/** What a header, or the form of a column's labels, suggests. It never gives a part that the values do not bear out. */
enum Hint {
    KEY("-dbid- uuid guid key barcode"),
    MEASURE("yield- yld rend- ertrag- produ- weight wt peso poids gewicht height ht altura hauteur hohe score rating"
            + " nota note bonitur rank count stand plants days lodg- moist- protein oil length width percent pct"
            + " severity incidence damage- disease- vigor vigour total mean"),
    PLACE("x y lat latitude long lon longitude east- north- bed tier pass range row rows col cols column- fila"
            + " hilera surco linha fileira ligne rang reihe spalte saule coord- splots"),
    SAMPLE("-samp- muestra- amostra- echantillon- probe quadrat plant planta plante pflanze tree leaf core shoot hill"),
    BLOCK("-bloc- -blk- -bloq- ib alpha lattice"),
    REP("r rp rep reps repl- repet- repeat rpt square wh wdh wiederh-"),
    SITE("site- loc locs loca- env envs environ- county farm- place station- region state district village town city"
            + " country province zone field isle island ort -standort- versuchsort sede amb milieu umw lugar sitio ambiente finca fazenda lieu"
            + " municip- commune localid- umwelt"),
    YEAR("year- yr season- ano anio annee -jahr- safra ciclo cycle campana campagne saison"),
    TRIAL("trial- study- exp expt experim- nursery ensayo ensaio essai versuch-"),
    TIME("date time day week month stage cut harvest doy dap das fecha data datum termin period visit"),
    ENTRY("gen geno- entry entries variet- var cultivar- cv line lines hybrid- clone- accession- germplasm- pedigree"
            + " name nombre nome nom designation cross family progeny strain material sorte- trt treat- trat- traite-"
            + " selection modalit- stamm linhage- lignee-"),
    FACTOR(
            "n p k nitro- fert- phosph- potas- calcium fumig- lime manure rate dose dosis level densi- pop popula- irrig-"
                    + " water riego till- fung- herbic- insectic- pestic- spray inoc- manag- method system regime factor-"
                    + " faktor- facteur- fator- depth conc- temp stock rootstock dung- rotation"
                    + " hstrip vstrip mgt mgmt manejo sistema conduite adub- fumure azote stickstoff- espac- ecartement -abstand- distanc- poblac-"
                    + " saatst- saatdichte"),
    NONE("");

    private static final Pattern BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|\\P{L}+");

    /** A date of sowing is no occasion of measuring, and a row spacing no place. */
    private static final Set<String> TREATMENTS =
            Set.of("sowing", "planting", "seeding", "siembra", "semeadura", "plantio", "semis", "aussaat", "spacing");

    private final String words;

    /** A word that ends in a hyphen is the start of a word; one that also begins with a hyphen is any part of one. */
    Hint(String words) {
        this.words = " " + words + " ";
    }

    /** The first hint that some word of a header gives. */
    static Hint ofHeader(String header) {
        // N° is a number, and no nitrogen.
        String plain = Accents.removed(header).replace("°", "o");
        if (plain.contains("|")) {
            return MEASURE;
        }
        List<String> words = new ArrayList<>();
        for (String word : BREAK.split(plain.replace("DbId", "Dbid").replaceFirst("[(\\[].*", ""), -1)) {
            words.add(word.toLowerCase(Locale.ROOT));
        }
        words.removeIf(word -> word.isEmpty() || (word.length() == 1 && words.size() > 1 && !"npk".contains(word)));
        if (!Collections.disjoint(words, TREATMENTS)) {
            return FACTOR;
        }
        for (Hint hint : values()) {
            for (String word : words) {
                if (hint.knows(word)) {
                    return hint;
                }
            }
        }
        return NONE;
    }

    private boolean knows(String word) {
        if (words.contains(" " + word + " ")) {
            return true;
        }
        for (int end = words.indexOf("- "); end >= 0; end = words.indexOf("- ", end + 1)) {
            String part = words.substring(words.lastIndexOf(' ', end) + 1, end);
            if (part.startsWith("-") ? word.contains(part.substring(1)) : word.startsWith(part)) {
                return true;
            }
        }
        return false;
    }

    /** The hint of the letters before the numbers in labels such as R1, Blk 2 or G07. */
    static Hint ofPrefix(String prefix) {
        return switch (prefix) {
            case "b", "bl" -> BLOCK;
            case "g", "v", "t" -> ENTRY;
            case "e" -> SITE;
            case "", "x", "y", "p", "k" -> NONE;
            default -> ofHeader(prefix);
        };
    }

    boolean isEnvironment() {
        return this == SITE || this == YEAR || this == TRIAL;
    }
}
