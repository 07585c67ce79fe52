package workbench.ide.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import workbench.frontend.Fixtures;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** Drives the playground in headless Chromium. */
@Tag("long")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    Playground playground;
    ChromeDriver browser;
    Path downloads;

    @BeforeAll
    void start(@TempDir Path folder) throws CommandException {
        downloads = folder;
        Optional<Path> chromium = Fixtures.located("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = Fixtures.located("chromedriver");
        assumeTrue(chromium.isPresent() && driver.isPresent(), "chromium and chromedriver are not both on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--window-size=1366,860");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        playground = new Playground(OptionalInt.of(0), Optional.empty(), new Toolchain(Fixtures.LANGUAGES));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get().toFile())
                        .build(),
                options);
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.quit();
            playground.close();
        }
    }

    @BeforeEach
    void openAfresh() {
        browser.get(playground.address() + "icon.svg");
        browser.executeScript("localStorage.clear(); sessionStorage.clear()");
        browser.get(playground.address());
        awaitBuild();
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return (String) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(found => found.textContent).join('|')",
                selector);
    }

    String source() {
        return (String)
                browser.executeScript("return document.querySelector('#source .CodeMirror').CodeMirror.getValue()");
    }

    void await(String selector, String expected) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!text(selector).contains(expected) && System.nanoTime() < deadline) {
            new Actions(browser).pause(Duration.ofMillis(30)).perform();
        }
        assertThat(text(selector)).contains(expected);
    }

    void awaitBuild() {
        await("body[aria-busy=false] h1", "Workbench");
    }

    void choose(String menu, String option) {
        browser.findElement(By.xpath("//select[@id='" + menu + "']/option[.='" + option + "']"))
                .click();
        awaitBuild();
    }

    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    void replaceSource(String text) {
        find("#source .CodeMirror").click();
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .sendKeys(text)
                .perform();
        awaitBuild();
    }

    void screenshot(String name) {
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets the text at once, where typing it is not what is being tested. */
    void paste(String text) {
        browser.executeScript("document.querySelector('#source .CodeMirror').CodeMirror.setValue(arguments[0])", text);
        awaitBuild();
    }

    String downloaded(String name) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!Files.exists(downloads.resolve(name)) && System.nanoTime() < deadline) {
            new Actions(browser).pause(Duration.ofMillis(30)).perform();
        }
        return Fixtures.read(downloads.resolve(name));
    }
}
