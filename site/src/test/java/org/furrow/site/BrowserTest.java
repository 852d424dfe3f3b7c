package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The app in real Chromium. */
@Isolated("A browser takes both cores.")
class BrowserTest extends ServedTest {
    private static final List<String> NAMES =
            List.of("Alder", "Birch", "Cedar", "Douglas", "Élan <b>", "Fir", "Gum", "Hazel");
    private static final String WINNER = "Élan <b>";

    @Test
    void fromTheCatalogueToTheTopEntryAndTheNextPlan() throws IOException {
        ChromeDriver browser = Chromium.start(folder, true);
        try {
            browser.get(app.address().toString());
            browser.findElement(By.linkText("Look up a design")).click();
            find(browser, "a[title^='8 treatments in 4 replicates']").click();
            String design = find(browser, ".subtitle .id").getText();
            browser.findElement(By.linkText("Make a plan from this design")).click();
            find(browser, "#entries").sendKeys(String.join("\n", NAMES));
            find(browser, "#go").click();
            String id = find(browser, "#plan-id").getText();
            assertThat(id).startsWith(design + "-");
            assertThat(find(browser, ".field-map .map").getText()).contains(NAMES);

            harvestAndAnalyse(browser, id, "block");
            assertThat(download(browser, "#means", id + "-means.csv")).content().contains(NAMES);
            assertThat(download(browser, "#workbook", id + "-results.xlsx")).isNotEmptyFile();
            selectAndPlanAgain(browser, id);
            planInRowsAndColumns(browser);

            assertThat(browser.manage().logs().get("browser").getAll())
                    .as("script errors and breaches of the content security policy")
                    .extracting(LogEntry::getMessage)
                    .isEmpty();
        } finally {
            browser.quit();
        }
    }

    private void harvestAndAnalyse(ChromeDriver browser, String id, String unit) throws IOException {
        Path filled = fillIn(download(browser, "[formaction$='/fieldbook.csv']", id + "-fieldbook.csv"), unit);
        browser.findElement(By.linkText("Analyse")).click();
        find(browser, "input[data-submit]").sendKeys(filled.toString());
        assertThat(find(browser, "#sheets").getText()).contains(id);
        find(browser, "#go").click();
        assertThat(find(browser, "#findings .finding").getText()).startsWith(WINNER + " has the highest");
    }

    private void planInRowsAndColumns(ChromeDriver browser) throws IOException {
        browser.get(app.address() + "plan?replicates=3&seed=1");
        find(browser, "#entries").sendKeys(String.join("\n", NAMES));
        find(browser, "#go").click();
        find(browser, "button[value=row-column]").click();
        harvestAndAnalyse(browser, find(browser, "#plan-id").getText(), "row");
        assertThat(find(browser, "#reading").getText()).contains("Row-column: 8 entries, 3 replicates.");
    }

    private void selectAndPlanAgain(ChromeDriver browser, String id) {
        find(browser, "#select").click();
        assertThat(find(browser, "#answer + .lead").getText()).isEqualTo("Kept 1 of 8 entries: " + WINNER + ".");
        find(browser, "#keep").clear();
        find(browser, "#keep").sendKeys("3");
        find(browser, "#limit").sendKeys("yield>1");
        find(browser, "#go").click();
        find(browser, "#list[href*='keep=3']");
        assertThat(download(browser, "#list", id + "-entries.csv"))
                .content()
                .contains("entry,check\n" + WINNER + ",no\n")
                .hasLineCount(4);
        find(browser, "#plan-it").click();
        assertThat(find(browser, "#suggestions").getText()).contains("Your list has 3 names.");
        assertThat(find(browser, "textarea#entries").getDomProperty("value"))
                .startsWith(WINNER)
                .hasLineCount(3);
    }

    @Test
    void formsAndCancellingWorkWithoutScripts() {
        ChromeDriver browser = Chromium.start(folder, false);
        try {
            browser.get(app.address() + "plan?effort=100");
            find(browser, "#entries").sendKeys("710");
            find(browser, "#replicates").sendKeys("4");
            find(browser, "#go").click();
            find(browser, "button[value=alpha]").click();
            find(browser, "#cancel").click();
            assertThat(find(browser, "#entries").getDomProperty("value")).isEqualTo("710");
            assertThat(plans).doesNotExist();
        } finally {
            browser.quit();
        }
    }

    private static WebElement find(ChromeDriver browser, String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private Path download(ChromeDriver browser, String selector, String name) {
        find(browser, selector).click();
        Path file = folder.resolve(name);
        new WebDriverWait(browser, Duration.ofSeconds(60))
                .until(unused -> file.toFile().length() > 0);
        return file;
    }

    /**
     * The winner is 3 ahead of the rest in every block or row, the {@code unit}. Those that lack it are 20 richer, so that it has the lowest
     * raw mean, and only an analysis that knows the design puts it first.
     */
    private Path fillIn(Path fieldBook, String unit) throws IOException {
        Table book = Sheets.read(fieldBook);
        List<String> headers = new ArrayList<>(
                book.headers().stream().map(header -> header.text()).toList());
        int entry = headers.indexOf("entry");
        int block = headers.indexOf(unit);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < book.size(); row++) {
            rows.add(new ArrayList<>(book.row(row)));
        }
        List<String> poor = rows.stream()
                .filter(row -> row.get(entry).equals(WINNER))
                .map(row -> row.get(block))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            int yield = 50
                    + (poor.contains(row.get(block)) ? 0 : 20)
                    + (row.get(entry).equals(WINNER) ? 3 : 0);
            row.add(yield + "." + i * i % 3);
        }
        headers.add("yield");
        return Files.write(folder.resolve("harvest.csv"), Sheets.csv(headers, rows));
    }
}
