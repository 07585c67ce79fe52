package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Syntax;

/** What the page needs in order to colour a described machine's text. */
final class Highlighting {
    private static final int MOST_MNEMONICS_OF_A_FORM = 256;

    private Highlighting() {}

    static void write(Description description, JsonGenerator json) throws IOException {
        Lexicon lexicon = description.lexicon();
        json.writeStartObject();
        texts("comments", lexicon.comments().stream(), json);
        json.writeStringField("nameMarks", lexicon.nameMarks());
        json.writeBooleanField("ignoresCase", lexicon.has(Lexicon.Rule.CASELESS_MNEMONICS));
        json.writeBooleanField("hasCharacters", lexicon.has(Lexicon.Rule.CHARACTER_LITERALS));
        texts("labels", lexicon.labels().stream().map(form -> form.around(" ")), json);
        texts(
                "numbers",
                lexicon.numerals().stream()
                        .map(numeral -> numeral.prefix() + " " + numeral.radix() + " " + numeral.suffix()),
                json);
        Stream<Form> forms = Stream.concat(
                description.architecture().instructions().stream().map(InstructionDefinition::form),
                description.language().pseudoInstructions().stream().map(PseudoInstruction::form));
        texts(
                "keywords",
                Stream.concat(
                        forms.flatMap(Highlighting::keywords),
                        description.language().directives().stream()
                                .filter(directive -> directive.kind() != Directive.Kind.UNKNOWN)
                                .flatMap(directive -> directive.names().stream())),
                json);
        json.writeEndObject();
    }

    /** The words in what a form starts with, up to its first space and with each row of its tables. */
    private static Stream<String> keywords(Form form) {
        return form.spellings().stream().flatMap(syntax -> {
            List<String> starts = List.of("");
            for (Syntax.Piece piece : syntax.pieces().stream()
                    .takeWhile(piece -> !piece.isSpaced())
                    .toList()) {
                List<String> endings = piece.isLiteral()
                        ? List.of(piece.text())
                        : form.operands().get(piece.operand()) instanceof Operand.Table table
                                ? table.rows().stream()
                                        .flatMap(row -> row.spellings().stream())
                                        .map(Syntax::text)
                                        .toList()
                                : List.of(" ");
                // Text that has no marks is one word with its neighbours. Any other has words of its own.
                boolean isOneWord = endings.stream().allMatch(ending -> ending.matches("[\\w.]*"));
                starts = (isOneWord
                                ? starts.stream()
                                        .flatMap(start -> endings.stream().map(start::concat))
                                : Stream.concat(starts.stream(), endings.stream()))
                        .limit(MOST_MNEMONICS_OF_A_FORM)
                        .toList();
            }
            return starts.stream()
                    .flatMap(start -> Arrays.stream(start.split("[^\\w.]+", -1)))
                    .filter(word -> word.matches("[^\\d].*"));
        });
    }

    private static void texts(String field, Stream<String> texts, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts.distinct().toList()) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
