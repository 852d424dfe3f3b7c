package org.furrow.cli;

import java.io.PrintWriter;
import org.furrow.analyzer.Findings;
import org.furrow.templates.Report;

/** Prints the summary of an analysis. Warnings are left to the command. */
final class FindingsSummary {
    private FindingsSummary() {}

    static void print(Findings findings, PrintWriter out) {
        out.print(Report.summary(findings));
    }
}
