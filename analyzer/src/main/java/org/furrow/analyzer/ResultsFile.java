package org.furrow.analyzer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import org.furrow.analyzer.internal.saved.SavedResults;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Structure;

/** Writes findings as JSON. A number that does not apply is left out of an object, and is null in a table's row. */
public final class ResultsFile {

    private final JsonGenerator json;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private ResultsFile(JsonGenerator json) {
        this.json = json;
    }

    /** The content of {@code results.json}, on one line. */
    public static String json(Findings findings) {
        StringWriter text = new StringWriter();
        write(findings, text);
        return text.toString();
    }

    /** Writes the same piece by piece, which large findings need, and leaves the writer open. */
    public static void write(Findings findings, Writer writer) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(writer)) {
            new ResultsFile(json).findings(findings);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the results", e);
        }
    }

    private void findings(Findings findings) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", SavedResults.FORMAT);
        json.writeStringField("id", findings.harvest().id());
        json.writeStringField("design", findings.harvest().kind().label());
        reading(findings.harvest().reading());
        Structure structure = findings.harvest().structure();
        if (structure.isFactorial()) {
            texts(
                    "factors",
                    structure.factors().stream()
                            .map(Structure.TreatmentFactor::name)
                            .toList());
        }
        texts(
                "covariates",
                findings.harvest().covariates().stream().map(Variate::name).toList());
        texts("warnings", Warnings.withLostAndSkipped(findings));
        objects("environments", findings.harvest().environments(), environment -> {
            json.writeStringField("name", environment.name());
            text("site", environment.site());
            text("year", environment.year());
            text("trial", environment.trial());
            json.writeStringField("design", environment.kind().label());
        });
        objects("excluded", findings.harvest().excluded(), this::plot);
        objects("sownDifferently", findings.harvest().sownDifferently(), resown -> {
            plot(resown.plot());
            json.writeStringField("planned", resown.planned());
        });
        json.writeArrayFieldStart("results");
        for (Section section : findings.sections()) {
            // A program that knows only the design's own methods finds them where they always were.
            for (Result result : section.results().stream()
                    .sorted(Comparator.comparing(Result::supersedes))
                    .toList()) {
                result(section, result, result.equals(section.results().get(0)));
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("skipped");
        for (Section section : findings.sections()) {
            for (Section.Skipped skipped : section.skipped()) {
                json.writeStartObject();
                place(section);
                texts("methods", skipped.methods());
                json.writeStringField("reason", skipped.reason());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void reading(SheetReading reading) throws IOException {
        json.writeObjectFieldStart("reading");
        text("description", reading.design());
        texts("warnings", reading.warnings());
        objects("columns", reading.columns(), column -> {
            json.writeStringField("header", column.header());
            text("part", column.part());
            text("reason", column.reason());
        });
        texts("notes", reading.notes());
        json.writeEndObject();
    }

    private void place(Section section) throws IOException {
        json.writeStringField("trait", section.trait());
        json.writeStringField("scope", section.scope().label());
        text("site", section.site());
    }

    private void result(Section section, Result result, boolean recommended) throws IOException {
        json.writeStartObject();
        place(section);
        json.writeStringField("method", result.method());
        json.writeBooleanField("recommended", recommended);
        text("recommendation", recommended ? section.recommendation() : "");
        text("finding", result.finding());
        text("model", result.model());
        text("transform", result.scale().name());
        json.writeBooleanField("entriesRandom", result.predicted());
        variances("variances", "varianceErrors", result.variances());
        if (!result.residualBySite().isEmpty()) {
            variances("residualBySite", "residualBySiteErrors", result.residualBySite());
        }
        if (!result.correlations().isEmpty()) {
            named("correlations", result.correlations(), figure -> number(figure.key(), figure.value()));
        }
        objects("anova", result.anova(), this::anova);
        named("slopes", result.slopes(), slope -> number(slope.covariate(), slope.value()));
        objects("slopeTests", result.slopes(), slope -> {
            json.writeStringField("covariate", slope.covariate());
            number("slope", slope.value());
            number("se", slope.se());
            number("df", slope.df());
            number("p", slope.p());
        });
        named("figures", result.figures(), (Figure figure) -> number(figure.key(), figure.value()));
        objects("means", result.means(), mean -> mean(mean, result.scale()));
        named("tables", result.tables(), this::table);
        objects("lost", section.lost(), this::plot);
        objects(
                "suspects",
                result.residuals().stream().filter(Residual::suspect).toList(),
                residual -> {
                    plot(residual.plot());
                    number("value", residual.value());
                    number("fitted", residual.fitted());
                    number("studentized", residual.studentized());
                });
        texts("notes", result.notes());
        texts("warnings", result.warnings());
        json.writeEndObject();
    }

    private void variances(String values, String errors, List<Variance> variances) throws IOException {
        named(values, variances, variance -> number(variance.name(), variance.value()));
        named(errors, variances, variance -> number(variance.name(), variance.se()));
    }

    private void anova(AnovaLine line) throws IOException {
        json.writeStringField("table", line.table());
        json.writeStringField("source", line.source());
        flag("part", line.part());
        json.writeNumberField("df", line.df());
        number("ss", line.ss());
        number("ms", line.ms());
        number("f", line.f());
        number("p", line.p());
        text("expected", line.expected());
    }

    private void mean(EntryMean mean, Scale scale) throws IOException {
        json.writeStringField("entry", mean.entry());
        flag("check", mean.check());
        json.writeNumberField("plots", mean.plots());
        count("environments", mean.environments());
        count("years", mean.years());
        number("mean", mean.mean());
        number("se", mean.se());
        number("lower", mean.lower());
        number("upper", mean.upper());
        number("effect", mean.effect());
        number("effectSe", mean.effectSe());
        text("letters", mean.letters());
        if (scale.isTransformed()) {
            json.writeObjectFieldStart("backTransformed");
            number("mean", scale.back(mean.mean()));
            number("lower", scale.back(mean.lower()));
            number("upper", scale.back(mean.upper()));
            json.writeEndObject();
        }
        EntryMean.VersusCheck versus = mean.versusCheck();
        if (versus != null) {
            json.writeObjectFieldStart("versusCheck");
            json.writeStringField("check", versus.check());
            number("difference", versus.difference());
            number("se", versus.se());
            number("p", versus.p());
            json.writeBooleanField("better", versus.better());
            json.writeEndObject();
        }
    }

    private void table(ResultTable table) throws IOException {
        json.writeObjectFieldStart(table.key());
        json.writeStringField("title", table.title());
        texts("columns", table.columns().stream().map(ResultTable.Column::key).toList());
        objects("rows", table.rows(), row -> {
            json.writeStringField("label", row.label());
            text("letters", row.letters());
            json.writeArrayFieldStart("values");
            for (double value : row.values()) {
                if (Double.isFinite(value)) {
                    json.writeNumber(value);
                } else {
                    json.writeNull();
                }
            }
            json.writeEndArray();
        });
        json.writeEndObject();
    }

    private void plot(HarvestPlot plot) throws IOException {
        json.writeStringField("site", plot.site());
        json.writeStringField("plot", plot.label());
        json.writeStringField("entry", plot.entry());
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private <T> void named(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeObjectFieldStart(name);
        for (T item : items) {
            fields.write(item);
        }
        json.writeEndObject();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }

    private void text(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    private void count(String name, int count) throws IOException {
        if (count > 0) {
            json.writeNumberField(name, count);
        }
    }

    private void flag(String name, boolean set) throws IOException {
        if (set) {
            json.writeBooleanField(name, true);
        }
    }

    private void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        }
    }
}
