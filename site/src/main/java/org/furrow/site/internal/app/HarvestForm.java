package org.furrow.site.internal.app;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Adjustment;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Repeats;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Catalogue;
import org.furrow.sheets.DecimalMark;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The analysis form as a request, and as the {@code furrow analyze} command that says the same. */
final class HarvestForm {
    private enum ErrorVariance {
        BY_SITE,
        COMMON
    }

    private final HarvestRequest request;
    private final AnalysisOptions.Builder model;
    private final String command;

    HarvestForm(Form typed, PlansFolder folder, Progress progress) {
        ShellCommand line = ShellCommand.furrow("analyze");
        Optional<String> id = Optional.of(typed.text("id").strip()).filter(text -> !text.isEmpty());
        id.ifPresent(line::word);
        List<Path> sheets = folder.kept(typed.text("upload"));
        sheets.forEach(line::file);
        Options options = new Options(withoutMatchedColumns(typed), line);
        request = HarvestRequest.of(sheets)
                .withId(id.orElse(null))
                .withPlans(folder.path())
                .withLookup(design -> Catalogue.find(design, folder.path(), progress))
                .withDesign(options.text("design").map(TrialKind::of).orElse(null))
                .withColumns(roles(options.each("column")))
                .withTraits(options.each("trait"))
                .withCovariates(options.each("covariate"))
                .withChecks(options.names("checks"))
                .withExcluded(options.names("exclude"))
                .withRepeats(options.choice("repeats", Repeats.class).orElse(null))
                .withAsSown(options.flag("as-sown"))
                .withReadOptions(reading(options));
        model = model(options).progress(progress);
        if (typed.has("adjust") && !typed.hasAny(List.of("compare", "compare-all"))) {
            throw new InputException("--adjust needs pairs to adjust. Tick --compare-all, or fill in --compare.");
        }
        command = line.option("plans", folder.path().toString())
                .option("out", "report")
                .line();
    }

    /** A numeric column is ticked as a trait until it is matched to a role, which happens in the same form. */
    private static Form withoutMatchedColumns(Form form) {
        Map<Role, String> roles = roles(form.all("column"));
        List<String> traits = form.all("trait").stream()
                .filter(trait -> !roles.containsValue(trait))
                .toList();
        return form.with("trait", traits);
    }

    static Map<Role, String> roles(List<String> columns) {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        for (String column : columns) {
            int equals = column.indexOf('=');
            if (equals < 0 || roles.put(Role.of(column.substring(0, equals)), column.substring(equals + 1)) != null) {
                throw new InputException("Each role takes one column, given as ROLE=HEADER, not '" + column + "'.");
            }
        }
        return roles;
    }

    static ReadOptions reading(Options options) {
        return ReadOptions.defaults()
                .withWorksheets(options.each("sheet"))
                .withMissing(options.names("missing"))
                .withDecimalMark(options.choice("decimal", DecimalMark.class).orElse(null))
                .withEncoding(options.parsed("encoding", "an encoding, such as windows-1251", HarvestForm::charset)
                        .orElse(null));
    }

    private static @Nullable Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static AnalysisOptions.Builder model(Options options) {
        return AnalysisOptions.builder()
                .lowerIsBetter(options.each("lower-is-better"))
                .methods(options.names("method"))
                .scope(options.choice("scope", Scope.class).orElse(null))
                .commonResidual(options.choice("residual", ErrorVariance.class).orElse(ErrorVariance.BY_SITE)
                        == ErrorVariance.COMMON)
                .randomEntries(options.flag("random-entries"))
                .compared(options.names("compare").stream().map(Words::tidy).toList())
                .compareAll(options.flag("compare-all"))
                .adjustment(options.choice("adjust", Adjustment.class).orElse(Adjustment.TUKEY))
                .trend(options.names("trend"))
                .contrasts(options.each("contrast"))
                .interblockSlopes(options.flag("interblock-slopes"))
                .standardized(options.flag("standardized"));
    }

    HarvestRequest request() {
        return request;
    }

    AnalysisOptions options() {
        return model.build();
    }

    String command() {
        return command;
    }
}
