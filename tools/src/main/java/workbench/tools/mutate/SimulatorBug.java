package workbench.tools.mutate;

import workbench.runtime.lc3101.LcDialect;
import workbench.runtime.lc3101.LcOp;

/** The ways in which {@link FlawedSimulator} can be wrong. */
enum SimulatorBug implements Mutant {
    LW_NO_SIGN_EXTENSION(LcOp.LW, "the offset of lw is not sign-extended", "load with a negative offset"),
    SW_NO_SIGN_EXTENSION(LcOp.SW, "the offset of sw is not sign-extended", "store with a negative offset"),
    BEQ_NO_SIGN_EXTENSION(LcOp.BEQ, "the offset of beq is not sign-extended", "take a branch backward"),
    LW_ADDS_PC(LcOp.LW, "pc is added to the address of lw", "load a word that differs from those after it"),
    LW_IGNORES_A(LcOp.LW, "lw ignores register A", "load through a register that is not 0"),
    SW_IGNORES_A(LcOp.SW, "sw ignores register A", "store through a register that is not 0"),
    SW_STORES_A(LcOp.SW, "sw stores register A", "store a value into a word of the program"),
    LOAD_BEYOND_IMAGE_REFUSED(
            LcOp.LW, "a load beyond the program's words is refused", "load from beyond the last line"),
    STORE_BEYOND_IMAGE_REFUSED(LcOp.SW, "a store beyond the program's words is refused", "store beyond the last line"),
    STORE_BEYOND_IMAGE_LOST(
            LcOp.SW, "a store beyond the program's words is lost", "store beyond the last line, and load it back"),
    HALF_THE_MEMORY(LcOp.LW, "memory has only 32768 words", "use an address above 32767, through a register"),
    CODE_NEVER_CHANGES(
            LcOp.SW, "instructions are decoded once, before the run", "store over an instruction that then runs"),
    HIGH_REGISTERS_NEGATIVE(LcOp.ADD, "registers 4 to 7 are decoded as negative", "use a register above 3"),
    DESTINATION_TWO_BITS(LcOp.ADD, "the destination keeps only two bits", "compute into a register above 3"),
    REGISTER_0_FORCED(LcOp.ADD, "register 0 is forced to 0", "write to register 0"),
    ADD_SATURATES(
            LcOp.ADD, "add stops at the largest number instead of wrapping", "add two numbers whose sum overflows"),
    LOGIC_NOT_WRITTEN(
            LcOp.ADD,
            "the result of nand or nor is not written back",
            "use that instruction so that it changes a register"),
    LOGIC_NOT_INVERTED(LcOp.ADD, "nand or nor does not invert", "use that instruction"),
    LOGIC_ON_TRUTH_VALUES(
            LcOp.ADD, "nand or nor uses && or || for & or |", "use that instruction on numbers with several bits"),
    BEQ_FROM_PC(LcOp.BEQ, "beq counts from pc, not pc + 1", "take a branch"),
    BEQ_COMPARES_NUMBERS(LcOp.BEQ, "beq compares the registers' numbers", "take a branch on two different registers"),
    BEQ_IF_NOT_LESS(LcOp.BEQ, "beq also branches when A is greater", "do not take a branch where A is greater than B"),
    CMOV_COPIES_NUMBER(LcOp.CMOV, "cmov copies the number of register A", "let cmov move a value"),
    CMOV_STOPS_ON_ZERO(LcOp.CMOV, "cmov stops the machine when its condition is 0", "use cmov with a condition of 0"),
    CMOV_ALWAYS(LcOp.CMOV, "cmov ignores its condition", "use cmov with a condition of 0, where a move would show"),
    CMOV_ONLY_IF_POSITIVE(
            LcOp.CMOV, "cmov takes a negative condition for false", "let cmov move a value on a negative condition"),
    JALR_LINKS_PC(LcOp.JALR, "jalr saves pc, not pc + 1", "use jalr"),
    JALR_READS_A_FIRST(LcOp.JALR, "jalr reads A before it writes B", "use jalr with the same register twice"),
    JALR_SWAPS_REGISTERS(LcOp.JALR, "jalr has A and B exchanged", "use jalr with two different registers"),
    NOOP_HALTS(LcOp.NOOP, "noop stops the machine", "run a noop"),
    NOOP_NOT_COUNTED(LcOp.NOOP, "noop is not counted", "run a noop"),
    HALT_NOT_COUNTED(LcOp.HALT, "halt is not counted", "any program that halts shows this"),
    HALT_KEEPS_PC(LcOp.HALT, "halt does not advance pc", "any program that halts shows this");

    private final LcOp needed;
    private final String description;
    private final String hint;

    SimulatorBug(LcOp needed, String description, String hint) {
        this.needed = needed;
        this.description = description;
        this.hint = hint;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public boolean appliesTo(LcDialect dialect) {
        return dialect.ops().contains(needed);
    }
}
