package workbench.ide.playground.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.debug.Radix;
import workbench.ir.pass.Pipeline;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.Toolchain;

/** What the page has sent: a JSON object of plain values. */
public record PageRequest(Map<String, String> fields, Toolchain toolchain) {
    public static PageRequest parse(byte[] body, Toolchain toolchain) throws CommandException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(body)) {
            boolean isPlain = json.nextToken() == JsonToken.START_OBJECT;
            while (isPlain && json.nextToken() == JsonToken.FIELD_NAME) {
                isPlain = json.nextToken().isScalarValue();
                fields.put(json.currentName(), json.getText());
            }
            if (!isPlain) {
                throw CommandException.misuse("a request is a JSON object of plain values");
            }
        } catch (IOException e) {
            throw CommandException.misuse("the request is not JSON");
        }
        return new PageRequest(fields, toolchain);
    }

    public String text(String field) {
        return fields.getOrDefault(field, "");
    }

    public List<String> words(String field) {
        return text(field).isBlank() ? List.of() : List.of(text(field).strip().split(" +", -1));
    }

    public boolean isSet(String field) {
        return text(field).equals("true");
    }

    public LanguageRegistry languages() {
        return toolchain.languages();
    }

    public TargetRegistry targets() {
        return toolchain.targets();
    }

    public RegisteredTarget target() throws CommandException {
        return Choices.target("the target", text("target"), targets().all());
    }

    public Radix radix() {
        return Radix.lettered(text("radix")).orElse(Radix.DECIMAL);
    }

    public Pipeline pipeline() {
        return new Pipeline(isSet("optimise"), null);
    }

    /** A field's text, read as a file's would be. */
    public Source source(String field, String name) throws CommandException {
        try {
            return SourceReader.read(name, text(field));
        } catch (UnreadableSourceException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
    }

    /** The name has no extension, so the content tells text from machine code. */
    public ReadResult read() throws CommandException {
        return ReadResult.of(
                source("text", "program"),
                languages().named(text("lang")).orElseThrow(() -> CommandException.misuse("there is no such language")),
                ReadOptions.DEFAULT);
    }

    public Program program() throws CommandException {
        ReadResult readResult = read();
        return readResult
                .program()
                .orElseThrow(() -> CommandException.failure("mend the program first: " + readResult.firstError()));
    }
}
