package org.furrow.templates.internal.pdf;

import java.util.function.Supplier;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Keeps PDFBox from reading every font on the computer, and from leaving a list of them in the user's home folder, when
 * the layout engine sets up standard fonts that Furrow never prints. Other users of PDFBox are served as before.
 */
final class SystemFonts implements FontMapper {
    private static final ThreadLocal<Boolean> HIDDEN = ThreadLocal.withInitial(() -> false);

    static {
        FontMappers.set(new SystemFonts(FontMappers.instance()));
    }

    private final FontMapper usual;

    private SystemFonts(FontMapper usual) {
        this.usual = usual;
    }

    static <T> T hiddenFrom(Supplier<T> work) {
        HIDDEN.set(true);
        try {
            return work.get();
        } finally {
            HIDDEN.remove();
        }
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return HIDDEN.get() ? new FontMapping<>(null, false) : usual.getFontBoxFont(name, descriptor);
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return usual.getTrueTypeFont(name, descriptor);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return usual.getCIDFont(name, descriptor, system);
    }
}
