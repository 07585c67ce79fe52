package workbench.isa.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.grammars.IsaParser.ExpressionContext;

/** Takes the strings of a description apart into text and the expressions between braces. */
final class Quoted {
    /** Text, or else the expression in a hole. */
    record Part(String text, @Nullable ExpressionContext hole) {}

    private static final String ESCAPE_LETTERS = "ntre0\\\"'{}";
    private static final String ESCAPED = "\n\t\r\u001B\0\\\"'{}";

    private final DeclarationParser parser;
    private final Problems problems;

    /** A function's strings are read at each of its calls. */
    private final Map<Token, List<Part>> known = new HashMap<>();

    Quoted(DeclarationParser parser, Problems problems) {
        this.parser = parser;
        this.problems = problems;
    }

    /** The text of a string in which braces mean nothing, or of a character. */
    static String text(Token token) {
        return unescaped(token.getText().substring(1, token.getText().length() - 1));
    }

    private static String unescaped(String raw) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < raw.length(); at++) {
            int escape =
                    raw.charAt(at) == '\\' && at + 1 < raw.length() ? ESCAPE_LETTERS.indexOf(raw.charAt(at + 1)) : -1;
            text.append(escape < 0 ? raw.charAt(at) : ESCAPED.charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        return text.toString();
    }

    List<Part> parts(Token string) {
        return known.computeIfAbsent(string, this::split);
    }

    private List<Part> split(Token string) {
        int[] raw = string.getText().codePoints().toArray();
        int end = raw.length - 1;
        List<Part> parts = new ArrayList<>();
        int textStart = 1;
        for (int at = 1; at < end; at += raw[at] == '\\' ? 2 : 1) {
            if (raw[at] == '{') {
                parts.add(new Part(unescaped(new String(raw, textStart, at - textStart)), null));
                int opener = at;
                while (at < end && raw[at] != '}') {
                    at++;
                }
                if (at == end) {
                    problems.error("syntax", string, "a `{` in this string is never closed", "write `\\{` for a brace");
                    return parts;
                }
                parts.add(new Part(
                        "",
                        parser.parseHole(string, string.getStartIndex() + opener + 1, string.getStartIndex() + at)));
                textStart = at + 1;
            }
        }
        parts.add(new Part(unescaped(new String(raw, textStart, end - textStart)), null));
        parts.removeIf(part -> part.text.isEmpty() && part.hole == null);
        return parts;
    }
}
