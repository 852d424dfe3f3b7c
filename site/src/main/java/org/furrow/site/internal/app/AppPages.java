package org.furrow.site.internal.app;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.furrow.site.internal.Frame.Link;
import org.furrow.site.internal.SiteFile;
import org.furrow.site.internal.catalogue.CataloguePages;
import org.furrow.support.BadInputException;
import org.furrow.templates.Pages;

/** Puts the app's pages, and the catalogue's, in one frame. */
public final class AppPages {
    private static final String SCRIPT = "app.js";

    private final CataloguePages catalogue = new CataloguePages(List.of(
            new Link("Plan", "plan"),
            new Link("Plans", "plans"),
            new Link("Analyse", "analyze"),
            new Link("Select", "select"),
            new Link("Allocate", "allocate")));

    /** A page with nothing but a message. */
    public record Notice(String title, String message) {}

    AppPages() {}

    Reply show(String template, Record content) {
        return show(HttpStatus.OK, template, content);
    }

    /** A form, which is sent back with status 422 if there is a fault in it. */
    Reply form(String template, Record content, String fault) {
        return show(fault.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT, template, content);
    }

    private Reply show(HttpStatus status, String template, Record content) {
        return new Reply.Page(
                status, catalogue.frame("/" + template + ".html").render("app/" + template + ".ftlh", content));
    }

    /** The script, or a file of the catalogue. None of them is read from a folder. */
    Reply fixed(String path) {
        SiteFile file = path.equals(SCRIPT)
                ? new SiteFile(SCRIPT, Pages.source("app/" + SCRIPT))
                : catalogue
                        .file(path)
                        .orElseThrow(() -> Refusal.notFound("There is no page at this address. Check its spelling."));
        return new Reply.Page(HttpStatus.OK, file);
    }

    /** The page for whatever stopped a request. */
    Reply explain(Throwable fault) {
        String message = Objects.requireNonNullElse(fault.getMessage(), "");
        if (fault instanceof Refusal refusal) {
            return notice(
                    refusal.status(), refusal.status() == HttpStatus.NOT_FOUND ? "Not found" : "Refused", message);
        }
        if (fault instanceof BadInputException) {
            return notice(HttpStatus.UNPROCESSABLE_CONTENT, "That cannot be done", message);
        }
        if (fault instanceof UncheckedIOException || fault instanceof IOException) {
            return notice(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "A file could not be used",
                    message + ". Check that the disk has room, and that you may write there.");
        }
        if (fault instanceof OutOfMemoryError) {
            return notice(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "Out of memory",
                    "Start Furrow with more, such as FURROW_JAVA_OPTIONS=-Xmx4g, and try again.");
        }
        System.getLogger(AppPages.class.getName()).log(System.Logger.Level.ERROR, "A request failed", fault);
        return notice(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "A fault in Furrow",
                "This is no mistake of yours. The terminal in which Furrow runs has the details to report.");
    }

    private Reply notice(HttpStatus status, String title, String message) {
        return show(status, "notice", new Notice(title, message));
    }

    /** The result of a step, or else what {@code otherwise} makes of the message about the user's input. */
    static <T> T attempt(Supplier<T> step, Function<String, T> otherwise) {
        try {
            return step.get();
        } catch (BadInputException fault) {
            return otherwise.apply(String.valueOf(fault.getMessage()));
        }
    }
}
