package org.furrow.cli;

import java.nio.file.Path;
import org.furrow.site.CatalogueSite;
import org.furrow.support.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "site",
        description = "Write the catalogue as web pages that work from a folder or any web host.",
        footer = {"%nExample:", "  furrow site --out catalogue-site"})
final class SiteCommand extends FurrowCommand {
    @SuppressWarnings("NullAway.Init")
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to. An earlier copy of the site there is written over.")
    Path folder;

    @Override
    public Integer call() {
        CatalogueSite.Written site = withProgress(progress -> CatalogueSite.write(folder, progress));
        if (json) {
            printJson(site);
        } else {
            out().println("Wrote the pages of " + Words.count(site.designs(), "design") + ", "
                    + Words.count(site.files(), "file") + " in all.");
            out().println("Open " + site.frontPage() + " in a browser, or copy the folder to a web host.");
        }
        return 0;
    }
}
