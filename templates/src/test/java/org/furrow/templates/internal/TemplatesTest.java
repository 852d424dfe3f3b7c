package org.furrow.templates.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
    @TempDir
    Path folder;

    private String render(String template) throws IOException {
        Files.writeString(folder.resolve("svg.ftlh"), template);
        return Templates.overriddenBy(folder).render("svg.ftlh", new Figure("k", "<b>\"${1+1}\" & co</style>", 1234.5));
    }

    @Test
    void escapesTextAndWritesNumbersPlainly() throws IOException {
        assertThat(render("${label} ${value} ${numbers.fixed(value, 2)} ${words.count(2000, 'plot')}"))
                .isEqualTo("&lt;b&gt;&quot;${1+1}&quot; &amp; co&lt;/style&gt; 1234.5 1234.50 2,000 plots");
    }

    @Test
    void theFrameHoldsTheStylesheetAndKeepsTheFooterInert() throws IOException {
        String page = render("<#import '/page.ftlh' as page><@page.frame title=label footer=label>x</@page.frame>");
        assertThat(page).contains(Templates.source("furrow.css")).doesNotContain("<b>", "co</style>");
    }

    @Test
    void aFileInTheUsersFolderReplacesABuiltInOne() throws IOException {
        Files.writeString(folder.resolve("furrow.css"), "p { color: red }");
        assertThat(render("<#import '/page.ftlh' as page><@page.frame title='t'/>"))
                .contains("p { color: red }")
                .doesNotContain("--ink");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${nothing}", "<#if>", "${'freemarker.template.SimpleHash'?new()?size}", "${label?api}"})
    void aFaultyTemplateIsNamedWithItsLine(String line) {
        assertThatThrownBy(() -> render("\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("svg.ftlh has a fault in line 2")
                .hasMessageNotContaining("\n");
    }
}
