package org.furrow.templates;

import static org.furrow.support.options.Syntax.choice;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.path;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.text;

import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax.Kind;
import org.furrow.templates.PrintOptions.LabelOrder;
import org.furrow.templates.PrintOptions.Route;

/** The options of a field kit. */
final class PrintDeclarations extends Options<PrintOptions.Builder, Void> {
    PrintDeclarations() {
        group("Traits and paper");
        add("trait", several(Kind.LINES, "NAME"), PrintOptions.Builder::traits)
                .help("A trait to record: a column in the workbook and on the recording sheets, and a trait in the"
                        + " Field Book app's traits.trt. Repeat it for more.")
                .field(
                        "Traits",
                        "With commas between. Each gets a column in the workbook and on the recording sheets. Apply"
                                + " adds the Field Book app’s trait file.");
        add("paper", choice(Paper.class, "A4", "Letter"), PrintOptions.Builder::paper)
                .help("The paper (default: a4).")
                .field("Paper", "");
        group("The Field Book app");
        add("trait-format", several(Kind.LINES, "NAME=FORMAT"), PrintOptions.Builder::traitFormats)
                .help("How the app asks for a trait: numeric (the default), counter, percent, boolean, date, text,"
                        + " photo, a range such as 1..9, or categories such as red/white. Repeat it for more.")
                .field("Formats of traits", "One on each line, such as rust=1..9, grain=red/white or flowering=date.");
        group("Labels and sowing");
        add("labels", text("SHEET"), (to, sheet) -> to.labels(LabelSheet.of(sheet, to.paper())))
                .help(
                        "The label sheet: L7160 (the default on A4), L7161, L7162, L7163, L7165, 5160 (the default on"
                                + " Letter), 5161, 5162 or 5163; or measures such as 3x8:70x36 for 3 by 8 labels of 70 by 36 mm.")
                .field("Label sheet", "An Avery number, or measures such as 3x8:70x36.");
        add("label-order", choice(LabelOrder.class, "By plot", "By entry"), PrintOptions.Builder::labelOrder)
                .help("The order of the labels (default: plot).")
                .field("Order of labels", "");
        add("sow-along", choice(Route.class, "Rows", "Columns"), PrintOptions.Builder::route)
                .help("The planter's route, for the sowing order (default: rows).")
                .field("Sow along", "");
        group("Only some files");
        // On a plan's page, "site" chooses the map that is shown.
        add("site", several(Kind.LINES, "NAME"), PrintOptions.Builder::sites)
                .help("Write only the files of this site, given by name or number. Repeat it for more.")
                .field("only-site", "Only these sites", "A name or number on each line.");
        add("only", names("FILE"), PrintOptions.Builder::only)
                .help("Write only these: plan, labels, packing-list, sowing-order, fieldbook, traits; or one form of"
                        + " them, such as plan.pdf.")
                .field("Only these files", "Such as labels, plan.pdf.");
        add("templates", path("DIR"), PrintOptions.Builder::templates)
                .help("A folder of templates that replace Furrow's own.");
        add("font", path("FILE"), PrintOptions.Builder::font)
                .help("A TrueType font for names that are not Latin, Greek or Cyrillic.");
    }
}
