package workbench.runtime.toy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The instruction set, with the operands of each instruction as the course's handout writes them. */
public enum ToyOp {
    MOV("RX n"),
    ADD("RX RY RZ"),
    SUB("RX RY RZ"),
    MUL("RX RY RZ"),
    DIV("RX RY RZ"),
    MOD("RX RY RZ"),
    BEQ("RX RY line"),
    BLT("RX RY line"),
    JMP("line"),
    LOAD("RX RY"),
    STORE("RX RY"),
    PRINT("RX"),
    EXIT("");

    /** What an operand may be. */
    public enum Slot {
        REGISTER,
        LINE,
        REGISTER_OR_NUMBER
    }

    private final String operands;

    ToyOp(String operands) {
        this.operands = operands;
    }

    public static Optional<ToyOp> spelled(String text) {
        return Arrays.stream(values())
                .filter(op -> op.name().equalsIgnoreCase(text))
                .findFirst();
    }

    public String form() {
        return (name() + " " + operands).strip();
    }

    public List<Slot> slots() {
        return Arrays.stream(operands.split(" ", -1))
                .filter(name -> !name.isEmpty())
                .map(name ->
                        name.equals("line") ? Slot.LINE : name.equals("n") ? Slot.REGISTER_OR_NUMBER : Slot.REGISTER)
                .toList();
    }
}
