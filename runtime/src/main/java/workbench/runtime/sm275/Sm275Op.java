package workbench.runtime.sm275;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The instruction set, with the operands of each instruction as the course writes them. */
public enum Sm275Op {
    READ("n, Mk", Slot.NUMBER, Slot.CELL),
    WRITE("x", Slot.PLACE),
    MOVE("x, y", Slot.PLACE, Slot.PLACE),
    ADD("x, y", Slot.PLACE, Slot.PLACE),
    SUB("x, y", Slot.PLACE, Slot.PLACE),
    MULT("x, y", Slot.PLACE, Slot.PLACE),
    DIV("x, y", Slot.PLACE, Slot.PLACE),
    MOD("x, y", Slot.PLACE, Slot.PLACE),
    COMP("Rj, Rk", Slot.REGISTER, Slot.REGISTER),
    PRINTS(""),
    QUIT(""),
    /** Stands for a line that is wrong, and prints {@code ???}. */
    WRONG("");

    /** What an operand may be. A place is a register or a cell. */
    public enum Slot {
        NUMBER,
        CELL,
        REGISTER,
        PLACE
    }

    private final String operands;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Slot> slots;

    Sm275Op(String operands, Slot... slots) {
        this.operands = operands;
        this.slots = List.of(slots);
    }

    public static List<String> spellings() {
        return Arrays.stream(values())
                .filter(op -> op != WRONG)
                .map(Sm275Op::name)
                .toList();
    }

    public static Optional<Sm275Op> spelled(String text) {
        for (Sm275Op op : values()) {
            if (op != WRONG && op.name().equalsIgnoreCase(text)) {
                return Optional.of(op);
            }
        }
        return Optional.empty();
    }

    public String form() {
        return (name() + " " + operands).strip();
    }

    public List<Slot> slots() {
        return slots;
    }
}
