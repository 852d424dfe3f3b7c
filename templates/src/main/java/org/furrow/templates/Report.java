package org.furrow.templates;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.ResultsFile;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.AtomicFiles;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.report.MeansCsv;
import org.furrow.templates.internal.report.PageLayout;

/** The report of an analysis: a page to read and print, and every mean as CSV. */
public final class Report {
    private Report() {}

    /** One self-contained page. Of a large trial it shows the best entries and the checks. */
    public static String html(Findings findings) {
        return Templates.builtIn().render("report/report.ftlh", PageLayout.of(findings));
    }

    /** Every mean of every result, unrounded, as UTF-8 CSV. */
    public static byte[] meansCsv(Findings findings) {
        return MeansCsv.of(findings);
    }

    /**
     * Writes {@code report.html}, {@code means.csv} and {@code results.json}, and creates the folder if need be. An
     * earlier report is replaced only when all the new files are whole.
     *
     * @return the three files, the page first
     */
    public static List<Path> write(Findings findings, Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file. Name a folder for the report.");
        }
        Path page = folder.resolve("report.html");
        Path means = folder.resolve("means.csv");
        Path results = folder.resolve("results.json");
        // The means go first: a spreadsheet that holds them open can refuse the move, and then nothing has changed.
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(means, meansCsv(findings));
        files.put(page, html(findings).getBytes(StandardCharsets.UTF_8));
        files.put(results, (ResultsFile.json(findings) + "\n").getBytes(StandardCharsets.UTF_8));
        AtomicFiles.writeAll(files);
        return List.of(page, means, results);
    }
}
