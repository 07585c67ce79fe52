package workbench.runtime.lc3101;

import java.util.Locale;
import java.util.Optional;

/** The instructions of LC3101 and its relatives. {@link Lc3101Dialect} says which of them a machine has. */
public enum Lc3101Op {
    ADD(0, Fields.THREE_REGISTERS),
    NAND(1, Fields.THREE_REGISTERS),
    NOR(1, Fields.THREE_REGISTERS),
    LW(2, Fields.OFFSET),
    SW(3, Fields.OFFSET),
    BEQ(4, Fields.OFFSET),
    CMOV(5, Fields.THREE_REGISTERS),
    JALR(5, Fields.TWO_REGISTERS),
    HALT(6, Fields.NONE),
    NOOP(7, Fields.NONE);

    /** The fields that follow an opcode. */
    public enum Fields {
        THREE_REGISTERS(" regA regB destReg"),
        OFFSET(" regA regB offset"),
        TWO_REGISTERS(" regA regB"),
        NONE("");

        private final String form;

        Fields(String form) {
            this.form = form;
        }
    }

    private final int opcode;
    private final Fields fields;

    Lc3101Op(int opcode, Fields fields) {
        this.opcode = opcode;
        this.fields = fields;
    }

    public static Optional<Lc3101Op> spelled(String text) {
        for (Lc3101Op op : values()) {
            if (op.name().equalsIgnoreCase(text)) {
                return Optional.of(op);
            }
        }
        return Optional.empty();
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Fields fields() {
        return fields;
    }

    /** The instruction as a manual writes it, such as {@code lw regA regB offset}. */
    public String form() {
        return text() + fields.form;
    }

    /** The word for this instruction. {@code last} is the destination register or the offset. */
    public int encode(int a, int b, int last) {
        return (opcode << 22) | (a << 19) | (b << 16) | (last & 0xFFFF);
    }
}
