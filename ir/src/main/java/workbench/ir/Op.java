package workbench.ir;

import java.util.List;
import java.util.Locale;

/** What an instruction does, and how it is written: each word of its form is one thing that follows its name. */
public enum Op {
    ADD(Kind.VALUE, "value value"),
    SUB(Kind.VALUE, "value value"),
    MUL(Kind.VALUE, "value value"),
    DIV(Kind.VALUE, "value value"),
    MOD(Kind.VALUE, "value value"),
    AND(Kind.VALUE, "value value"),
    CMP(Kind.VALUE, "condition value value"),
    LOAD(Kind.VALUE, "region value"),
    STORE(Kind.EFFECT, "region value value"),
    PEEK(Kind.VALUE, "value"),
    POKE(Kind.EFFECT, "value value"),
    CALL(Kind.VALUE, "function value..."),
    GETC(Kind.VALUE, ""),
    PUTC(Kind.EFFECT, "value"),
    PUTI(Kind.VALUE, "value"),
    PUTS(Kind.VALUE, "value"),
    PUTSTEPS(Kind.EFFECT, ""),
    STEP(Kind.EFFECT, "count count"),
    MARK(Kind.EFFECT, ""),
    JUMP(Kind.TERMINATOR, "block"),
    BR(Kind.TERMINATOR, "condition value value block block"),
    SWITCH(Kind.TERMINATOR, "value block case..."),
    AFFORD(Kind.TERMINATOR, "count block block"),
    RET(Kind.TERMINATOR, "value..."),
    STOP(Kind.TERMINATOR, "reason"),
    EXIT(Kind.TERMINATOR, "reason"),
    /** Lets the run's counter see a call or a round of a loop. It is added just before a run, and never written as text. */
    ROUND(Kind.EFFECT, ""),
    /** Reads a {@link Builder.Variable}. None is left once the builder has finished. */
    GET(Kind.VALUE, "count"),
    /** Writes a {@link Builder.Variable}. None is left once the builder has finished. */
    SET(Kind.EFFECT, "count value");

    private enum Kind {
        VALUE,
        EFFECT,
        TERMINATOR
    }

    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> form;

    Op(Kind kind, String form) {
        this.kind = kind;
        this.form = form.isEmpty() ? List.of() : List.of(form.split(" ", -1));
    }

    public boolean isTerminator() {
        return kind == Kind.TERMINATOR;
    }

    boolean hasResult() {
        return kind == Kind.VALUE;
    }

    public boolean isCommutative() {
        return this == ADD || this == MUL || this == AND;
    }

    /** Whether the result depends on the two operands alone. */
    public boolean isArithmetic() {
        return isCommutative() || this == SUB || this == DIV || this == MOD || this == CMP;
    }

    public List<String> form() {
        return form;
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
