package workbench.ir;

import java.util.List;
import java.util.Locale;

/** What an instruction does, and how it is written: each word of its form is one thing that follows its name. */
public enum Op {
    ADD(Kind.VALUE, "value value", Typing.UNIFORM),
    SUB(Kind.VALUE, "value value", Typing.UNIFORM),
    MUL(Kind.VALUE, "value value", Typing.UNIFORM),
    DIV(Kind.VALUE, "value value", Typing.UNIFORM),
    MOD(Kind.VALUE, "value value", Typing.UNIFORM),
    UDIV(Kind.VALUE, "value value", Typing.UNIFORM),
    UMOD(Kind.VALUE, "value value", Typing.UNIFORM),
    /** The high half of a signed product. */
    MULH(Kind.VALUE, "value value", Typing.UNIFORM),
    UMULH(Kind.VALUE, "value value", Typing.UNIFORM),
    AND(Kind.VALUE, "value value", Typing.UNIFORM),
    OR(Kind.VALUE, "value value", Typing.UNIFORM),
    XOR(Kind.VALUE, "value value", Typing.UNIFORM),
    /** All three shifts use only the low five bits of their count, or six in an {@code i64}. */
    SHL(Kind.VALUE, "value value", Typing.UNIFORM),
    /** Shifts zeros in from the left. */
    SHR(Kind.VALUE, "value value", Typing.UNIFORM),
    /** Shifts copies of the sign bit in from the left. */
    SAR(Kind.VALUE, "value value", Typing.UNIFORM),
    CMP(Kind.VALUE, "condition value value", Typing.TAKES_EITHER),
    /** Makes an {@code i64} of an {@code i32}, with copies of its sign bit. */
    SEXT(Kind.VALUE, "value", Typing.GIVES_I64),
    /** The same with zeros. */
    ZEXT(Kind.VALUE, "value", Typing.GIVES_I64),
    /** The low half of an {@code i64}. */
    TRUNC(Kind.VALUE, "value", Typing.TAKES_I64),
    /** The result of an {@link Intrinsic}. */
    FLOAT(Kind.VALUE, "intrinsic value...", Typing.INTRINSIC),
    /** The flags that an {@link Intrinsic} raises. */
    FLAGS(Kind.VALUE, "intrinsic value...", Typing.INTRINSIC),
    LOAD(Kind.VALUE, "region value"),
    STORE(Kind.EFFECT, "region value value"),
    /** These two reach the word at an index and the next, which is the high half. */
    LOAD64(Kind.VALUE, "region value", Typing.GIVES_I64),
    STORE64(Kind.EFFECT, "region value value", Typing.STORES_I64),
    /** These four index a region by its bytes or half-words; see {@link Subword}. */
    LOAD8(Kind.VALUE, "region value"),
    STORE8(Kind.EFFECT, "region value value"),
    LOAD16(Kind.VALUE, "region value"),
    STORE16(Kind.EFFECT, "region value value"),
    PEEK(Kind.VALUE, "value"),
    POKE(Kind.EFFECT, "value value"),
    CALL(Kind.VALUE, "function value...", Typing.CALL),
    GETC(Kind.VALUE, ""),
    PUTC(Kind.EFFECT, "value"),
    PUTI(Kind.VALUE, "value", Typing.TAKES_EITHER),
    PUTS(Kind.VALUE, "value"),
    PUTSTEPS(Kind.EFFECT, ""),
    STEP(Kind.EFFECT, "count count"),
    MARK(Kind.EFFECT, ""),
    JUMP(Kind.TERMINATOR, "block"),
    BR(Kind.TERMINATOR, "condition value value block block", Typing.TAKES_EITHER),
    SWITCH(Kind.TERMINATOR, "value block case..."),
    /** Takes its first edge if the step limit allows this many more steps. Stored text spells it {@code afford}. */
    CHECK_STEP_BUDGET(Kind.TERMINATOR, "count block block"),
    RET(Kind.TERMINATOR, "value...", Typing.RETURN),
    STOP(Kind.TERMINATOR, "reason"),
    EXIT(Kind.TERMINATOR, "reason"),
    /** Lets the run's counter see a call or a round of a loop. It is added just before a run, and never written as text. */
    ROUND(Kind.EFFECT, ""),
    /** Reads a {@link Builder.Variable}. None is left in SSA form. */
    GET(Kind.VALUE, "count", Typing.UNIFORM),
    /** Writes a {@link Builder.Variable}. None is left in SSA form. */
    SET(Kind.EFFECT, "count value", Typing.TAKES_EITHER);

    private enum Kind {
        VALUE,
        EFFECT,
        TERMINATOR
    }

    /** The types that an operation takes and gives. Whatever is not mentioned is an {@code i32}. */
    enum Typing {
        ONLY_I32,

        /** The operands and the result have one type, which may be either. */
        UNIFORM,

        /** The operands have one type, which may be either. */
        TAKES_EITHER,
        TAKES_I64,
        GIVES_I64,
        STORES_I64,

        /** As the callee declares. */
        CALL,

        /** As its own function declares. */
        RETURN,
        INTRINSIC
    }

    private final Kind kind;
    private final Typing typing;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> form;

    Op(Kind kind, String form) {
        this(kind, form, Typing.ONLY_I32);
    }

    Op(Kind kind, String form, Typing typing) {
        this.kind = kind;
        this.typing = typing;
        this.form = form.isEmpty() ? List.of() : List.of(form.split(" ", -1));
    }

    /** The operation that loads a whole value of a type from a region. */
    public static Op load(Type type) {
        return type == Type.I32 ? LOAD : LOAD64;
    }

    public static Op store(Type type) {
        return type == Type.I32 ? STORE : STORE64;
    }

    Typing typing() {
        return typing;
    }

    /** Whether it works on either type, so that each instruction says which. */
    public boolean isPolymorphic() {
        return typing == Typing.UNIFORM || typing == Typing.TAKES_EITHER;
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

    public boolean isConversion() {
        return this == SEXT || this == ZEXT || this == TRUNC;
    }

    public boolean isFloatingPoint() {
        return typing == Typing.INTRINSIC;
    }

    /** Whether the result depends on the operands alone, however many they are. A division may still fault. */
    public boolean isPure() {
        return isArithmetic() || isConversion() || isFloatingPoint();
    }

    /** Whether it reads a whole value, of either type, from a region. */
    public boolean isLoad() {
        return this == LOAD || this == LOAD64;
    }

    /** Whether it writes a whole value, of either type, to a region. */
    public boolean isStore() {
        return this == STORE || this == STORE64;
    }

    public boolean accessesRegion() {
        return isLoad() || isStore() || isSubwordAccess();
    }

    /** Whether it writes to a region or an object. */
    public boolean writesMemory() {
        return this == POKE || (accessesRegion() && !hasResult());
    }

    /** Whether it reads or writes only a part of a word. */
    public boolean isSubwordAccess() {
        return this == LOAD8 || this == STORE8 || this == LOAD16 || this == STORE16;
    }

    public List<String> form() {
        return form;
    }

    public String text() {
        return this == CHECK_STEP_BUDGET ? "afford" : name().toLowerCase(Locale.ROOT);
    }
}
