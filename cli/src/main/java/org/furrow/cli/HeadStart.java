package org.furrow.cli;

import java.util.ServiceConfigurationError;
import org.furrow.analyzer.Analyses;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.support.algebra.Kernels;

/** Prepares an analysis on a second core, while the first reads the command line and the sheet. */
final class HeadStart {
    private HeadStart() {}

    static void begin() {
        Thread thread = new Thread(HeadStart::prepare, "head-start");
        thread.setDaemon(true);
        thread.start();
    }

    private static void prepare() {
        // The command does these in the same order, so neither thread can wait for a class that waits for it.
        HarvestRequest.declarations();
        try {
            Analyses.onClassPath();
        } catch (ServiceConfigurationError | LinkageError e) {
            // The command meets the same fault, and explains it.
            return;
        }
        Kernels.warmUp();
    }
}
