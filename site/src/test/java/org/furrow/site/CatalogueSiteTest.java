package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.site.internal.catalogue.CataloguePages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueSiteTest {
    private static final Pattern LINK = Pattern.compile(" (?:href|src)=\"([^\"]*)\"");

    @TempDir
    Path folder;

    @Test
    void noLinkIsBrokenAndEveryFileIsLinked() throws IOException {
        CatalogueSite.Written site = CatalogueSite.write(folder, Progress.NONE);

        Path front = Path.of(site.frontPage());
        Set<Path> reached = new HashSet<>(Set.of(front));
        Set<URI> anchors = new HashSet<>();
        for (Deque<Path> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
            Path page = waiting.pop();
            for (Matcher links = LINK.matcher(Files.readString(page)); links.find(); ) {
                URI link = URI.create(links.group(1));
                assertThat(link.isAbsolute() || link.getPath().startsWith("/"))
                        .as("%s in %s is not relative", link, page)
                        .isFalse();
                Path target = link.getPath().isEmpty()
                        ? page
                        : page.resolveSibling(link.getPath()).normalize();
                if (reached.add(target) && target.toString().endsWith(".html")) {
                    waiting.add(target);
                }
                if (link.getFragment() != null) {
                    anchors.add(target.toUri().resolve("#" + link.getFragment()));
                }
            }
        }
        try (Stream<Path> files =
                Files.walk(folder).filter(file -> Files.isRegularFile(file) && !file.endsWith(".furrow.sha256"))) {
            assertThat(reached).isEqualTo(Set.copyOf(files.toList())).hasSize(site.files());
        }
        for (URI anchor : anchors) {
            assertThat(Files.readString(Path.of(URI.create("file:" + anchor.getRawPath()))))
                    .as("%s", anchor)
                    .contains(" id=\"" + anchor.getFragment() + "\"");
        }
        for (String path : List.of("furrow.css", "designs/triangular-10-3c.html", "designs/lattice-49-2.json")) {
            assertThat(folder.resolve(path))
                    .hasBinaryContent(new CataloguePages(List.of())
                            .file(path)
                            .orElseThrow()
                            .bytes());
        }
    }

    @Test
    void someoneElsesFilesAreLeftAlone() throws IOException {
        Path home = Files.writeString(folder.resolve("index.html"), "Our station");
        assertThatThrownBy(() -> CatalogueSite.write(folder, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("index.html would be replaced");
        assertThatThrownBy(() -> CatalogueSite.write(home.resolve("below"), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("index.html is a file");
        assertThat(folder.toFile().list()).containsExactly("index.html");
        assertThat(home).hasContent("Our station");
    }
}
