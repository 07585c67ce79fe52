package workbench.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.ide.editor.Wire;
import workbench.tools.Toolchain;

/** What no well-behaved editor sends, and what is easier to count on the wire. */
class EditorServerTest {
    private static final List<String> QUESTIONS = List.of(
            "hover",
            "completion",
            "signatureHelp",
            "definition",
            "references",
            "documentSymbol",
            "semanticTokens/full",
            "formatting",
            "inlayHint",
            "codeAction",
            "rename");

    private final Wire wire = new Wire();
    private int requests;

    @BeforeEach
    void initialize() {
        wire.frame(Wire.json("{'id': 0, 'method': 'initialize', 'params': {'capabilities': {'textDocument': "
                + ProtocolTest.ALL_CAPABILITIES + "}}}"));
    }

    private void tell(String method, Map<String, ?> params) {
        wire.frame(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
    }

    private void open(String uri, String language, String text) {
        tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", language, "version", 1, "text", text)));
    }

    private static Map<String, Integer> at(int line, int character) {
        return Map.of("line", line, "character", character);
    }

    private void ask(String question, String uri, Map<String, Integer> position) {
        Map<String, ?> params = Map.of(
                "textDocument",
                Map.of("uri", uri),
                "position",
                position,
                "range",
                Map.of("start", at(0, 0), "end", position),
                "newName",
                "zz",
                "context",
                Map.of("includeDeclaration", true, "diagnostics", List.of(), "triggerKind", 1),
                "options",
                Map.of("tabSize", 8, "insertSpaces", true));
        wire.frame(new Gson()
                .toJson(Map.of(
                        "jsonrpc", "2.0", "id", ++requests, "method", "textDocument/" + question, "params", params)));
    }

    private List<JsonObject> replies() {
        return wire.replies((in, out) -> EditorServer.serve(in, out, new Toolchain(Fixtures.LANGUAGES)));
    }

    private static String answer(List<JsonObject> replies, int id) {
        return replies.stream()
                .filter(reply -> reply.has("id") && reply.get("id").toString().equals(Integer.toString(id)))
                .findFirst()
                .orElseThrow()
                .toString();
    }

    @Test
    void brokenAndCancelledMessagesDoNotStopIt() {
        wire.raw("hello\r\n\r\nContent-Length: -5\r\n\r\nContent-Length: 999999999999\r\n\r\n");
        Stream.of(
                        "{",
                        "[]",
                        "null",
                        "{\"id\": 90, \"method\": \"nothing\"}",
                        "{\"method\": \"textDocument/didOpen\"}",
                        "{\"id\": 91, \"method\": \"textDocument/hover\", \"params\": 5}")
                .forEach(wire::frame);
        open("untitled:1", "lc3101", "\thalt\n");
        ask("hover", "untitled:1", at(0, 2));
        tell("$/cancelRequest", Map.of("id", 1));
        ask("hover", "file:///never/opened.as", at(0, 2));
        ask("hover", "untitled:1", at(0, 2));

        assertThat(answer(replies(), 3)).contains("Stop the machine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsCountUtf16UnitsWithAnyLineEnds(String end) {
        open("untitled:1", "lisp", "\uFEFF(print \"😀\") (set x 1)" + end + "(print \"😀😀\") (printi 0)" + end);
        tell(
                "textDocument/didChange",
                Map.of(
                        "textDocument",
                        Map.of("uri", "untitled:1", "version", 2),
                        "contentChanges",
                        List.of(Map.of("range", Map.of("start", at(1, 23), "end", at(1, 24)), "text", "x"))));
        ask("references", "untitled:1", at(1, 23));

        assertThat(answer(replies(), 1))
                .containsSubsequence("\"line\":0,\"character\":19", "\"line\":1,\"character\":23");
    }

    static Stream<Arguments> texts() {
        return Stream.concat(
                Fixtures.languages().stream()
                        .map(language -> Arguments.of(
                                language.name(),
                                language.definition().examples().get(0))),
                Stream.of(Arguments.of("isa", "machines/stack.isa")));
    }

    /** A refusal is an answer too, but a failure is not. */
    @ParameterizedTest
    @MethodSource("texts")
    void aHalfTypedFileGetsAnAnswerToEverything(String language, String example) {
        String text = Fixtures.read(Fixtures.example(example));
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            int cut = round == 0 ? 0 : random.nextInt(text.length());
            String typed = text.substring(0, cut)
                    + (round % 2 == 0 ? "" : text.substring(Math.min(cut + random.nextInt(4), text.length())));
            open("untitled:" + round, language, typed);
            for (String question : QUESTIONS) {
                ask(
                        question,
                        "untitled:" + round,
                        at((int) text.substring(0, cut).lines().count() - 1 + round % 3 / 2, random.nextInt(20)));
            }
        }
        List<JsonObject> replies = replies();
        assertThat(replies).filteredOn(reply -> reply.has("id")).hasSize(1 + requests);
        assertThat(replies).noneMatch(reply -> reply.toString().matches(".*(could not check|-3260\\d).*"));
    }

    /** Opens a text, and asks at its {@code ¦}. */
    private String askAtCursor(String question, String language, String text) {
        String before = text.substring(0, text.indexOf('¦'));
        open("untitled:1", language, text.replace("¦", ""));
        ask(
                question,
                "untitled:1",
                at(
                        (int) before.chars().filter(c -> c == '\n').count(),
                        before.length() - before.lastIndexOf('\n') - 1));
        return answer(replies(), 1).replace("\\u003d", "=");
    }

    static Stream<Arguments> completions() {
        return Stream.of(
                Arguments.of("hack", "@i\nD=¦", "D+M", ";JMP"),
                Arguments.of("hack", "@i\n0;J¦", ";JMP", "D+M"),
                Arguments.of("hack", "@count\nD=M\n@¦", "count", "D+M"),
                Arguments.of("hack", "@1\nD=M\n@SC¦", "SCREEN", ";JMP"),
                Arguments.of("lc3101", "\thalt\nloop\t¦", "beq", "loop"),
                Arguments.of("lc3101", "top\tbeq 0 0 tpo\n\tbeq 0 0 ¦", "top", "tpo"),
                Arguments.of("lisp", "(defun g (other) other)\n(defun f (count) (+ c¦", "count", "other"),
                Arguments.of("lisp", "(progn (let ((gone 1)) gone) (let ((x 1) (y 2)) (+ ¦", "y", "gone"),
                Arguments.of("rv32", ".macro done\nli a7, 10\necall\n.end_macro\nnop\n¦", "done", "a7"));
    }

    @ParameterizedTest
    @MethodSource("completions")
    void completionOffersWhatMayStandThere(String language, String text, String offered, String leftOut) {
        assertThat(askAtCursor("completion", language, text))
                .contains("\"label\":\"" + offered + "\"")
                .doesNotContain("\"label\":\"" + leftOut + "\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lisp | (defun f (¦", "lisp | (let ((¦", "lisp | (print \"a (¦", "acc | s: .string \"a.¦"})
    void nothingIsOfferedInAStringOrForANewName(String language, String text) {
        assertThat(askAtCursor("completion", language, text)).contains("\"result\":[]");
    }

    @Test
    void anEquateIsRenamedWithItsUses() {
        assertThat(askAtCursor("rename", "rv32", ".eqv N 5\n.eqv M N\n.text\nli a0, ¦N\nli a1, M\n")
                        .split("newText", -1))
                .hasSize(4);
    }

    @Test
    void aStringOfSeveralLinesIsATokenInEach() {
        assertThat(askAtCursor("semanticTokens/full", "lisp", "(print \"abc\n\nd\")¦"))
                .contains("[0,1,5,0,0,0,6,4,2,0,2,0,2,2,0]");
    }

    @Test
    void aFixKeepsTheFilesLineEnds() {
        assertThat(askAtCursor("codeAction", "lc3101", "\tadd 1 2 3¦\r\n")).contains("3\\r\\n\\thalt");
    }

    @Test
    void aLibrarysGlobalIsRenamedInEveryProgramThatLinksIt(@TempDir Path folder) {
        Fixtures.write(folder, "workbench.yml", "files: [{match: '*.as', link: [lib.as]}]");
        Fixtures.write(folder, "one.as", "\tlw 0 1 Five\n\thalt\n");
        Fixtures.write(folder, "tests/two.as", "\tlw 0 2 Five\n\thalt\n");
        String library =
                Fixtures.write(folder, "lib.as", "Five\t.fill 5\n").toUri().toString();
        open(library, "", "Five\t.fill 5\n");
        Map<String, ?> rename = Map.of("textDocument", Map.of("uri", library), "position", at(0, 1), "newName", "Six");
        wire.frame(new Gson()
                .toJson(Map.of("jsonrpc", "2.0", "id", ++requests, "method", "textDocument/rename", "params", rename)));
        ask("rename", library, at(0, 1));

        List<JsonObject> replies = replies();

        assertThat(answer(replies, 1)).contains("lib.as", "one.as", "two.as");
        assertThat(answer(replies, 2)).as("a local name").contains("\"error\"");
    }
}
