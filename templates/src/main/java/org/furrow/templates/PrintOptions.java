package org.furrow.templates;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.furrow.templates.internal.kit.Traits;
import org.jspecify.annotations.Nullable;

/** How a {@link FieldKit} is to be made. Each option is described at its method in {@link Builder}. */
public final class PrintOptions {
    /** The order of the labels. */
    public enum LabelOrder {
        /** By plot number, each site on sheets of its own. */
        PLOT,
        /** By entry, so that all the packets of one seed lot are filled together. */
        ENTRY
    }

    /** The way that the planter crosses the field. */
    public enum Route {
        /** Along each row, as the plots are numbered. */
        ROWS,
        /** Along each column. */
        COLUMNS
    }

    private final Paper paper;
    private final LabelSheet labels;
    private final LabelOrder labelOrder;
    private final Route route;
    private final List<String> traits;
    private final List<String> traitFormats;
    private final List<String> sites;
    private final List<String> only;
    private final @Nullable Path templates;
    private final @Nullable Path font;

    private PrintOptions(Builder builder) {
        paper = builder.paper;
        labels = builder.labels != null ? builder.labels : usualLabels(paper);
        labelOrder = builder.labelOrder;
        route = builder.route;
        traits = Traits.checked(builder.traits);
        traitFormats = builder.traitFormats;
        sites = builder.sites;
        only = builder.only;
        templates = builder.templates;
        font = builder.font;
    }

    private static LabelSheet usualLabels(Paper paper) {
        return LabelSheet.common().stream()
                .filter(sheet -> sheet.paper() == paper)
                .findFirst()
                .orElseThrow();
    }

    /** Starts from every file, on A4, with no traits. */
    public static Builder builder() {
        return new Builder();
    }

    public Paper paper() {
        return paper;
    }

    public LabelSheet labels() {
        return labels;
    }

    public LabelOrder labelOrder() {
        return labelOrder;
    }

    public Route route() {
        return route;
    }

    public List<String> traits() {
        return traits;
    }

    public List<String> traitFormats() {
        return traitFormats;
    }

    public List<String> sites() {
        return sites;
    }

    public List<String> only() {
        return only;
    }

    public Optional<Path> templates() {
        return Optional.ofNullable(templates);
    }

    public Optional<Path> font() {
        return Optional.ofNullable(font);
    }

    /** Collects the options. */
    public static final class Builder {
        private Paper paper = Paper.A4;
        private @Nullable LabelSheet labels;
        private LabelOrder labelOrder = LabelOrder.PLOT;
        private Route route = Route.ROWS;
        private List<String> traits = List.of();
        private List<String> traitFormats = List.of();
        private List<String> sites = List.of();
        private List<String> only = List.of();
        private @Nullable Path templates;
        private @Nullable Path font;

        private Builder() {}

        /** The paper of every PDF but the labels. */
        public Builder paper(Paper paper) {
            this.paper = paper;
            return this;
        }

        /** The label sheet; without one, the first of {@link LabelSheet#common} that has the paper's size. */
        public Builder labels(LabelSheet labels) {
            this.labels = labels;
            return this;
        }

        public Builder labelOrder(LabelOrder labelOrder) {
            this.labelOrder = labelOrder;
            return this;
        }

        /** The route that the sowing order follows. */
        public Builder route(Route route) {
            this.route = route;
            return this;
        }

        /** The traits that get an empty column in the workbook and on the recording sheets, and a line in the trait file. */
        public Builder traits(List<String> traits) {
            this.traits = List.copyOf(traits);
            return this;
        }

        /**
         * How the Field Book app is to ask for the traits that are not plain numbers, each as {@code NAME=FORMAT}: {@code
         * flowering=date}, {@code rust=1..9} or {@code grain=red/white}.
         */
        public Builder traitFormats(List<String> traitFormats) {
            this.traitFormats = List.copyOf(traitFormats);
            return this;
        }

        /** Limits the kit to the files of these sites, each given by its name or number. */
        public Builder sites(List<String> sites) {
            this.sites = List.copyOf(sites);
            return this;
        }

        /** Limits the kit to these kinds of file, each given as {@code labels.pdf} or as {@code labels}. */
        public Builder only(List<String> only) {
            this.only = List.copyOf(only);
            return this;
        }

        /** A folder whose files take the place of Furrow's templates of the same names. */
        public Builder templates(Path folder) {
            templates = folder;
            return this;
        }

        /** A TrueType font for the characters that Furrow's own font lacks. */
        public Builder font(Path file) {
            font = file;
            return this;
        }

        /** Refuses a trait that is blank, named twice, or named as a column that the field book already has. */
        public PrintOptions build() {
            return new PrintOptions(this);
        }
    }
}
