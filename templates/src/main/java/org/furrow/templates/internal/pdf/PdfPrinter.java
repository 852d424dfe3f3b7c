package org.furrow.templates.internal.pdf;

import com.google.common.base.Splitter;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Makes PDFs, on every core. Furrow's own are drawn directly; a user's templates go through the layout engine, which
 * knows CSS and is several times slower.
 *
 * <p>Each method takes the {@code id} that stands at the foot of a page, and reports the share of its work that is {@code
 * done}.
 */
public final class PdfPrinter {
    private static final Splitter PARTS = Splitter.on("<!--part-->");
    /** A longer document waits in a temporary file until it is saved. */
    private static final long MOST_BYTES_IN_MEMORY = 16 << 20;

    private final Supplier<Typeface> typeface;
    private final Map<HashCode, PdfPart> known = new ConcurrentHashMap<>();

    /** The fonts are asked for when the first document is printed. */
    public PdfPrinter(Supplier<Typeface> typeface) {
        this.typeface = typeface;
    }

    public void print(DrawnDocument drawn, String id, DoubleConsumer done, OutputStream out) throws IOException {
        List<List<DrawnPage>> pages =
                inParallel(drawn.sections(), section -> section.pages().get(), done);
        try (PDDocument document = emptyDocument()) {
            PdfBinding binding = new PdfBinding(document, typeface.get());
            for (int i = 0; i < pages.size(); i++) {
                binding.add(drawn.sections().get(i).heading(), pages.get(i));
            }
            if (drawn.hasFooter()) {
                binding.addFooters(id);
            }
            binding.save(drawn.title(), out);
        }
    }

    /**
     * The comment {@code <!--part-->} starts a part, which begins a new page and is laid out by itself after all that
     * precedes the first such comment. A part that two documents share is laid out once.
     */
    public void print(String html, String id, DoubleConsumer done, OutputStream out) throws IOException {
        List<String> pieces = PARTS.splitToList(html);
        String head = pieces.size() == 1 ? "" : pieces.get(0);
        List<String> bodies = pieces.size() == 1 ? pieces : pieces.subList(1, pieces.size());
        List<PdfPart> parts = inParallel(bodies, body -> part(head + body), done);
        try (PDDocument document = emptyDocument()) {
            PdfBinding binding = new PdfBinding(document, typeface.get());
            for (PdfPart part : parts) {
                binding.add(part);
            }
            if (parts.get(0).hasFooter()) {
                binding.addFooters(id);
            }
            binding.save(parts.get(0).title(), out);
        }
    }

    private static PDDocument emptyDocument() {
        return new PDDocument(MemoryUsageSetting.setupMixed(MOST_BYTES_IN_MEMORY).streamCache);
    }

    private static <T, R> List<R> inParallel(List<T> pieces, Function<T, R> work, DoubleConsumer done) {
        AtomicInteger finished = new AtomicInteger();
        return pieces.parallelStream()
                .map(piece -> {
                    R result = work.apply(piece);
                    done.accept((double) finished.incrementAndGet() / pieces.size());
                    return result;
                })
                .toList();
    }

    private PdfPart part(String html) {
        HashCode key = Hashing.sha256().hashUnencodedChars(html);
        PdfPart part = known.get(key);
        if (part == null) {
            part = PdfPart.of(html, typeface.get());
            known.put(key, part);
        }
        return part;
    }
}
