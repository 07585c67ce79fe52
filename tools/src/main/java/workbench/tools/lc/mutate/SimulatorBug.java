package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;

/** The ways in which {@link FlawedSimulator} can be wrong. */
enum SimulatorBug {
    LW_NO_SIGN_EXTENSION(Lc3101Op.LW, "the offset of lw is not sign-extended", "load with a negative offset"),
    SW_NO_SIGN_EXTENSION(Lc3101Op.SW, "the offset of sw is not sign-extended", "store with a negative offset"),
    BEQ_NO_SIGN_EXTENSION(Lc3101Op.BEQ, "the offset of beq is not sign-extended", "take a branch backward"),
    LW_ADDS_PC(Lc3101Op.LW, "pc is added to the address of lw", "load a word that differs from those after it"),
    LW_IGNORES_A(Lc3101Op.LW, "lw ignores register A", "load through a register that is not 0"),
    SW_IGNORES_A(Lc3101Op.SW, "sw ignores register A", "store through a register that is not 0"),
    SW_STORES_A(Lc3101Op.SW, "sw stores register A", "store a value into a word of the program"),
    LOAD_BEYOND_IMAGE_REFUSED(
            Lc3101Op.LW, "a load beyond the program's words is refused", "load from beyond the last line"),
    STORE_BEYOND_IMAGE_REFUSED(
            Lc3101Op.SW, "a store beyond the program's words is refused", "store beyond the last line"),
    STORE_BEYOND_IMAGE_LOST(
            Lc3101Op.SW, "a store beyond the program's words is lost", "store beyond the last line, and load it back"),
    HALF_THE_MEMORY(Lc3101Op.LW, "memory has only 32768 words", "use an address above 32767, through a register"),
    CODE_NEVER_CHANGES(
            Lc3101Op.SW, "instructions are decoded once, before the run", "store over an instruction that then runs"),
    HIGH_REGISTERS_NEGATIVE(Lc3101Op.ADD, "registers 4 to 7 are decoded as negative", "use a register above 3"),
    DESTINATION_TWO_BITS(Lc3101Op.ADD, "the destination keeps only two bits", "compute into a register above 3"),
    REGISTER_0_FORCED(Lc3101Op.ADD, "register 0 is forced to 0", "write to register 0"),
    ADD_SATURATES(
            Lc3101Op.ADD, "add stops at the largest number instead of wrapping", "add two numbers whose sum overflows"),
    LOGIC_NOT_WRITTEN(
            Lc3101Op.ADD,
            "the result of nand or nor is not written back",
            "use that instruction so that it changes a register"),
    LOGIC_NOT_INVERTED(Lc3101Op.ADD, "nand or nor does not invert", "use that instruction"),
    LOGIC_ON_TRUTH_VALUES(
            Lc3101Op.ADD, "nand or nor uses && or || for & or |", "use that instruction on numbers with several bits"),
    BEQ_FROM_PC(Lc3101Op.BEQ, "beq counts from pc, not pc + 1", "take a branch"),
    BEQ_COMPARES_NUMBERS(
            Lc3101Op.BEQ, "beq compares the registers' numbers", "take a branch on two different registers"),
    BEQ_IF_NOT_LESS(
            Lc3101Op.BEQ, "beq also branches when A is greater", "do not take a branch where A is greater than B"),
    CMOV_COPIES_NUMBER(Lc3101Op.CMOV, "cmov copies the number of register A", "let cmov move a value"),
    CMOV_STOPS_ON_ZERO(
            Lc3101Op.CMOV, "cmov stops the machine when its condition is 0", "use cmov with a condition of 0"),
    CMOV_ALWAYS(Lc3101Op.CMOV, "cmov ignores its condition", "use cmov with a condition of 0, where a move would show"),
    CMOV_ONLY_IF_POSITIVE(
            Lc3101Op.CMOV,
            "cmov takes a negative condition for false",
            "let cmov move a value on a negative condition"),
    JALR_LINKS_PC(Lc3101Op.JALR, "jalr saves pc, not pc + 1", "use jalr"),
    JALR_READS_A_FIRST(Lc3101Op.JALR, "jalr reads A before it writes B", "use jalr with the same register twice"),
    JALR_SWAPS_REGISTERS(Lc3101Op.JALR, "jalr has A and B exchanged", "use jalr with two different registers"),
    NOOP_HALTS(Lc3101Op.NOOP, "noop stops the machine", "run a noop"),
    NOOP_NOT_COUNTED(Lc3101Op.NOOP, "noop is not counted", "run a noop"),
    HALT_NOT_COUNTED(Lc3101Op.HALT, "halt is not counted", "any program that halts shows this"),
    HALT_KEEPS_PC(Lc3101Op.HALT, "halt does not advance pc", "any program that halts shows this");

    @SuppressWarnings("ImmutableEnumChecker") // A mutant's parts are all immutable.
    final Mutant mutant;

    SimulatorBug(Lc3101Op needed, String description, String hint) {
        mutant = new Mutant(this, description, hint, needed);
    }
}
