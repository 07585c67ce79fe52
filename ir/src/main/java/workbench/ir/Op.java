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
    UDIV(Kind.VALUE, "value value"),
    UMOD(Kind.VALUE, "value value"),
    /** The high 32 bits of a signed product. */
    MULH(Kind.VALUE, "value value"),
    UMULH(Kind.VALUE, "value value"),
    AND(Kind.VALUE, "value value"),
    OR(Kind.VALUE, "value value"),
    XOR(Kind.VALUE, "value value"),
    /** All three shifts use only the low five bits of their count. */
    SHL(Kind.VALUE, "value value"),
    /** Shifts zeros in from the left. */
    SHR(Kind.VALUE, "value value"),
    /** Shifts copies of the sign bit in from the left. */
    SAR(Kind.VALUE, "value value"),
    CMP(Kind.VALUE, "condition value value"),
    LOAD(Kind.VALUE, "region value"),
    STORE(Kind.EFFECT, "region value value"),
    /** These four index a region by its bytes or half-words; see {@link Subword}. */
    LOAD8(Kind.VALUE, "region value"),
    STORE8(Kind.EFFECT, "region value value"),
    LOAD16(Kind.VALUE, "region value"),
    STORE16(Kind.EFFECT, "region value value"),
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
    /** Reads a {@link Builder.Variable}. None is left in SSA form. */
    GET(Kind.VALUE, "count"),
    /** Writes a {@link Builder.Variable}. None is left in SSA form. */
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

    /** Whether {@code (a op b) op c} is {@code a op (b op c)}. All such operations are commutative too. */
    public boolean isAssociative() {
        return this == ADD || this == MUL || this == AND || this == OR || this == XOR;
    }

    public boolean isCommutative() {
        return isAssociative() || this == MULH || this == UMULH;
    }

    /** Whether it faults when its second operand is 0. */
    public boolean isDivision() {
        return this == DIV || this == MOD || this == UDIV || this == UMOD;
    }

    public boolean isShift() {
        return this == SHL || this == SHR || this == SAR;
    }

    /** Whether the result depends on the two operands alone. */
    public boolean isArithmetic() {
        return isCommutative() || isDivision() || isShift() || this == SUB || this == CMP;
    }

    /** Whether it reads or writes only a part of a word. */
    public boolean isSubwordAccess() {
        return this == LOAD8 || this == STORE8 || this == LOAD16 || this == STORE16;
    }

    public List<String> form() {
        return form;
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
