package org.furrow.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.Analyses;
import org.furrow.analyzer.Analysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where third parties' analyses are. The working directory is never searched, because a plugin is code. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = FurrowCommand.AFTER_DECLARED + 2,
            description = "A folder of analysis jars (default: plugins, where Furrow is installed).")
    @Nullable
    Path folder;

    List<Analysis> analyses() {
        if (folder != null) {
            return Analyses.withPlugins(folder);
        }
        String home = System.getProperty("furrow.home");
        return home != null && Files.isDirectory(Path.of(home, "plugins"))
                ? Analyses.withPlugins(Path.of(home, "plugins"))
                : Analyses.onClassPath();
    }
}
