package workbench.ide.dap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.ide.editor.Wire;
import workbench.tools.Toolchain;

/** What the Debug Adapter Protocol asks of any adapter. The editors' tests debug whole programs. */
class DebugAdapterTest {
    private static final String TEXT = ".data\n.word 0x04030201\n.text\nnop\nnop\n";

    private final Wire wire = new Wire();
    private int requests;

    @TempDir
    private Path folder;

    private void request(String command, String arguments) {
        wire.frame(Wire.json("{'type': 'request', 'command': '%s', 'arguments': %s, 'seq': %d}"
                .formatted(command, arguments, ++requests)));
    }

    /** Returns the program's file as the editor names it. */
    private String launch(String pathFormat, String language, String text) {
        Path file = Fixtures.write(folder, "a b.s", text);
        String name = pathFormat.equals("uri") ? file.toUri().toString() : file.toString();
        request("initialize", "{'adapterID': 'workbench', 'pathFormat': '" + pathFormat + "'}");
        request("launch", "{'program': '%s', 'lang': '%s', 'stopOnEntry': true}".formatted(name, language));
        request("configurationDone", "null");
        return name;
    }

    private List<JsonObject> lastAnswers(int count) {
        List<JsonObject> answers =
                wire.replies((in, out) -> DebugAdapter.serve(in, out, new Toolchain(Fixtures.LANGUAGES))).stream()
                        .filter(reply -> reply.has("request_seq"))
                        .toList();
        assertThat(answers).hasSize(requests);
        return answers.subList(requests - count, requests);
    }

    @ParameterizedTest
    @CsvSource({"path", "uri"})
    void filesAreNamedInTheEditorsFormat(String pathFormat) {
        String file = "'path':'" + launch(pathFormat, "rv32", TEXT) + "'";
        request("setBreakpoints", "{'source': {" + file + "}, 'breakpoints': [{'line': 5}]}");
        request("stackTrace", "{'threadId': 1}");
        request("disassemble", "{'memoryReference': '0x400000', 'instructionCount': 1}");
        request("source", "{'source': {" + file + "}, 'sourceReference': 0}");

        List<JsonObject> answers = lastAnswers(4);

        assertThat(answers.get(0).toString()).contains(Wire.json("'verified':true"));
        assertThat(answers.subList(1, 3))
                .allSatisfy(answer -> assertThat(answer.toString()).contains(Wire.json("'name':'a b.s'," + file)));
        assertThat(answers.get(3).getAsJsonObject("body").get("content").getAsString())
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            source                 | {'sourceReference': 7}        | by its `path`
            source                 | {'source': {'path': 'b.s'}}   | not a part of the program
            attach                 | {}                            | not supported
            goto                   | null                          | not supported
            nonsense               | {}                            | not supported
            evaluate               | null                          | lack `expression`
            setBreakpoints         | {}                            | lack `source`
            setFunctionBreakpoints | {'breakpoints': [{}]}         | lack `breakpoints[0].name`
            setDataBreakpoints     | {'breakpoints': [null]}       | lack `breakpoints[0]`
            readMemory             | {'count': 'all'}              | wrong type
            """)
    void aWrongRequestIsRefusedInWords(String command, String arguments, String message) {
        launch("path", "rv32", TEXT);
        request(command, arguments);
        JsonObject answer = lastAnswers(1).get(0);
        assertThat(answer.get("success").getAsBoolean()).isFalse();
        assertThat(answer.get("message").getAsString()).contains(message);
    }

    @Test
    void aLongMalformedMessageCostsNoOther() {
        wire.frame("{]" + "x".repeat(100_000));
        request("threads", "null");
        assertThat(lastAnswers(1).get(0).get("success").getAsBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "rv32, 0x10010000,  1, 4,  0x10010001, 02030400, 0",
        "rv32, 0x00400000, -6, 16, 0x003ffffa, '',       6",
        "rv32, 0x00400000, -6, 4,  0x003ffffa, '',       4",
        "rv32, 0x00400000,  0, 0,  0x00400000, '',       0",
        "lmc,  0,          -4, 8,  0xffffffff, '',       4",
        "lmc,  0,           0, 2,  0x00000000, 8603,     0",
        "lmc,  99,          0, 8,  0x00000063, 00000000, 4"
    })
    void unreadableBytesAreThoseToSkip(
            String language, String reference, int offset, int count, String address, String data, int unreadable) {
        launch("path", language, language.equals("lmc") ? "OUT\nHLT\n" : TEXT);
        request(
                "readMemory",
                "{'memoryReference': '%s', 'offset': %d, 'count': %d}".formatted(reference, offset, count));

        JsonObject read = lastAnswers(1).get(0).getAsJsonObject("body");

        assertThat(read.get("address").getAsString()).isEqualTo(address);
        assertThat(HexFormat.of()
                        .formatHex(Base64.getDecoder().decode(read.get("data").getAsString())))
                .isEqualTo(data);
        assertThat(read.get("unreadableBytes").getAsInt()).isEqualTo(unreadable);
    }

    @Test
    void wideValuesAreShownAndSetWhole() {
        Path machine = Fixtures.write(folder, "wide.isa", """
                machine wide
                memory mem: 32 bytes, big endian
                register acc: 64 bits
                directive "quad": data, 64 bits
                "stop" [1:32] { halt }
                """);
        Path program = Fixtures.write(folder, "a.asm", "stop\nx: quad 0x0102030405060708\n");
        request("initialize", "{'adapterID': 'workbench'}");
        request("launch", "{'program': '%s', 'machine': '%s', 'stopOnEntry': true}".formatted(program, machine));
        request("configurationDone", "null");
        request("scopes", "{'frameId': 1}");
        request("variables", "{'variablesReference': 2}");
        request("readMemory", "{'memoryReference': '4', 'count': 3}");
        request("setVariable", "{'variablesReference': 1, 'name': 'acc', 'value': '9007199254740993'}");

        List<JsonObject> answers = lastAnswers(3);

        assertThat(answers.get(0).getAsJsonObject("body").getAsJsonArray("variables"))
                .singleElement()
                .asString()
                .contains(Wire.json("'value':'72623859790382856'"));
        assertThat(Base64.getDecoder()
                        .decode(answers.get(1)
                                .getAsJsonObject("body")
                                .get("data")
                                .getAsString()))
                .containsExactly(1, 2, 3);
        assertThat(answers.get(2).toString()).contains(Wire.json("'value':'9007199254740993'"));
    }

    @Test
    void aLongRangeIsReadWhole() {
        launch("path", "rv32", TEXT);
        request("readMemory", "{'memoryReference': '0x10010000', 'count': 100000}");
        assertThat(Base64.getDecoder()
                        .decode(lastAnswers(1)
                                .get(0)
                                .getAsJsonObject("body")
                                .get("data")
                                .getAsString()))
                .hasSize(100_000);
    }
}
