package workbench.frontend.syntax;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;

/**
 * A place where the parser could not go on, in a student's words. A language adds the help that goes with it.
 *
 * @param text the text at the span that was found in place of what was expected, or the empty string
 * @param found the token at which the parser stopped
 * @param rule the rule that the parser was in
 * @param keyword the first token of the instruction that it was in, if it was in one
 * @param keywords for an unknown instruction, those that the grammar has, in its order
 */
public record SyntaxError(
        Kind kind,
        String code,
        Span span,
        String message,
        String text,
        Token found,
        ParserRuleContext rule,
        @Nullable Token keyword,
        List<String> keywords) {
    /** What is wrong. */
    public enum Kind {
        UNKNOWN_INSTRUCTION,
        OPERAND_COUNT,
        WRONG_OPERAND,
        UNCLOSED_QUOTE,
        OTHER
    }

    /** Receives the errors of a parse, in the order of the text. */
    public interface Listener {
        void onError(SyntaxError error);
    }

    public void report(Diagnostics diagnostics, String help) {
        report(diagnostics, code, help);
    }

    /** Reports it under another code. A pasted or badly saved character in the text is reported in its place. */
    public void report(Diagnostics diagnostics, String otherCode, String help) {
        if (kind == Kind.UNCLOSED_QUOTE) {
            diagnostics.error(code, span, message, "end the text with another " + text + " on the same line");
        } else {
            diagnostics.wrongText(otherCode, span, text, message, help);
        }
    }
}
