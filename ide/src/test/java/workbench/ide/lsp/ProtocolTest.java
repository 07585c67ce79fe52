package workbench.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.ide.editor.Wire;
import workbench.tools.Toolchain;

/** What the specifications of JSON-RPC and of the Language Server Protocol ask of any server. */
class ProtocolTest {
    static final String ALL_CAPABILITIES = """
            {'hover': {'contentFormat': ['markdown', 'plaintext']},
             'publishDiagnostics': {'relatedInformation': true},
             'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': []}}, 'isPreferredSupport': true},
             'signatureHelp': {'signatureInformation': {'parameterInformation': {'labelOffsetSupport': true}}},
             'documentSymbol': {'hierarchicalDocumentSymbolSupport': true},
             'rename': {'prepareSupport': true}}""";

    private static final String PLACE = "{'line': 0, 'character': 6}";
    private static final String ABOUT =
            "{'textDocument': {'uri': 'untitled:1'}, 'position': %s, 'range': {'start': %s, 'end': %s}}"
                    .formatted(PLACE, PLACE, PLACE);

    private final Wire wire = new Wire();
    private boolean wasShutDown;

    private void request(int id, String method, String parameters) {
        // The id comes last, since it must be found even after parameters that are wrong.
        wire.frame(Wire.json(
                "{'jsonrpc': '2.0', 'method': '%s', 'params': %s, 'id': %d}".formatted(method, parameters, id)));
    }

    private void tell(String method, String parameters) {
        wire.frame(Wire.json("{'jsonrpc': '2.0', 'method': '%s', 'params': %s}".formatted(method, parameters)));
    }

    private void initialize(String capabilities) {
        request(0, "initialize", "{'capabilities': {'textDocument': " + capabilities + "}}");
    }

    private void open(String uri, String text) {
        tell(
                "textDocument/didOpen",
                "{'textDocument': {'uri': '%s', 'languageId': 'lc3101', 'version': 1, 'text': '%s'}}"
                        .formatted(uri, text));
    }

    private List<JsonObject> replies() {
        return wire.replies((in, out) -> wasShutDown = EditorServer.serve(in, out, new Toolchain(Fixtures.LANGUAGES)));
    }

    /** Each answer as its id and its error's code, or else as its id and {@code ok}. */
    private List<String> outcomes() {
        return replies().stream()
                .filter(reply -> reply.has("id"))
                .map(reply -> reply.get("id") + " "
                        + (reply.has("error") ? reply.getAsJsonObject("error").get("code") : "ok"))
                .toList();
    }

