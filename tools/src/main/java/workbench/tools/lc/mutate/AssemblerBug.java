package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;

/** The ways in which {@link FlawedAssembler} can be wrong. */
enum AssemblerBug {
    NEGATIVE_OFFSET_CORRUPTS_B(
            "a negative offset is added without a mask, and borrows from B", "use a negative offset"),
    NEGATIVE_OFFSET_OFF_BY_ONE("a negative offset is one too small", "use a negative offset"),
    NEGATIVE_NUMBER_NOT_MASKED("only a branch's offset is masked to 16 bits", "give lw or sw a negative offset"),
    LW_LABEL_RELATIVE("a label in lw is made relative to pc", "give lw a label"),
    SW_LABEL_RELATIVE("a label in sw is made relative to pc", "give sw a label"),
    BEQ_RELATIVE_ONLY_IF_SAME(
            "a label in beq is made relative only when A and B are the same",
            "branch to a label on two different registers"),
    BEQ_TO_ITSELF("a beq to its own label gets the offset 0", "write a beq that names its own line"),
    BEQ_FROM_PC("a label in beq is counted from pc, not pc + 1", "branch to a label"),
    BEQ_NUMBER_RELATIVE("a number in beq is taken for an address", "give beq a number as its offset"),
    CMOV_WITHOUT_OPERANDS(
            Lc3101Op.CMOV, "cmov is written without its registers", "use cmov with registers other than 0"),
    JALR_WITHOUT_OPERANDS(
            Lc3101Op.JALR, "jalr is written without its registers", "use jalr with registers other than 0"),
    LOGIC_SWAPS_OPERANDS("nand or nor has A and B exchanged", "use that instruction on two different registers"),
    DESTINATION_TWO_BITS("the destination keeps only two bits", "write to a register above 3"),
    NOOP_AS_HALT("noop gets the opcode of halt", "use noop"),
    COMMENT_AS_FIELD(
            "a number in the comment after halt or noop is taken for a register",
            "start such a comment with a number from 1 to 7"),
    FILL_LABEL_ZERO(".fill gives 0 for a label", "use .fill with a label that is not on the first line"),
    FILL_LOSES_SIGN(".fill drops a minus sign", "use .fill with a negative number"),
    FILL_SIXTEEN_BITS(".fill keeps only 16 bits", "use .fill with a number beyond 32767"),
    NO_FORWARD_LABELS("a label is known only below its line", "use a label that is defined further down"),
    LABELS_IGNORE_CASE(
            "labels that differ in case are taken for the same", "define two labels that differ only in case"),
    LABELS_FIVE_CHARACTERS("only five characters of a label count", "define two labels that differ only in the sixth"),
    REJECTS_LARGEST_OFFSET(
            "the offset 32767 is rejected", "use the largest offset that fits, in a program with no error"),
    REJECTS_SMALLEST_OFFSET(
            "the offset -32768 is rejected", "use the smallest offset that fits, in a program with no error"),
    NO_RANGE_CHECK("no offset is checked", "write a program whose only error is an offset that does not fit"),
    NO_LOWER_RANGE_CHECK(
            "an offset below -32768 is accepted", "write a program whose only error is an offset that is too small"),
    ACCEPTS_32768("the offset 32768 is accepted", "write a program whose only error is an offset just too large"),
    REGISTER_8_MASKED("register 8 is taken for register 0", "write a program whose only error is a register beyond 7"),
    UNDEFINED_LABEL_ACCEPTED(
            "an undefined label as an offset is taken for 0",
            "write a program whose only error is an undefined label in lw, sw or beq"),
    UNDEFINED_FILL_ACCEPTED(
            "an undefined label in .fill is taken for 0",
            "write a program whose only error is an undefined label in .fill"),
    UNKNOWN_OPCODE_ACCEPTED(
            "an unknown opcode gives the word 0", "write a program whose only error is an unknown opcode"),
    DUPLICATE_ONLY_IF_USED(
            "a duplicate label is caught only when it is used",
            "write a program whose only error is a duplicate label that nothing uses"),
    DUPLICATE_ACCEPTED("a duplicate label is never caught", "write a program whose only error is a duplicate label");

    @SuppressWarnings("ImmutableEnumChecker") // A mutant's parts are all immutable.
    final Mutant mutant;

    AssemblerBug(String description, String hint) {
        this(Lc3101Op.ADD, description, hint);
    }

    AssemblerBug(Lc3101Op needed, String description, String hint) {
        mutant = new Mutant(this, description, hint, needed);
    }
}
