package workbench.runtime.lc3101;

import java.util.List;

/** The machines of the family. They differ in two opcodes, and in one empty line of the trace. */
public enum LcDialect {
    LC3101("lc3101", LcOp.NAND, LcOp.CMOV, "\n"),
    LC2K("lc2k", LcOp.NOR, LcOp.JALR, ""),
    LC2K_NAND("lc2k-nand", LcOp.NAND, LcOp.JALR, "\n");

    private final String text;
    private final String afterListing;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after the constructor, and never handed out.
    private final LcOp[] byOpcode;

    LcDialect(String text, LcOp opcode1, LcOp opcode5, String afterListing) {
        this.text = text;
        this.afterListing = afterListing;
        this.byOpcode = new LcOp[] {LcOp.ADD, opcode1, LcOp.LW, LcOp.SW, LcOp.BEQ, opcode5, LcOp.HALT, LcOp.NOOP};
    }

    public String text() {
        return text;
    }

    public List<LcOp> ops() {
        return List.of(byOpcode);
    }

    public LcOp op(int word) {
        return byOpcode[LcWord.opcode(word)];
    }

    /** Whether an assembler could have made this word from an instruction: no unused bit is set. */
    public boolean isCanonical(int word) {
        LcOp op = op(word);
        int a = LcWord.a(word);
        int b = LcWord.b(word);
        return word
                == switch (op.fields()) {
                    case THREE_REGISTERS -> op.encode(a, b, LcWord.destination(word));
                    case OFFSET -> op.encode(a, b, LcWord.offset(word));
                    case TWO_REGISTERS -> op.encode(a, b, 0);
                    case NONE -> op.encode(0, 0, 0);
                };
    }

    /** An instruction word as text, with a gap between its fields and this text for its offset. */
    String text(int word, String gap, String offset) {
        String registers = gap + LcWord.a(word) + gap + LcWord.b(word);
        return op(word).text()
                + switch (op(word).fields()) {
                    case THREE_REGISTERS -> registers + gap + LcWord.destination(word);
                    case OFFSET -> registers + gap + offset;
                    case TWO_REGISTERS -> registers;
                    case NONE -> "";
                };
    }

    String afterListing() {
        return afterListing;
    }
}
