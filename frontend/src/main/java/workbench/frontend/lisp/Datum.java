package workbench.frontend.lisp;

import java.util.List;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;

/** A piece of Lisp text before its meaning is known: an atom, or a group in brackets. */
record Datum(Kind kind, String text, List<Datum> items, int start, int end) {
    enum Kind {
        INTEGER,
        STRING,
        NAME,
        OPERATOR,
        GROUP,
        /** An atom that has been reported already. */
        WRONG,
        /** A top-level form with a bracket or a string left open. Its items are all its atoms, in a row. */
        BROKEN
    }

    Span span() {
        return new Span(start, end);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isGroup() {
        return kind == Kind.GROUP;
    }

    /** The name that a group starts with, or nothing. */
    String head() {
        return isGroup() && !items.isEmpty() && items.get(0).isName() ? items.get(0).text : "";
    }

    List<Datum> tail() {
        return items.subList(1, items.size());
    }

    /** What this is, in the words of a message. */
    String described() {
        return switch (kind) {
            case INTEGER -> "the number " + Wording.quote(text);
            case STRING -> "a string";
            case GROUP, BROKEN -> "a form in brackets";
            default -> Wording.quote(text);
        };
    }
}
