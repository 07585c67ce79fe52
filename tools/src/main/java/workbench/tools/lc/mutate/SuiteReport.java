package workbench.tools.lc.mutate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import workbench.frontend.text.Wording;

/** A suite's score, for a person or as JSON. */
public record SuiteReport(Suite suite) {
    public String text() {
        StringBuilder text = new StringBuilder();
        suite.caught()
                .forEach(mutant -> text.append(String.format(
                        Locale.ROOT,
                        "caught  %-27s by %s\n",
                        mutant.id(),
                        Wording.harmless(suite.catchersOf(mutant).get(0)))));
        return text + shortfall();
    }

    /** What is missed or does not count, and the score. */
    public String shortfall() {
        StringBuilder text = new StringBuilder();
        suite.missed()
                .forEach(mutant -> text.append(String.format(
                        Locale.ROOT,
                        "missed  %-27s %s\n%36shint: %s\n",
                        mutant.id(),
                        mutant.description(),
                        "",
                        mutant.hint())));
        suite.ignored()
                .forEach((file, reason) -> text.append(Wording.harmless(file + " does not count: " + reason))
                        .append('\n'));
        return text + "caught " + suite.caught().size() + " of "
                + (suite.caught().size() + suite.missed().size()) + " mutants\n";
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        mutants("caught", suite.caught(), json);
        mutants("missed", suite.missed(), json);
        json.writeArrayFieldStart("ignored");
        for (Map.Entry<String, String> test : suite.ignored().entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", test.getKey());
            json.writeStringField("reason", test.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void mutants(String field, List<Mutant> mutants, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Mutant mutant : mutants) {
            String[] tests = suite.catchersOf(mutant).toArray(String[]::new);
            json.writeStartObject();
            json.writeStringField("name", mutant.id());
            json.writeStringField("description", mutant.description());
            if (tests.length == 0) {
                json.writeStringField("hint", mutant.hint());
            } else {
                json.writeFieldName("tests");
                json.writeArray(tests, 0, tests.length);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
