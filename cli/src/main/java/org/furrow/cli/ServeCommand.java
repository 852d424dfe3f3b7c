package org.furrow.cli;

import java.util.concurrent.CountDownLatch;
import org.furrow.site.WebApp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furrow serve}: runs the local web app until it is stopped. */
@Command(
        name = "serve",
        description = "Look up designs, make plans and analyse harvests in a browser, on this computer only.",
        footer = {"%nExamples:", "  furrow serve", "  furrow serve --port 0 --plans trials/plans"})
final class ServeCommand extends FurrowCommand {
    @Option(
            names = "--port",
            paramLabel = "P",
            order = 1,
            description = "The port; 0 for any free one (default: 8418).")
    int port = 8418;

    @Mixin
    PlansOption plans = new PlansOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    record Serving(String url, int port, String plans) {}

    @Override
    public Integer call() {
        try (WebApp app = WebApp.start(plans.folder, port, plugins.analyses())) {
            Serving serving = new Serving(
                    app.address().toString(),
                    app.address().getPort(),
                    plans.folder.toAbsolutePath().normalize().toString());
            if (json) {
                printJson(serving);
            } else {
                out().println("Furrow is at " + serving.url());
                out().println("Plans are kept in " + serving.plans());
                out().println("Open the address in a browser. Press Ctrl+C here to stop.");
            }
            out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
