package org.furrow.templates.internal.kit;

/** The kinds of file in a field kit. */
enum Document {
    PLAN_HTML("plan", "html"),
    FIELD_BOOK_CSV("fieldbook", "csv");

    private final String stem;
    private final String extension;

    Document(String stem, String extension) {
        this.stem = stem;
        this.extension = extension;
    }

    String stem() {
        return stem;
    }

    String extension() {
        return extension;
    }
}
