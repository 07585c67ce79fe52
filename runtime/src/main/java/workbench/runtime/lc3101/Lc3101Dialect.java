package workbench.runtime.lc3101;

import java.util.List;

/** The machines of the family. They differ in two opcodes, and in one empty line of the trace. */
public enum Lc3101Dialect {
    LC3101("lc3101", Lc3101Op.NAND, Lc3101Op.CMOV, "\n"),
    LC2K("lc2k", Lc3101Op.NOR, Lc3101Op.JALR, ""),
    LC2K_NAND("lc2k-nand", Lc3101Op.NAND, Lc3101Op.JALR, "\n");

    private final String text;
    private final String afterListing;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after the constructor, and never handed out.
    private final Lc3101Op[] byOpcode;

    Lc3101Dialect(String text, Lc3101Op opcode1, Lc3101Op opcode5, String afterListing) {
        this.text = text;
        this.afterListing = afterListing;
        this.byOpcode = new Lc3101Op[] {
            Lc3101Op.ADD, opcode1, Lc3101Op.LW, Lc3101Op.SW, Lc3101Op.BEQ, opcode5, Lc3101Op.HALT, Lc3101Op.NOOP
        };
    }

    public String text() {
        return text;
    }

    public List<Lc3101Op> ops() {
        return List.of(byOpcode);
    }

    public boolean has(Lc3101Op op) {
        return op(op.encode(0, 0, 0)) == op;
    }

    public Lc3101Op op(int word) {
        return byOpcode[Lc3101Word.opcode(word)];
    }

    /** Whether an assembler could have made this word from an instruction: no unused bit is set. */
    public boolean isCanonical(int word) {
        Lc3101Op op = op(word);
        int a = Lc3101Word.a(word);
        int b = Lc3101Word.b(word);
        return word
                == switch (op.fields()) {
                    case THREE_REGISTERS -> op.encode(a, b, Lc3101Word.destination(word));
                    case OFFSET -> op.encode(a, b, Lc3101Word.offset(word));
                    case TWO_REGISTERS -> op.encode(a, b, 0);
                    case NONE -> op.encode(0, 0, 0);
                };
    }

    /** A word as assembly text has it. */
    public String text(int word) {
        return Lc3101Word.isInstruction(word)
                ? text(word, " ", Integer.toString(Lc3101Word.offset(word)))
                : ".fill " + word;
    }

    /** An instruction word as text, with a gap between its fields and this text for its offset. */
    String text(int word, String gap, String offset) {
        String registers = gap + Lc3101Word.a(word) + gap + Lc3101Word.b(word);
        return op(word).text()
                + switch (op(word).fields()) {
                    case THREE_REGISTERS -> registers + gap + Lc3101Word.destination(word);
                    case OFFSET -> registers + gap + offset;
                    case TWO_REGISTERS -> registers;
                    case NONE -> "";
                };
    }

    String afterListing() {
        return afterListing;
    }
}
