package org.furrow.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.furrow.catalogue.Progress;
import org.furrow.generator.Catalogue;
import org.furrow.generator.DesignProfile;
import org.furrow.generator.Pool;
import org.furrow.generator.Verification;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "catalogue",
        description = "Look up designs and their measures.",
        footer = {"%nExample:", "  furrow catalogue best --treatments 12 --replicates 3"},
        subcommands = {
            CatalogueCommand.Best.class,
            CatalogueCommand.ListDesigns.class,
            CatalogueCommand.Show.class,
            CatalogueCommand.Verify.class,
            CatalogueCommand.RebuildStored.class
        })
final class CatalogueCommand extends FurrowCommand {
    private static OptionalInt optional(@Nullable Integer count) {
        return count == null ? OptionalInt.empty() : OptionalInt.of(count);
    }

    /** Does a command's work, and prints the answer as JSON or as text. */
    private static <T extends Record> T answer(
            FurrowCommand command, Function<Progress, T> work, BiConsumer<T, PrintWriter> text) {
        T answer = command.withProgress(work);
        if (command.json) {
            command.printJson(answer);
        } else {
            text.accept(answer, command.out());
        }
        return answer;
    }

    private static int show(FurrowCommand command, Function<Progress, DesignProfile> lookUp) {
        DesignProfile profile = answer(command, lookUp, DesignText::print);
        command.warn(command.json ? List.of() : profile.warnings());
        return 0;
    }

    @Command(
            name = "best",
            description = "The best design in blocks of two plots for a size, and whether it is proved best.",
            footer = {"%nExample:", "  furrow catalogue best --treatments 12 --replicates 3"})
    static final class Best extends FurrowCommand {
        @Option(names = "--treatments", required = true, paramLabel = "N", description = "How many treatments.")
        int treatments;

        @Option(names = "--replicates", required = true, paramLabel = "R", description = "Plots of each treatment.")
        int replicates;

        @Option(
                names = "--pool",
                paramLabel = "classic|all",
                description =
                        "classic looks only at circulant and partially balanced designs, as the 1954 tables did. all (the default) adds searched designs.")
        Pool pool = Pool.ALL;

        @Option(
                names = "--effort",
                paramLabel = "E",
                description = "Search E times as long as usual, unless the best is proved (default: 1).")
        int effort = 1;

        @Override
        public Integer call() {
            return show(
                    this,
                    progress -> Catalogue.profile(Catalogue.best(treatments, replicates, pool, effort, progress)));
        }
    }

    @Command(
            name = "show",
            description = "The blocks and measures of any design.",
            footer = {"%nExamples:", "  furrow catalogue show circulant-7-1.2", "  furrow catalogue show lattice-49-2"})
    static final class Show extends FurrowCommand {
        @Parameters(paramLabel = "DESIGN_ID", description = "The design's ID.")
        String id;

        @Mixin
        PlansOption plans = new PlansOption();

        @Override
        public Integer call() {
            return show(this, progress -> Catalogue.profile(Catalogue.design(id, plans.folder, progress)));
        }
    }

    @Command(
            name = "list",
            description = "The two-plot designs for a number of treatments, best first, and its lattices.",
            footer = {"%nExample:", "  furrow catalogue list --treatments 16 --replicates 5"})
    static final class ListDesigns extends FurrowCommand {
        @Option(names = "--treatments", required = true, paramLabel = "N", description = "How many treatments.")
        int treatments;

        @Option(
                names = "--replicates",
                paramLabel = "R",
                description = "Plots of each treatment (default: every number in turn).")
        @Nullable
        Integer replicates;

        @Option(
                names = "--limit",
                paramLabel = "K",
                description =
                        "The most designs for one number of replicates (default: all with --replicates, else 10).")
        @Nullable
        Integer limit;

        @Override
        public Integer call() {
            int most = limit != null ? limit : replicates != null ? Integer.MAX_VALUE : 10;
            answer(
                    this,
                    progress -> Catalogue.list(treatments, optional(replicates), most, progress),
                    CatalogueText::print);
            return 0;
        }
    }

    @Command(
            name = "verify",
            description =
                    "Recompute the tables of Zoellner and Kempthorne (1954), and fail if a difference is unexplained.",
            footer = {"%nExample:", "  furrow catalogue verify"})
    static final class Verify extends FurrowCommand {
        @Override
        public Integer call() {
            Verification verification = answer(this, progress -> Catalogue.verify(), CatalogueText::print);
            return verification.passed() ? 0 : 1;
        }
    }

    @Command(
            name = "rebuild",
            description =
                    "For maintainers: search every stored size again, and add what is better to a catalogue file.",
            footer = {"%nExample:", "  furrow catalogue rebuild two-plot.txt --treatments 20 --effort 5"})
    static final class RebuildStored extends FurrowCommand {
        record Rebuilt(String file, int designs, List<String> added) {}

        @Parameters(paramLabel = "FILE", description = "The catalogue file. Nothing is ever taken out of it.")
        Path file;

        @Option(names = "--treatments", paramLabel = "N", description = "Only the sizes with this many treatments.")
        @Nullable
        Integer treatments;

        @Option(names = "--effort", paramLabel = "E", description = "Search E times as long as usual (default: 1).")
        int effort = 1;

        @Override
        public Integer call() {
            answer(this, this::rebuild, (rebuilt, out) -> {
                rebuilt.added().forEach(out::println);
                out.println("Added " + Words.count(rebuilt.added().size(), "design") + "; " + file + " now has "
                        + rebuilt.designs() + ".");
            });
            return 0;
        }

        private Rebuilt rebuild(Progress progress) {
            List<String> added = new ArrayList<>();
            int designs = Catalogue.rebuild(file, optional(treatments), effort, progress, added::add);
            return new Rebuilt(file.toString(), designs, added);
        }
    }
}
