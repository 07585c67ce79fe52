package workbench.frontend.lc3101;

import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Op;

/** A run of characters between blanks, and what the grammar took it for. */
record Lc3101Field(Kind kind, String text, Span span) {
    enum Kind {
        NUMBER,
        NAME,
        OTHER
    }

    static Lc3101Field of(Lc3101Parser.FieldContext field) {
        int type = field.getChildCount() == 1 ? field.getStart().getType() : Lc3101Lexer.STRAY;
        String text = field.getText();
        Kind kind = type == Lc3101Lexer.NUMBER
                ? Kind.NUMBER
                : type == Lc3101Lexer.NAME && !text.startsWith(".") ? Kind.NAME : Kind.OTHER;
        return new Lc3101Field(kind, text, Span.of(field));
    }

    String quoted() {
        return Wording.quote(text);
    }

    boolean isFill() {
        return text.equalsIgnoreCase(".fill");
    }

    boolean isOpcode() {
        return isFill() || Lc3101Op.spelled(text).isPresent();
    }
}
