package org.furrow.templates.internal.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.internal.AtomicFiles;
import org.furrow.sheets.Sheets;
import org.furrow.templates.KitResult;
import org.furrow.templates.internal.Templates;

/** Makes the files of one plan's field kit. */
public final class Kit {
    private Kit() {}

    /** Writes the web page and the field book of the whole plan and of each site. */
    public static KitResult write(Plan plan, Path folder) {
        Portion whole = Portion.whole(plan);
        List<Portion> portions = new ArrayList<>(List.of(whole));
        if (plan.sites().size() > 1) {
            portions.addAll(whole.bySite());
        }
        List<Path> written = new ArrayList<>();
        List<Path> kept = new ArrayList<>();
        for (Portion portion : portions) {
            Path page = folder.resolve(portion.fileName(Document.PLAN_HTML));
            String html = Templates.builtIn().render("kit/plan.ftlh", PlanPage.web(portion, List.of()));
            AtomicFiles.write(page, html.getBytes(StandardCharsets.UTF_8));
            written.add(page);
            Path book = folder.resolve(portion.fileName(Document.FIELD_BOOK_CSV));
            byte[] csv = Sheets.csv(
                    FieldBookRow.HEADERS,
                    portion.plan().fieldBook().stream().map(FieldBookRow::cells).toList());
            if (differs(book, csv)) {
                kept.add(book);
            } else {
                AtomicFiles.write(book, csv);
                written.add(book);
            }
        }
        return new KitResult(
                written,
                kept,
                kept.stream()
                        .map(file -> file + " has been changed and may hold data, so it was kept.")
                        .toList());
    }

    private static boolean differs(Path file, byte[] content) {
        try {
            return Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }
}
