package workbench.ide.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.tools.CommandException;

/** The playground in headless Chromium. With {@code -Dbrowser.required} a missing browser is a failure. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
    private Playground playground;
    private ChromeDriver browser;

    @BeforeAll
    void start() throws CommandException {
        Optional<Path> chromium = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Fixtures.located(name).stream())
                .findFirst();
        Optional<Path> driver = Fixtures.located("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            assertThat(System.getProperty("browser.required"))
                    .as("chromium and chromedriver must be on the PATH")
                    .isNull();
            System.err.println("Skipping the browser tests: chromium and chromedriver are not both on the PATH.");
            assumeTrue(false);
        }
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
        playground = new Playground(OptionalInt.of(0), Optional.empty(), Fixtures.LANGUAGES);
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

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private String text(String selector) {
        return (String) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(found => found.textContent).join('|')",
                selector);
    }

    private String source() {
        return (String)
                browser.executeScript("return document.querySelector('#source .CodeMirror').CodeMirror.getValue()");
    }

    private void await(String selector, String expected) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!text(selector).contains(expected) && System.nanoTime() < deadline) {
            new Actions(browser).pause(Duration.ofMillis(30)).perform();
        }
        assertThat(text(selector)).contains(expected);
    }

    private void awaitBuild() {
        await("body[aria-busy=false] h1", "Workbench");
    }

    private void choose(String menu, String option) {
        browser.findElement(By.xpath("//select[@id='" + menu + "']/option[.='" + option + "']"))
                .click();
        awaitBuild();
    }

    private void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private void replaceSource(String text) {
        find("#source .CodeMirror").click();
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .sendKeys(text)
                .perform();
        awaitBuild();
    }

    @Test
    void anErrorIsMarkedAndThenMended() {
        replaceSource("(printi (+ 1 tw))\n(set two 2");
        assertThat(text(".mark-error")).endsWith("(");
        assertThat(find("#step").isEnabled()).isFalse();

        press(")");
        awaitBuild();
        assertThat(text("#diagnostics")).contains("did you mean `two`?");
        assertThat(text(".mark-error")).isEqualTo("tw");

        find("#diagnostics button").click();
        press(Keys.RIGHT, Keys.RIGHT, "o");
        awaitBuild();
        assertThat(text("#diagnostics")).isEmpty();
        find("#continue").click();
        await("#output", "1");
    }

    @Test
    void theMachineStepsForwardAndBackAndPausesAtABreakpoint() {
        choose("lang", "lc3101");

        press(Keys.F8);
        await("#registers .changed", "reg232766");
        find("#step").click();
        await("#counts", "2 steps");
        find("#back").click();
        await("#registers", "reg30");

        browser.findElement(By.xpath("//*[@id='source']//*[contains(@class,'linenumber')][.='9']"))
                .click();
        find("#continue").click();
        await("#message", "breakpoint at line 9");
        assertThat(text("#counts")).isEqualTo("8 steps");

        find("#registers [data-name=reg1]").click();
        await("#writer", "last written in step 8 by `add 1 2 1`");
        find("#value").sendKeys("5", Keys.ENTER);
        await("#registers .changed", "reg15");
        find("#slider").sendKeys(Keys.HOME);
        await("#counts", "no steps");
    }

    @Test
    void theTargetAndOptimisationChangeTheCodeAndItsFigures() {
        String optimised = text("#figures");
        assertThat(optimised).matches("\\d+ words, \\d+ ticks");

        find("#optimise").click();
        awaitBuild();
        assertThat(text("#figures")).isNotEqualTo(optimised);
        choose("target", "lc3101");
        assertThat(text("#code")).contains("beq");
        choose("target", "jvm");
        assertThat(text("#code")).contains("class Program");
    }

    @Test
    void hoveringOverALineLightsUpWhatItBecame() {
        replaceSource("(printc 65)\n(printc 66)");

        new Actions(browser)
                .moveToElement(browser.findElements(By.cssSelector("#source .CodeMirror-code .CodeMirror-line"))
                        .get(1))
                .perform();

        await("#ir div:has(> .linked)", "putc 66");
        assertThat(text("#code div:has(> .linked)")).contains("#66").doesNotContain("#65");
    }

    @Test
    void aLinkCarriesTheProgramAndAReloadLosesNoEdits() {
        choose("lang", "toy");
        replaceSource("PRINT R0 # é");
        find("#share").click();
        String link = find("#link").getDomProperty("value");
        browser.executeScript("localStorage.clear()");

        browser.switchTo().newWindow(WindowType.TAB).get(link);
        awaitBuild();
        assertThat(source()).isEqualTo("PRINT R0 # é");
        assertThat(find("#lang").getDomProperty("value")).isEqualTo("toy");

        replaceSource("EXIT");
        browser.navigate().refresh();
        awaitBuild();
        assertThat(source()).isEqualTo("EXIT");
    }

    @Test
    void aLinkOfTheFirstFormatStillOpens() {
        browser.get(
                playground.address()
                        + "#eyJ2ZXJzaW9uIjoxLCJsYW5nIjoiaHcxIiwidGV4dCI6IjEgNSAwIiwiaW5wdXQiOiIiLCJ0YXJnZXQiOiJhY2MiLCJvcHRpbWlzZSI6dHJ1ZX0");

        await("#memory.row", "011520");
        assertThat(text("#memory .pointed")).isEqualTo("01");
    }

    @Test
    void outputIsTextAndAnEndlessProgramDoesNotFreezeThePage() {
        replaceSource("(loop (print \"<img src=x>\"))");

        find("#continue").click();
        await("#message", "the limit of 1000000 steps");

        assertThat(text("#output")).contains("<img src=x>");
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void theComparisonShowsEveryRoute() {
        find("#diff").click();

        await("#dialog-title", "No route disagrees");
        assertThat(browser.findElements(By.cssSelector("tr.agrees"))).hasSize(12);
    }

    /** Leaves a picture of each language's view in the build's folder. */
    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void everyLanguageOpensWithAnExampleThatRuns(RegisteredLanguage language) throws IOException {
        choose("lang", language.name());
        if (language.equals(Fixtures.language("acc")) || language.equals(Fixtures.language("hw1"))) {
            find("#theme").click();
        }
        find("#input").sendKeys("3\n0\n");
        awaitBuild();
        IntStream.range(0, 4).forEach(step -> find("#step").click());
        await("#slider[max]:not([max='0']) + #counts", "step");
        screenshot(language.name());

        find("#continue").click();

        await("#message", "halted");
        assertThat(text("#diagnostics") + text("#notice")).isEmpty();
    }

    @Test
    void aDescribedMachineIsHighlightedByItsDescriptionAndRuns() {
        choose("lang", "lc3");
        assertThat(text("#source .cm-keyword")).contains(".ORIG|LEA|GETC|ADD|BRz|STR");
        assertThat(text("#source .cm-def")).isEqualTo("READ|GREET|HELLO|NAME");
        assertThat(text("#source .cm-number")).startsWith("x3000|#-10");
        find("#step").click();
        await("#registers .changed", "R112308");

        choose("lang", "marie");
        assertThat(text("#source .cm-comment")).endsWith("/ is it 0?");
        choose("lang", "hack");
        assertThat(text("#source .cm-def")).isEqualTo("(LOOP)|(END)");
        assertThat(text("#source .cm-keyword")).contains("MD|M", "JLT");
    }

    private void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));
    }

    private void stepTo(int from, int to, String unit) {
        IntStream.range(from, to).forEach(step -> find("#step").click());
        await("#counts", to + " " + unit);
    }

    @Test
    void thePipelineShowsItsHazardsForwardAndBack() throws IOException {
        assertThat(find("#view").isDisplayed()).isFalse();
        choose("lang", "lc2k");
        choose("example", "hazards.as");
        choose("view", "the pipeline");
        stepTo(0, 3, "cycles");
        assertThat(text(".stage.held .instruction")).isEqualTo("beq 0 1 1|add 1 2 1");
        assertThat(text(".notes li")).contains("stalls: it needs reg2");
        screenshot("pipeline-stall");

        stepTo(3, 5, "cycles");
        assertThat(text(".forward.used text").split("\\|", -1))
                .containsExactlyInAnyOrder("A: reg1 = 2", "B: reg2 = -1");
        assertThat(text("[data-latch='MEM/WB'] .value")).isEqualTo("-1");
        screenshot("pipeline-forwarding");

        find("#theme").click();
        stepTo(5, 8, "cycles");
        assertThat(text(".branch.used text")).isEqualTo("taken: pc = 2");
        screenshot("pipeline-squash");

        find("#back").click();
        await("#counts", "7 cycles");
        assertThat(text(".stage.squashed")).isEmpty();
        browser.findElement(By.xpath("//*[@id='source']//*[contains(@class,'linenumber')][.='6']"))
                .click();
        find("#continue").click();
        await("[data-stage=EX] .instruction", "sw 0 1 7");
        assertThat(text("#counts")).startsWith("16 cycles");
        find("#continue").click();
        await("#counts", "19 cycles, 9 instructions, CPI 2.11");
    }

    @Test
    void theCacheShowsItsSetsForwardAndBack() throws IOException {
        choose("lang", "lc2k");
        choose("example", "stride.as");
        choose("view", "a cache");
        stepTo(0, 4, "steps");
        assertThat(text(".accesses td:last-child")).isEqualTo("hit|compulsory miss, writes back [32-35]");
        assertThat(text(".block.miss .about")).contains("tag 8[64-67]dirty");
        screenshot("cache");

        find("#back").click();
        await(".block.miss .about", "[32-35]");
        find("#shape").sendKeys("00");
        await("#message", "no possible cache");
    }
}
