package org.furrow.templates.internal.kit;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.sheets.Sheets;
import org.furrow.support.text.Words;
import org.furrow.templates.KitFile;
import org.furrow.templates.PrintOptions;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.kit.KitDocument.Extension;
import org.furrow.templates.internal.pdf.DrawnDocument;
import org.furrow.templates.internal.pdf.MissingAssets;
import org.furrow.templates.internal.pdf.PdfPrinter;
import org.furrow.templates.internal.pdf.Typeface;

/** Makes the files of one plan's field kit. */
public final class Kit {
    /** One file: a kind of document, for the whole plan or for one site. */
    record Item(KitDocument document, CoveredSites covered) {
        String name() {
            return covered.fileName(document);
        }

        boolean isPage() {
            return document.extension() == Extension.HTML || document.extension() == Extension.PDF;
        }
    }

    private final PrintOptions options;
    private final CoveredSites whole;
    private final Templates templates;
    private final TraitFile traitFile;
    private final List<Item> items = new ArrayList<>();
    private final Supplier<Typeface> typeface;

    public Kit(Plan plan, PrintOptions options) {
        this.options = options;
        whole = CoveredSites.whole(plan);
        templates = options.templates().map(Templates::overriddenBy).orElseGet(Templates::builtIn);
        typeface = Suppliers.memoize(() -> new Typeface(options.font().orElse(null)));
        TraitNames.requireApart(options.traits(), plan.fieldBookHeaders());
        traitFile = new TraitFile(options.traits(), options.traitFormats());
        if (options.traits().isEmpty() && options.only().stream().anyMatch(KitDocument.TRAITS::answersTo)) {
            throw new InputException("The trait file needs traits. Name each with --trait.");
        }
        List<KitDocument> documents = KitDocument.named(options.only());
        for (CoveredSites covered : whole.chosen(options.sites())) {
            documents.stream()
                    .filter(document ->
                            document != KitDocument.TRAITS || !options.traits().isEmpty())
                    .filter(document -> covered.isWhole() || document.bySite())
                    .forEach(document -> items.add(new Item(document, covered)));
        }
        if (items.isEmpty()) {
            throw new InputException("Only the whole plan has " + Words.list(options.only()) + ". Leave out --site.");
        }
    }

    public List<KitFile> files() {
        return items.stream()
                .map(item -> new KitFile(
                        item.name(),
                        item.document.description(),
                        item.document.mediaType().toString(),
                        item.covered.isWhole() ? 0 : item.covered.site().number()))
                .toList();
    }

    public byte[] bytes(String name, DoubleConsumer done) {
        Item wanted = items.stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("The field kit of " + whole.plan().id() + " has no file '" + name + "'."));
        return make(wanted, done);
    }

    public String map(int site) {
        CoveredSites covered = whole.bySite().stream()
                .filter(one -> one.site().number() == site)
                .findFirst()
                .orElseThrow(() -> new InputException("Plan " + whole.plan().id() + " has no site " + site + "."));
        return templates.render("kit/fragment.ftlh", PlanPage.mapOnly(covered));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (has(Extension.PDF)) {
            List<String> names = new ArrayList<>();
            whole.plan().entries().forEach(entry -> names.add(entry.name()));
            whole.plan().sites().forEach(site -> names.add(site.name()));
            names.addAll(options.traits());
            typeface.get().warning(names).ifPresent(warnings::add);
        }
        if (has(Extension.XLSX)) {
            TraitNames.appWarning(options.traits()).ifPresent(warnings::add);
        }
        if (has(Extension.TRT)) {
            traitFile.warning().ifPresent(warnings::add);
        }
        TraitNames.listWarning(options.traits()).ifPresent(warnings::add);
        if (options.templates().isPresent()) {
            warnings.addAll(templateWarnings());
        }
        return warnings;
    }

    /** A template may name another logo for each site, so every page is looked through. */
    private List<String> templateWarnings() {
        MissingAssets inPdfs = MissingAssets.ofPdfs();
        MissingAssets inWebPages = MissingAssets.ofWebPages();
        for (Item item : Iterables.filter(items, Item::isPage)) {
            (item.document.extension() == Extension.PDF ? inPdfs : inWebPages).lookThrough(html(item));
        }
        return Stream.concat(inPdfs.warnings().stream(), inWebPages.warnings().stream())
                .toList();
    }

    private boolean has(Extension extension) {
        return items.stream().anyMatch(item -> item.document.extension() == extension);
    }

    List<Item> items() {
        return items;
    }

    /** A printer, which remembers what it has laid out from templates. */
    PdfPrinter printer() {
        return new PdfPrinter(typeface);
    }

    int plots() {
        return whole.plots();
    }

    byte[] make(Item item, DoubleConsumer done) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(item, printer(), done, out);
        return out.toByteArray();
    }

    void write(Item item, PdfPrinter printer, DoubleConsumer done, OutputStream out) {
        try {
            if (item.document.extension() != Extension.PDF) {
                out.write(content(item));
            } else if (options.templates().isPresent()) {
                printer.print(html(item), whole.plan().id(), done, out);
            } else {
                printer.print(drawn(item), whole.plan().id(), done, out);
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make " + item.name(), e);
        }
    }

    private byte[] content(Item item) {
        CoveredSites covered = item.covered;
        return switch (item.document) {
            case FIELD_BOOK_CSV ->
                Sheets.csv(covered.plan().fieldBookHeaders(), covered.plan().fieldBookCells());
            case FIELD_BOOK_XLSX -> workbook(covered, options.traits());
            case TRAITS -> traitFile.bytes();
            case PACKING_CSV -> PackingList.csv(covered);
            case SOWING_CSV -> SowingOrder.csv(covered, options.route());
            default -> html(item).getBytes(StandardCharsets.UTF_8);
        };
    }

    private DrawnDocument drawn(Item item) {
        return switch (item.document) {
            case PLAN_PDF -> new DrawnPlan(planPage(item), typeface.get()).document();
            case LABELS_PDF -> new DrawnLabels(labels(item), typeface.get()).document();
            case PACKING_PDF -> DrawnLists.packing(packing(item), typeface.get());
            case SOWING_PDF -> DrawnLists.sowing(sowing(item), typeface.get());
            default -> throw new IllegalArgumentException(item.name() + " is no PDF");
        };
    }

    private String html(Item item) {
        return switch (item.document) {
            case PLAN_HTML, PLAN_PDF -> render("plan", planPage(item));
            case LABELS_PDF -> render("labels", labels(item));
            case PACKING_PDF -> render("packing", packing(item));
            case SOWING_PDF -> render("sowing", sowing(item));
            default -> throw new IllegalArgumentException(item.name() + " has no template");
        };
    }

    private PlanPage planPage(Item item) {
        return PlanPage.of(
                item.covered, options.traits(), item.document == KitDocument.PLAN_PDF ? options.paper() : null);
    }

    private LabelPages labels(Item item) {
        return LabelPages.of(item.covered, options.labels(), options.labelOrder());
    }

    private PackingList packing(Item item) {
        return PackingList.of(item.covered, options.paper());
    }

    private SowingOrder sowing(Item item) {
        return SowingOrder.of(item.covered, options.route(), options.paper());
    }

    private String render(String template, Record model) {
        return templates.render("kit/" + template + ".ftlh", model);
    }

    static byte[] workbook(CoveredSites covered, List<String> traits) {
        List<String> headers = Stream.concat(covered.plan().fieldBookHeaders().stream(), traits.stream())
                .toList();
        return Sheets.xlsx("Field book", headers, covered.plan().fieldBookCells());
    }
}
