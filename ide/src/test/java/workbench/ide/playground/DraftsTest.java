package workbench.ide.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Nothing that is done in the playground loses a student's text. */
class DraftsTest extends InBrowser {
    private static final String MINE = "(printi 1234)";

    private void reload() {
        browser.navigate().refresh();
        awaitBuild();
    }

    private void openTab(String address) {
        browser.switchTo().newWindow(WindowType.TAB).get(address);
        awaitBuild();
    }

    private void fromMenu(String button) {
        find("#menu-button").click();
        find(button).click();
    }

    @Test
    void anExampleAndAReloadLeaveTheDraft() {
        replaceSource(MINE);
        choose("example", "hello.lisp");
        reload();
        assertThat(source()).doesNotContain(MINE);
        choose("drafts", "euler2.lisp");
        assertThat(source()).isEqualTo(MINE);

        choose("example", "euler2.lisp");
        paste("(printi 5)");
        assertThat(text("#drafts option")).isEqualTo("euler2 (2).lisp|euler2.lisp");
    }

    @Test
    void aLinkInANewTabAndTheThemeLeaveTheDraft() {
        find("#share").click();
        String link = find("#link").getDomProperty("value");
        press(Keys.ESCAPE);
        paste(MINE);
        openTab(link);
        find("#theme").click();
        openTab(playground.address());
        assertThat(source()).isEqualTo(MINE);
        assertThat(find("html").getDomAttribute("data-theme")).isEqualTo("dark");
    }

    @Test
    void twoTabsThatEditOneDraftKeepBothVersions() {
        paste(MINE);
        String first = browser.getWindowHandle();
        openTab(playground.address());
        paste("(printi 2)");
        browser.switchTo().window(first);
        paste("(printi 1)");
        assertThat(text("#notice")).contains("yours is now euler2 (2).lisp");
        choose("drafts", "euler2.lisp");
        assertThat(source()).isEqualTo("(printi 2)");
    }

    @Test
    void whatTheFirstReleaseKeptBecomesDraftsOnce() {
        browser.executeScript("sessionStorage.clear(); localStorage.setItem('workbench', arguments[0])", """
                {"lang": "toy", "texts": {"lisp": "(printi 1)", "toy": "EXIT"}, "input": "7", "target": "acc", "optimise": true, "theme": "dark"}""");
        reload();
        assertThat(source()).isEqualTo("EXIT");
        assertThat(find("#input").getDomProperty("value")).isEqualTo("7");
        paste("PRINT R0\nEXIT");
        reload();
        assertThat(text("#drafts option")).isEqualTo("untitled.toy|untitled.lisp");
        choose("lang", "lisp");
        assertThat(source()).isEqualTo("(printi 1)");
    }

    @Test
    void aFileIsOpenedAsItWasSavedAndRenamedSavedAndDeleted(@TempDir Path folder) throws IOException {
        paste(MINE);
        Path file = Files.write(folder.resolve("sum.as"), "\thalt\té\r\n".getBytes(StandardCharsets.UTF_16));
        find("#file").sendKeys(file.toString());
        await("#drafts", "sum.as (not edited)");
        assertThat(find("#lang").getDomProperty("value")).isEqualTo("lc3101");

        fromMenu("#rename");
        find("#answer").clear();
        find("#answer").sendKeys("<b>p1.as", Keys.ENTER);
        await("#drafts", "<b>p1.as");
        fromMenu("#save");
        assertThat(downloaded("_b_p1.as")).isEqualTo("\thalt\té\n");

        fromMenu("#delete");
        find("#question-yes").click();
        await("#drafts", "mult.as (not edited)");
        assertThat(text("#drafts option")).isEqualTo("mult.as (not edited)|euler2.lisp");
    }
}
