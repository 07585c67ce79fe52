package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.LispBaseVisitor;
import workbench.grammars.LispParser;

/** Turns the parse tree of one form into data, and reports the atoms that are not part of the language. */
final class DatumBuilder extends LispBaseVisitor<Datum> {
    /** A group's first items, and whether it starts between typographic quotes. */
    private record Begun(List<Datum> items, boolean continuesString) {}

    private final Diagnostics diagnostics;
    private final Map<String, String> spellings;

    /** The long groups that are still open, by where each starts. */
    private final Map<Integer, Begun> begun = new HashMap<>();

    /** Text between typographic quotes falls into several atoms, and only the first is worth a message. */
    private boolean inPastedString;

    /** {@code spellings} holds one copy of each name, number and operator for all their uses. */
    DatumBuilder(Source source, Map<String, String> spellings) {
        this.spellings = spellings;
        this.diagnostics = new Diagnostics(source);
    }

    /** These count only if the form is closed in the end. After a missing quote, they are about the words of strings. */
    Diagnostics diagnostics() {
        return diagnostics;
    }

    private static Datum atom(Datum.Kind kind, Token token) {
        return new Datum(kind, token.getText(), List.of(), token.getStartIndex(), token.getStopIndex() + 1);
    }

    static void unclosedString(Token string, Diagnostics diagnostics) {
        String firstLine = string.getText().lines().findFirst().orElse("");
        Span quote = new Span(string.getStartIndex(), string.getStartIndex() + 1);
        diagnostics.error(
                "unclosed-string",
                quote,
                "this string is never closed",
                OddCharacters.typographicQuotes(firstLine) > 0
                        ? "it ends with a typographic quote; type `\"` in its place"
                        : "end it with `\"`");
    }

    /** Takes some items of a group. More will come, in a tree that starts at the same bracket. */
    void beginGroup(LispParser.GroupContext stretch) {
        boolean continuesString = continuesString(stretch);
        begun.put(stretch.getStart().getStartIndex(), new Begun(items(stretch), continuesString));
    }

    private boolean continuesString(LispParser.DatumContext datum) {
        Begun earlier = begun.isEmpty() ? null : begun.get(datum.getStart().getStartIndex());
        return earlier == null ? inPastedString : earlier.continuesString;
    }

    private List<Datum> items(LispParser.GroupContext group) {
        Begun earlier = begun.remove(group.getStart().getStartIndex());
        List<Datum> items = earlier == null ? new ArrayList<>() : earlier.items;
        for (LispParser.DatumContext item : group.datum()) {
            boolean continuesString = continuesString(item);
            Datum datum = visit(item);
            if (!continuesString) {
                items.add(datum);
            }
        }
        return items;
    }

    @Override
    public Datum visitGroup(LispParser.GroupContext group) {
        return new Datum(
                Datum.Kind.GROUP,
                "",
                List.copyOf(items(group)),
                group.getStart().getStartIndex(),
                group.getStop().getStopIndex() + 1);
    }

    @Override
    public Datum visitInteger(LispParser.IntegerContext integer) {
        long value = Literals.number(integer.getText());
        if (value != (int) value) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(integer),
                    Wording.quote(integer.getText()) + " does not fit in 32 bits",
                    "an integer is -2147483648 to 2147483647");
        }
        return shared(value == (int) value ? Datum.Kind.INTEGER : Datum.Kind.WRONG, integer.getStart());
    }

    @Override
    public Datum visitString(LispParser.StringContext string) {
        boolean isMalformed = OddCharacters.reportEncoding(string.getText(), Span.of(string), diagnostics);
        return atom(isMalformed ? Datum.Kind.WRONG : Datum.Kind.STRING, string.getStart());
    }

    @Override
    public Datum visitName(LispParser.NameContext name) {
        return shared(Datum.Kind.NAME, name.getStart());
    }

    @Override
    public Datum visitOperator(LispParser.OperatorContext operator) {
        return shared(Datum.Kind.OPERATOR, operator.getStart());
    }

    Datum shared(Datum.Kind kind, Token token) {
        String text = token.getText();
        return new Datum(
                kind,
                Objects.requireNonNullElse(spellings.putIfAbsent(text, text), text),
                List.of(),
                token.getStartIndex(),
                token.getStopIndex() + 1);
    }

    @Override
    public Datum visitWrong(LispParser.WrongContext wrong) {
        String text = wrong.getText();
        if (wrong.OPEN_STRING() != null) {
            unclosedString(wrong.getStart(), diagnostics);
        } else if (!inPastedString) {
            diagnostics.wrongText(
                    "bad-atom",
                    Span.of(wrong),
                    text,
                    Wording.quote(text) + " is not a number, a name or an operator",
                    "a name is a letter or `_`, then letters, digits and `_ - ? !`; an operator needs a space after it");
        }
        inPastedString ^= OddCharacters.typographicQuotes(text) % 2 == 1;
        return atom(Datum.Kind.WRONG, wrong.getStart());
    }
}
