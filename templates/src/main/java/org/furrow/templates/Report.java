package org.furrow.templates;

import static org.furrow.templates.internal.report.SavedReport.MEANS;
import static org.furrow.templates.internal.report.SavedReport.PAGE;
import static org.furrow.templates.internal.report.SavedReport.RESULTS;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.ResultsFile;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.OutputFolder;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.report.MeansCsv;
import org.furrow.templates.internal.report.PageLayout;
import org.furrow.templates.internal.report.SavedReport;
import org.furrow.templates.internal.report.TerminalSummary;

/** The report of an analysis: a page to read and print, and every mean as CSV. */
public final class Report {
    private Report() {}

    /** One self-contained page. Of a large trial it shows the best entries and the checks. */
    public static String html(Findings findings) {
        return Templates.builtIn().render("report/report.ftlh", PageLayout.of(findings));
    }

    /** The recommended results in short, as lines of plain text for a terminal. It leaves out the warnings. */
    public static String summary(Findings findings) {
        return TerminalSummary.of(findings);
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
                .requireRoom(List.of(PAGE, MEANS, RESULTS), sheets);
    }

    /**
     * Writes {@code report.html}, {@code means.csv} and {@code results.json}, and creates the folder if need be. An
     * earlier report is replaced only when all the new files are whole, and the page comes last.
     *
     * @return the three files, the page first
     * @throws InputException if a file of one of those names is there that is not as Furrow wrote it
     */
    public static List<Path> write(Findings findings, Path folder) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(MEANS, meansCsv(findings));
        files.put(RESULTS, (ResultsFile.json(findings) + "\n").getBytes(StandardCharsets.UTF_8));
        files.put(PAGE, html(findings).getBytes(StandardCharsets.UTF_8));
        OutputFolder.at(folder, SavedReport::recognizes, InputException::new).write(files);
        return List.of(folder.resolve(PAGE), folder.resolve(MEANS), folder.resolve(RESULTS));
    }
}
