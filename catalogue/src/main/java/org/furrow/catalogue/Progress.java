package org.furrow.catalogue;

/**
 * Hears how far long work has come. It may be called from any thread, and cancels the work by throwing {@link
 * java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface Progress {
    /** Ignores every report. */
    Progress NONE = (stage, fraction) -> {};

    /** Reports that {@code fraction} (0 to 1) of the named stage is done. */
    void report(String stage, double fraction);
}
