package org.furrow.templates;

import static org.furrow.templates.internal.report.SavedReport.MEANS;
import static org.furrow.templates.internal.report.SavedReport.PAGE;
import static org.furrow.templates.internal.report.SavedReport.RESULTS;
import static org.furrow.templates.internal.report.SavedReport.WORKBOOK;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.ResultsFile;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.OutputFolder;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.report.MeansCsv;
import org.furrow.templates.internal.report.PageLayout;
import org.furrow.templates.internal.report.ReportWorkbook;
import org.furrow.templates.internal.report.SavedReport;
import org.furrow.templates.internal.report.TerminalSummary;

/** The report of an analysis: a page to read and print, a workbook to pass round, and every mean as CSV. */
public final class Report {
    private Report() {}

    /** One self-contained page. Of a large trial it shows the best entries and the checks. */
    public static String html(Findings findings) {
        return Templates.builtIn().render("report/report.ftlh", PageLayout.of(findings));
    }

    /** The recommended results in short, as lines of plain text for a terminal. Its {@link #warnings} come apart. */
    public static String summary(Findings findings) {
        return TerminalSummary.of(findings);
    }

    /** The warnings to go with the {@link #summary}. Where that is cut short, many alike are folded into one. */
    public static List<String> warnings(Findings findings) {
        return TerminalSummary.warnings(findings);
    }

    /** The table of entries by traits, and each trait's recommended analysis, as xlsx. */
    public static byte[] workbook(Findings findings) {
        return ReportWorkbook.of(findings);
    }

    /** Every mean of every result, unrounded, as UTF-8 CSV. */
    public static byte[] meansCsv(Findings findings) {
        return MeansCsv.of(findings);
    }

    /**
     * Refuses before the analysis a folder that {@link #write} would refuse after it, or whose report would replace one
     * of the sheets that are analysed.
     *
     * @throws InputException naming the file that is in the way
     */
    public static void checkFolder(Path folder, List<Path> sheets) {
        OutputFolder.at(folder, SavedReport::recognizes, InputException::new)
                .requireRoom(List.of(PAGE, MEANS, RESULTS, WORKBOOK), sheets);
    }

    /**
     * Writes {@code report.html}, {@code means.csv}, {@code results.json} and {@code results.xlsx}, and creates the
     * folder if need be. An earlier report is replaced only when all the new files are whole, and the page comes last.
     *
     * @return the files, in that order
     * @throws InputException if a file of one of those names is there that is not as Furrow wrote it
     */
    public static List<Path> write(Findings findings, Path folder) {
        // The page takes as long as the rest together, so two cores share the work evenly.
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.<Supplier<Map<String, byte[]>>>of(
                        () -> ImmutableMap.of(
                                MEANS,
                                meansCsv(findings),
                                RESULTS,
                                utf8(ResultsFile.json(findings) + "\n"),
                                WORKBOOK,
                                workbook(findings)),
                        () -> Map.of(PAGE, utf8(html(findings))))
                .parallel()
                .map(Supplier::get)
                .toList()
                .forEach(files::putAll);
        OutputFolder.at(folder, SavedReport::recognizes, InputException::new).write(files);
        return List.of(folder.resolve(PAGE), folder.resolve(MEANS), folder.resolve(RESULTS), folder.resolve(WORKBOOK));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
