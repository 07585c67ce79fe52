package workbench.frontend.lc3101;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.Lc3101Lexer;

/** A field of an instruction, or a word of a machine-code file. */
record Lc3101Field(Kind kind, String text, Span span) {
    enum Kind {
        NUMBER,
        LABEL,
        /** The parser has reported it. */
        WRONG
    }

    static Lc3101Field of(ParserRuleContext operand) {
        Token token = operand.getStart();
        Kind kind = operand.exception != null
                ? Kind.WRONG
                : token.getType() == Lc3101Lexer.NUMBER ? Kind.NUMBER : Kind.LABEL;
        return new Lc3101Field(kind, token.getText(), Span.of(token));
    }

    String quoted() {
        return Wording.quote(text);
    }
}
