package org.furrow.site.internal.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.generator.Catalogue;
import org.furrow.generator.DesignProfile;
import org.furrow.sheets.Sheets;
import org.furrow.site.internal.Frame;
import org.furrow.site.internal.Frame.Link;
import org.furrow.site.internal.SiteFile;
import org.furrow.support.json.Json;

/** Makes any one file of the catalogue from its path, without the others. Safe to share between threads. */
public final class CataloguePages {
    /** The path of the grid of two-plot designs. */
    public static final String FRONT_PAGE = "index.html";

    /** The folder of the designs' own files. */
    public static final String DESIGNS = "designs";

    private static final String LATTICES = "lattices.html";
    private static final String BULLETIN = "bulletin.html";
    private static final String TERMS = "terms.html";

    /** The files that do not belong to one design, beginning with the stylesheet. */
    public static final List<String> SHARED_PATHS =
            List.of(Frame.STYLESHEET, Frame.ICON, FRONT_PAGE, LATTICES, BULLETIN, TERMS);

    private static final List<Link> SECTIONS = List.of(
            new Link("Two-plot designs", FRONT_PAGE),
            new Link("Lattices", LATTICES),
            new Link("The 1954 tables", BULLETIN),
            new Link("Terms", TERMS));
    private static final List<String> FORMATS = List.of("html", "csv", "json");
    private static final Pattern DESIGN_PATH =
            Pattern.compile(DESIGNS + "/([a-z0-9.-]{1,200})\\.(" + String.join("|", FORMATS) + ")");

    private final List<Link> navigation;
    private final ListedDesigns contents = new ListedDesigns();

    /** Pages whose navigation has these links after the catalogue's own. */
    public CataloguePages(List<Link> furtherLinks) {
        this.navigation =
                Stream.concat(SECTIONS.stream(), furtherLinks.stream()).toList();
    }

    /** The frame for a page at this path. Other pages use it to look like the catalogue's. */
    public Frame frame(String path) {
        return new Frame(path, navigation);
    }

    /** The designs that the pages link to. */
    public List<String> designIds() {
        return contents.ids();
    }

    /** The paths of a design's page and downloads. */
    public static Stream<String> pathsOf(String designId) {
        return FORMATS.stream().map(format -> path(designId, format));
    }

    /** The file at a path, which has no leading slash. Any constructed or stored design has its files. */
    public Optional<SiteFile> file(String path) {
        return switch (path) {
            case Frame.STYLESHEET -> Optional.of(Frame.stylesheet());
            case Frame.ICON -> Optional.of(Frame.icon());
            case FRONT_PAGE -> Optional.of(frame(path).render("site/front.ftlh", FrontPage.of(contents)));
            case LATTICES ->
                Optional.of(frame(path)
                        .render(
                                "site/lattices.ftlh",
                                new LatticesPage(ListedDesigns.MOST_LATTICE_REPLICATES, contents.lattices())));
            case BULLETIN -> Optional.of(frame(path).render("site/bulletin.ftlh", BulletinPage.of(contents)));
            case TERMS -> Optional.of(frame(path).render("site/terms.ftlh", TermsPage.of()));
            default -> designFile(path);
        };
    }

    /** The page and downloads of one of the {@linkplain #designIds designs}. */
    public List<SiteFile> filesOf(String designId) {
        DesignProfile profile = Catalogue.profile(Designs.find(designId).orElseThrow());
        return FORMATS.stream().map(format -> file(profile, format)).toList();
    }

    private Optional<SiteFile> designFile(String path) {
        Matcher parts = DESIGN_PATH.matcher(path);
        return parts.matches()
                ? find(parts.group(1)).map(design -> file(Catalogue.profile(design), parts.group(2)))
                : Optional.empty();
    }

    private static Optional<Design> find(String id) {
        try {
            return Designs.find(id);
        } catch (InputException impossible) {
            return Optional.empty();
        }
    }

    private SiteFile file(DesignProfile design, String format) {
        String path = path(design.id(), format);
        return switch (format) {
            case "csv" -> new SiteFile(path, csv(design));
            case "json" -> new SiteFile(path, Json.of(design) + "\n");
            default -> frame(path).render("site/design.ftlh", DesignPage.of(design, contents));
        };
    }

    private static String path(String designId, String format) {
        return DESIGNS + "/" + designId + "." + format;
    }

    /** A row for each plot, before randomization. The replicate is empty where blocks are not grouped. */
    private static String csv(DesignProfile design) {
        List<List<String>> rows = new ArrayList<>();
        for (int block = 0; block < design.blocks().size(); block++) {
            String replicate = design.blockReplicates().isEmpty()
                    ? ""
                    : design.blockReplicates().get(block).toString();
            for (int treatment : design.blocks().get(block)) {
                rows.add(List.of(design.id(), replicate, String.valueOf(block + 1), String.valueOf(treatment)));
            }
        }
        return new String(Sheets.csv(List.of("design_id", "rep", "block", "entry"), rows), StandardCharsets.UTF_8);
    }
}