    static Stream<Arguments> malformed() {
        String padding = "x".repeat(100_000);
        return Stream.of(
                Arguments.of("null -32700", padding),
                Arguments.of("null -32700", "{" + padding),
                Arguments.of("null -32700", "[".repeat(100_000)),
                Arguments.of("null -32700", ""),
                Arguments.of("7 -32700", "{'id': 7, 'method': 'shutdown', 'params': {]'" + padding + "'}"),
                Arguments.of("7 -32700", "{'id': 7, 'method': 'shutdown', 'params': " + "[".repeat(100_000)),
                Arguments.of("null -32600", "['" + padding + "']"),
                Arguments.of("null -32600", "{'id': {}, 'method': 'shutdown'}"),
                Arguments.of("null -32600", "null"),
                Arguments.of("null -32600", "{}"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("malformed")
    void aMalformedMessageGetsAnErrorAndCostsNoOther(String outcome, String content) {
        initialize("{}");
        wire.frame(Wire.json(content));
        request(1, "shutdown", "null");
        assertThat(outcomes()).containsExactly("0 ok", outcome, "1 ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -32602 | textDocument/hover        | null
            -32602 | textDocument/hover        | 5
            -32602 | textDocument/hover        | []
            -32602 | textDocument/hover        | {'textDocument': {'uri': 'untitled:1'}, 'position': null}
            -32602 | textDocument/hover        | {'textDocument': {'uri': 'untitled:1'}, 'position': {'line': 'one'}}
            -32602 | textDocument/rename       | {'textDocument': {'uri': 'untitled:1'}, 'position': {}}
            -32602 | textDocument/inlayHint    | {'textDocument': {'uri': 'untitled:1'}, 'range': {}}
            -32602 | workbench/isInProject     | null
            -32601 | textDocument/foldingRange | null
            -32601 | workspace/symbol          | {'query': ''}
            -32601 | textDocument/didSave      | {}
            -32601 | $/anything                | {}
            -32600 | initialize                | {'capabilities': {}}
            """)
    void aWrongRequestGetsItsCode(int code, String method, String parameters) {
        initialize("{}");
        open("untitled:1", "a halt");
        request(1, method, parameters);
        assertThat(outcomes()).containsExactly("0 ok", "1 " + code);
    }

    @Test
    void aWrongNotificationIsDroppedWhole() {
        initialize("{}");
        open("untitled:1", "stop halt");
        tell("textDocument/didClose", "null");
        tell(
                "textDocument/didChange",
                "{'textDocument': {'uri': 'untitled:1'}, 'contentChanges': [{'text': ''}, null]}");
        request(1, "textDocument/hover", ABOUT);
        assertThat(replies())
                .filteredOn(reply -> reply.has("id"))
                .hasSize(2)
                .last()
                .asString()
                .contains("Stop the machine");
    }

    @Test
    void onlyExitIsHeardBeforeInitializeAndAfterShutdown() {
        request(1, "textDocument/hover", "null");
        request(2, "shutdown", "null");
        open("untitled:1", "early");
        initialize("{}");
        request(3, "shutdown", "null");
        open("untitled:2", "late");
        request(4, "textDocument/hover", ABOUT);
        request(5, "initialize", "{}");
        tell("exit", "null");

        assertThat(outcomes())
                .containsExactlyInAnyOrder("1 -32002", "2 -32002", "0 ok", "3 ok", "4 -32600", "5 -32600");
        assertThat(replies()).noneMatch(reply -> reply.has("method"));
        assertThat(wasShutDown).isTrue();
    }

    @Test
    void aShutdownThatWasRefusedDoesNotCount() {
        request(1, "shutdown", "null");
        tell("exit", "null");
        assertThat(outcomes()).containsExactly("1 -32002");
        assertThat(wasShutDown).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hover          | 'kind':'markdown','value':'```text | 'kind':'plaintext','value':'add
            signatureHelp  | 'label':[4,                        | 'label':'regA'
            documentSymbol | 'selectionRange'                   | 'location':{'uri':'untitled:1'
            codeAction     | 'isPreferred':true                 | 'result':[]
            codeAction     | 'codeActionKinds'                  | 'codeActionProvider':false
            prepareRename  | 'prepareProvider':true             | 'renameProvider':true
            hover          | 'relatedInformation'               | 'duplicate-label'
            """)
    void anEditorGetsOnlyTheFormsThatItDeclares(String question, String declared, String plain) {
        assertThat(new ProtocolTest().session(ALL_CAPABILITIES, question)).contains(Wire.json(declared));
        assertThat(session("{}", question)).contains(Wire.json(plain)).doesNotContain(Wire.json(declared));
    }

    private String session(String capabilities, String question) {
        initialize(capabilities);
        open("untitled:1", (question.equals("hover") ? "twice " : "a ") + "add 1 2 3\\nb hlat\\nb halt\\n");
        request(
                1,
                "textDocument/" + question,
                question.equals("codeAction") ? ABOUT.replace("'line': 0", "'line': 1") : ABOUT);
        return replies().toString();
    }

    @Test
    void aFileOnLocalhostFindsItsProject(@TempDir Path folder) {
        Fixtures.write(folder, "workbench.yml", "files: [{match: '*.own', lang: lmc}]");
        initialize("{}");
        request(
                1,
                "workbench/isInProject",
                "{'uri': 'file://localhost" + folder.resolve("a.own").toUri().getRawPath() + "'}");
        assertThat(replies().get(1).get("result").getAsBoolean()).isTrue();
    }
}
