package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.ide.playground.lc.HardwareSession;
import workbench.runtime.TextDecoder;
import workbench.runtime.described.Description;
import workbench.tools.ReadResult;

/** What the page starts with: the languages, each with its examples, and the file that the user has named. */
final class Examples {
    private Examples() {}

    static void write(LanguageRegistry languages, Optional<ReadResult> file, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("languages");
        for (RegisteredLanguage language : languages.all()) {
            json.writeObjectFieldStart(language.name());
            for (String example : language.definition().examples()) {
                try (InputStream text =
                        requireNonNull(Examples.class.getResourceAsStream("examples/" + example), example)) {
                    json.writeStringField(
                            example.substring(example.lastIndexOf('/') + 1), new String(text.readAllBytes(), UTF_8));
                }
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeObjectFieldStart("extensions");
        for (RegisteredLanguage language : languages.all()) {
            json.writeStringField(language.name(), language.extension());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("syntax");
        for (RegisteredLanguage language : languages.all()) {
            Optional<Description> description = language.definition().offer(Description.class);
            if (description.isPresent()) {
                json.writeFieldName(language.name());
                Highlighting.write(description.get(), json);
            }
        }
        json.writeEndObject();
        json.writeArrayFieldStart("withHardware");
        for (String name : languages.namesOf(HardwareSession::isFor)) {
            json.writeString(name);
        }
        json.writeEndArray();
        if (languages.own().isPresent()) {
            json.writeStringField("own", languages.own().get().name());
        }
        if (file.isPresent()) {
            json.writeObjectFieldStart("file");
            json.writeStringField(
                    "name", new File(file.get().diagnostics().source().name()).getName());
            json.writeStringField("lang", file.get().language().name());
            json.writeStringField(
                    "text", file.get().diagnostics().source().text().replace((char) TextDecoder.MALFORMED, '\uFFFD'));
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
