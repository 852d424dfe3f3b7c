package org.furrow.templates.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.support.files.OutputFolder;

/** The files of a report, and their form in release 0.1.0, by which they are known where they have no checksums. */
public final class SavedReport {
    public static final String PAGE = "report.html";
    public static final String MEANS = "means.csv";
    public static final String RESULTS = "results.json";
    public static final String WORKBOOK = "results.xlsx";

    private static final String PAGE_FORM = "\\s*<!DOCTYPE html>.*/\\* Furrow's base stylesheet.*"
            + "<footer>Made by Furrow for .* is in means\\.csv\\.</footer>\\s*</body>\\s*</html>\\s*";
    private static final String RESULTS_FORM =
            "\\{\"format\":1,\"id\":\"[^\n]*\",\"design\":\"[a-z-]+\",\"covariates\":\\[[^\n]*]}\n";
    private static final String MEANS_HEADER = "trait,scope,site,method,recommended,rank,entry,check,plots,mean,se,"
            + "lower,upper,predicted,effect,effect_se,best_check,difference,difference_se,p,ahead,groups\n";

    /** Text, flags and numbers. A spreadsheet that saves the file writes its flags or its whole numbers otherwise. */
    private static final String MEANS_ROW = "T,T,T,T,F,\\d+,T,F,\\d+,N,N,N,N,F,N,N,T,N,N,N,F?,T\n"
            .replace("T", "(?:(?:\"[^\"]*+\")++|[^,\"\n]*+)")
            .replace("F", "(?:true|false)")
            .replace("N", "(?:-?\\d+\\.\\d+(?:E-?\\d+)?)?");

    private SavedReport() {}

    public static boolean recognizes(String name, Path file) throws IOException {
        return switch (name) {
            case PAGE -> OutputFolder.endsMatch(file, PAGE_FORM);
            case RESULTS -> OutputFolder.endsMatch(file, RESULTS_FORM);
            case WORKBOOK -> false;
            default -> OutputFolder.endsMatch(file, "\uFEFF?" + MEANS_HEADER + ".*") && holdsOnlyMeans(file);
        };
    }

    private static boolean holdsOnlyMeans(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        Matcher row = Pattern.compile(MEANS_ROW).matcher(text);
        int end = text.indexOf('\n') + 1;
        while (row.region(end, text.length()).lookingAt()) {
            end = row.end();
        }
        return end == text.length();
    }
}
