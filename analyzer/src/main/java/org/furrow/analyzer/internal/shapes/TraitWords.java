package org.furrow.analyzer.internal.shapes;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.furrow.sheets.Header;
import org.furrow.support.text.Accents;

/** Words that show a header or title to be that of a trait, where it might also be that of a site or entry. */
final class TraitWords {
    private static final Set<String> WORDS = SheetCells.words(
            "yield yld gy height ht ph weight wt tkw tgw moisture protein oil lodging maturity heading flowering days"
                    + " dth dtf score count stand length biomass size rendimiento rendimento produtividade altura peso"
                    + " humedad umidade proteina rendement hauteur poids humidite ertrag kornertrag hohe gewicht tkg");

    private TraitWords() {}

    static List<String> in(String text) {
        return new Header(Accents.removed(text))
                .words().stream().filter(WORDS::contains).toList();
    }

    /** Whether some texts name different traits. "Yield at Ames" and "Yield at Boone" do not. */
    static boolean differ(Collection<String> texts) {
        return texts.stream().map(TraitWords::in).distinct().count() > 1;
    }
}
