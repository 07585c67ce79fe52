package workbench.ide.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import workbench.frontend.registry.RegisteredLanguage;

/** Editing, running and the views of the playground. */
class BrowserTest extends InBrowser {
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

    /** With {@code -Dscreenshots}, it leaves pictures of each language in the build's folder. */
    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void everyLanguageOpensWithAnExampleThatRuns(RegisteredLanguage language) {
        choose("lang", language.name());
        find("#input").sendKeys("3\n0\n");
        awaitBuild();
        press(Keys.F8, Keys.F8, Keys.F8);
        await("#machine:has(#slider:not([max='0'])) #next", "Next");
        for (String theme : System.getProperty("screenshots") == null ? List.<String>of() : List.of("light", "dark")) {
            screenshot(language.name() + "-laptop-" + theme);
            onPhone(() -> screenshot(language.name() + "-phone-" + theme));
            find("#theme").click();
        }
        find("#continue").click();
        await("#message", "halted");
        assertThat(text("#diagnostics") + text("#notice")).isEmpty();
    }

    private void onPhone(Runnable work) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            work.run();
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    private boolean isInSight(String selector) {
        return (Boolean) browser.executeScript(
                "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                        + "return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight && box.left >= 0 && box.right <= innerWidth",
                selector);
    }

    @Test
    void onAPhoneTheControlsAndTheOutputStayInReach() {
        onPhone(() -> {
            for (int scrolled : List.of(0, 400, 5000)) {
                browser.executeScript("scrollTo(0, arguments[0])", scrolled);
                assertThat(List.of("#continue", "#step", "#back", "#output")).allMatch(this::isInSight);
            }
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        });
    }

    @Test
    void aMachinesProgramIsListedAndDownloadedAsItsCoursesFile() {
        choose("lang", "lc3101");
        paste("\tlw 0 1 five\n\thalt\nfive\t.fill 5\n");
        assertThat(find("#ir").isDisplayed()).isFalse();
        assertThat(text("#listing .word-value")).isEqualTo("Word|8454146|25165824|5");
        assertThat(text("#listing .current .digits")).isEqualTo("010|000|001|0000000000000010");
        assertThat(text("#listing .current .what")).isEqualTo("opcode|regA|regB|offset");

        find("#step").click();
        await("#listing .current .written", "halt");
        choose("radix", "hexadecimal");
        await("#listing", "0x00810002");
        await("#registers .changed", "reg10x00000005");
        find("#download").click();
        assertThat(downloaded("mult.mc")).isEqualTo("8454146\n25165824\n5\n");

        find("#tab-compiled").click();
        assertThat(find("#ir").isDisplayed()).isTrue();
        find("#download-target").click();
        assertThat(downloaded("mult.json")).contains("INSTRUCTION");
    }

    @Test
    void aProgramAsksForInputWhereItsOutputIsAndGoesOn() {
        choose("example", "greeting.lisp");
        press(Keys.F9);
        await("#message", "waiting for input");
        assertThat(text("#output")).isEqualTo("What is your name? ");
        press("Ada", Keys.ENTER);
        await("#message", "halted");
        assertThat(text("#output")).contains("Good to meet you, Ada");
        assertThat(find("#ask").isDisplayed()).isFalse();
    }

    @Test
    void warningsAndCausesLeadToTheirLines() {
        choose("lang", "lc3101");
        paste("\tnoop\n\tadd 1 1 2\nfive\t.fill 5\n");
        assertThat(text("#diagnostics .warning")).contains("line 2", "into the data in line 3");
        press(Keys.F9);
        await("#causes", "line 2: add 1 1 2 was the last instruction to run");
        screenshot("cause");
        find("#causes button").click();
        press("x");
        assertThat(source()).contains("\nx\tadd");
    }

    @Test
    void theCallsAreShownWithTheirVariables() {
        paste(
                "(defun fact (n)\n  (if (= n 0)\n    1\n    (* n (fact (- n 1)))))\n(set answer (fact 3))\n(printi answer)\n");
        press(Keys.F8, Keys.F8, Keys.F8);
        await("#calls", "fact at line 2n2fact at line 4n3the program at line 5");
        screenshot("calls");
        find("#out").click();
        await("#message", "fact returned 2");
        press(Keys.F7);
        await("#globals .changed", "answer6");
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

    private void stepTo(int from, int to, String unit) {
        IntStream.range(from, to).forEach(step -> find("#step").click());
        await("#counts", to + " " + unit);
    }

    @Test
    void thePipelineShowsItsHazardsForwardAndBack() {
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
    void theCacheShowsItsSetsForwardAndBack() {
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
