package workbench.runtime.acc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The instruction set: each instruction's spelling, its name in the log, its operands and its ticks. */
public enum AccOp {
    LD("LOAD", Operands.VALUE, 2),
    ADD("ADD", Operands.VALUE, 2),
    SUB("SUBTRACT", Operands.VALUE, 2),
    MUL("MULTIPLY", Operands.VALUE, 2),
    DIV("DIVIDE", Operands.VALUE, 2),
    MOD("MODULO", Operands.VALUE, 2),
    CMP("COMPARE", Operands.VALUE, 2),
    ST("STORE", Operands.PLACE, 2),
    INC("INCREMENT", Operands.PLACE, 3),
    DEC("DECREMENT", Operands.PLACE, 3),
    INV("INVERSE", Operands.NONE, 1),
    PUSH("PUSH", Operands.NONE, 3),
    POP("POP", Operands.NONE, 4),
    POPN("POPN", Operands.NONE, 1),
    CALL("CALL", Operands.ROUTINE, 4),
    RET("RETURN", Operands.NONE, 4),
    JMP("JUMP", Operands.TARGET, 1),
    JME("JUMP_EQUAL", Operands.NEARBY, 1),
    JMG("JUMP_GREATER", Operands.NEARBY, 1),
    JMGE("JUMP_GREATER_EQUAL", Operands.NEARBY, 1),
    NOOP("NOOP", Operands.IGNORED, 1),
    HALT("HALT", Operands.NONE, 0);

    /** The kinds of operand that an instruction can take. */
    public enum Operands {
        NONE,
        VALUE,
        PLACE,
        ROUTINE,
        TARGET,
        NEARBY,
        IGNORED
    }

    private final String logName;
    private final Operands operands;
    private final int ticks;

    AccOp(String logName, Operands operands, int ticks) {
        this.logName = logName;
        this.operands = operands;
        this.ticks = ticks;
    }

    public static Optional<AccOp> spelled(String text) {
        for (AccOp op : values()) {
            if (op.name().equalsIgnoreCase(text)) {
                return Optional.of(op);
            }
        }
        return Optional.empty();
    }

    public static List<String> spellings() {
        return Arrays.stream(values()).map(AccOp::text).toList();
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String logName() {
        return logName;
    }

    public Operands operands() {
        return operands;
    }

    /** Ticks beyond those that find the address. A jump that is taken through {@code *ipr} costs one more. */
    public int ticks() {
        return ticks;
    }

    public List<AccMode> modes() {
        return switch (operands) {
            case NONE -> List.of(AccMode.NONE);
            case VALUE -> List.of(AccMode.IMMEDIATE, AccMode.ABSOLUTE, AccMode.STACK, AccMode.STACK_INDIRECT);
            case PLACE -> List.of(AccMode.ABSOLUTE, AccMode.STACK, AccMode.STACK_INDIRECT);
            case ROUTINE -> List.of(AccMode.ABSOLUTE);
            case TARGET -> List.of(AccMode.ABSOLUTE, AccMode.RELATIVE);
            case NEARBY -> List.of(AccMode.RELATIVE);
            case IGNORED -> List.of(AccMode.values());
        };
    }
}
