package workbench.frontend.editing;

import workbench.frontend.text.Span;

/** A piece of one line, by what it is for. */
public record Lexeme(Kind kind, Span span) {
    /** A name is whatever the program may define. */
    public enum Kind {
        KEYWORD,
        REGISTER,
        NUMBER,
        STRING,
        COMMENT,
        NAME,
        MARK
    }
}
