package org.furrow.templates;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.furrow.support.options.Options;
import org.furrow.support.options.Settings;
import org.furrow.templates.internal.kit.TraitNames;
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

    private final Values values;

    private static final class Values extends Settings<Values> {
        Paper paper = Paper.A4;

        @Nullable
        LabelSheet labels;

        LabelOrder labelOrder = LabelOrder.PLOT;
        Route route = Route.ROWS;
        List<String> traits = List.of();
        List<String> traitFormats = List.of();
        List<String> sites = List.of();
        List<String> only = List.of();

        @Nullable
        Path templates;

        @Nullable
        Path font;
    }

    private PrintOptions(Values values) {
        this.values = values;
    }

    /** Starts from every file, on A4, with no traits. */
    public static Builder builder() {
        return new Builder();
    }

    /** The options that fill a builder, for Furrow's command line and web app. No promise covers this method. */
    public static Options<Builder, ?> declarations() {
        return new PrintDeclarations();
    }

    public Paper paper() {
        return values.paper;
    }

    public LabelSheet labels() {
        return values.labels != null
                ? values.labels
                : LabelSheet.common().stream()
                        .filter(sheet -> sheet.paper() == values.paper)
                        .findFirst()
                        .orElseThrow();
    }

    public LabelOrder labelOrder() {
        return values.labelOrder;
    }

    public Route route() {
        return values.route;
    }

    public List<String> traits() {
        return values.traits;
    }

    public List<String> traitFormats() {
        return values.traitFormats;
    }

    public List<String> sites() {
        return values.sites;
    }

    public List<String> only() {
        return values.only;
    }

    public Optional<Path> templates() {
        return Optional.ofNullable(values.templates);
    }

    public Optional<Path> font() {
        return Optional.ofNullable(values.font);
    }

    /** Collects the options. */
    public static final class Builder {
        private Values values = new Values();

        private Builder() {}

        /** The paper of every PDF but the labels. */
        public Builder paper(Paper paper) {
            return set(to -> to.paper = paper);
        }

        /** The label sheet; without one, the first of {@link LabelSheet#common} that has the paper's size. */
        public Builder labels(LabelSheet labels) {
            return set(to -> to.labels = labels);
        }

        public Builder labelOrder(LabelOrder labelOrder) {
            return set(to -> to.labelOrder = labelOrder);
        }

        /** The route that the sowing order follows. */
        public Builder route(Route route) {
            return set(to -> to.route = route);
        }

        /** The traits that get an empty column in the workbook and on the recording sheets, and a line in the trait file. */
        public Builder traits(List<String> traits) {
            return set(to -> to.traits = List.copyOf(traits));
        }

        /**
         * How the Field Book app is to ask for the traits that are not plain numbers, each as {@code NAME=FORMAT}: {@code
         * flowering=date}, {@code rust=1..9} or {@code grain=red/white}.
         */
        public Builder traitFormats(List<String> traitFormats) {
            return set(to -> to.traitFormats = List.copyOf(traitFormats));
        }

        /** Limits the kit to the files of these sites, each given by its name or number. */
        public Builder sites(List<String> sites) {
            return set(to -> to.sites = List.copyOf(sites));
        }

        /** Limits the kit to these kinds of file, each given as {@code labels.pdf} or as {@code labels}. */
        public Builder only(List<String> only) {
            return set(to -> to.only = List.copyOf(only));
        }

        /** A folder whose files take the place of Furrow's templates of the same names. */
        public Builder templates(Path folder) {
            return set(to -> to.templates = folder);
        }

        /** A TrueType font for the characters that Furrow's own font lacks. */
        public Builder font(Path file) {
            return set(to -> to.font = file);
        }

        /** Refuses a trait that is blank, named twice, or named as a column that the field book already has. */
        public PrintOptions build() {
            return new PrintOptions(values.with(to -> to.traits = TraitNames.checked(to.traits)));
        }

        Paper paper() {
            return values.paper;
        }

        private Builder set(Consumer<Values> change) {
            values = values.with(change);
            return this;
        }
    }
}
