package org.furrow.site;

import java.nio.file.Path;
import org.furrow.analyzer.Analyses;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own app, on a free port, with no plans. */
@Timeout(180)
abstract class ServedTest {
    @TempDir
    Path folder;

    Path plans;
    WebApp app;
    Visitor visitor;

    @BeforeEach
    void serve() {
        plans = folder.resolve("plans");
        app = WebApp.start(plans, 0, Analyses.onClassPath());
        visitor = new Visitor(app);
    }

    @AfterEach
    void stop() {
        app.close();
    }
}
