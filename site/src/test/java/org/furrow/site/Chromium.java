package org.furrow.site;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the installed Chromium. Both programs are named outright, so that Selenium downloads nothing. */
final class Chromium {
    private Chromium() {}

    static ChromeDriver start(Path downloads, boolean scripts) {
        Optional<File> browser = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> driver = onPath("chromedriver");
        if (browser.isEmpty() || driver.isEmpty()) {
            String notice = "The browser tests need chromium and chromedriver on the PATH.";
            if (System.getenv("FURROW_REQUIRE_BROWSER") != null) {
                fail(notice + " FURROW_REQUIRE_BROWSER is set, so they cannot be skipped.");
            }
            System.err.println("Skipped: " + notice);
            abort(notice);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage", "--no-proxy-server")
                .addArguments("--disable-background-networking", "--window-size=1100,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.managed_default_content_settings.javascript",
                                scripts ? 1 : 2));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        ChromeDriver chromium = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
        chromium.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
        return chromium;
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
