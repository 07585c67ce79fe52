package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;

/** The ways in which {@link FlawedPipeline} can be wrong. */
enum PipelineBug {
    STALLS_ON_ANY_FIELD(
            Lc3101Op.ADD, "it stalls whenever either register field matches", "write two lw in a row to one register"),
    STALLS_EARLY(
            Lc3101Op.ADD, "it stalls a stage early, with the bubble in IF/ID", "use a register just after loading it"),
    FORWARDS_TO_ITSELF(
            Lc3101Op.ADD,
            "after a stall, the waiting instruction is taken for its own producer",
            "load a register, and then use it in an add that overwrites its other operand"),
    FORWARDS_ONE_OPERAND(
            Lc3101Op.ADD,
            "only A is forwarded when both operands match",
            "add a register to itself just after changing it"),
    ADD_BEATS_LW(
            Lc3101Op.ADD, "any add beats any lw, whichever is newer", "add to a register, load it, and then use it"),
    OLDEST_PRODUCER_WINS(
            Lc3101Op.ADD, "the oldest of several producers is forwarded", "write a register twice, and then use it"),
    NO_FORWARDING_FROM_EX_MEM(
            Lc3101Op.ADD, "nothing is forwarded from EX/MEM", "use a register just after an add has changed it"),
    NO_FORWARDING(Lc3101Op.ADD, "nothing is forwarded", "use a register soon after changing it"),
    FORWARDS_INTO_ID_EX(
            Lc3101Op.ADD,
            "values are forwarded into ID/EX, which then shows fresh ones",
            "use a register soon after changing it"),
    STORED_VALUE_NOT_FORWARDED(
            Lc3101Op.ADD, "the value that sw stores is not forwarded", "store a register just after changing it"),
    FORWARD_REPLACES_OFFSET(
            Lc3101Op.ADD, "a forwarded B replaces the offset of lw or sw", "store a register just after changing it"),
    FORWARDS_FROM_SQUASHED(
            Lc3101Op.ADD,
            "squashed instructions are forwarded from",
            "at a branch's target, read a register that its shadow writes"),
    REGISTER_0_NOT_FORWARDED(Lc3101Op.ADD, "register 0 is never forwarded", "change register 0, and use it at once"),
    EQ_NEVER_CLEARED(
            Lc3101Op.ADD,
            "eq stays true once it has been",
            "do not take a branch after any instruction with equal operands"),
    NO_SQUASH(Lc3101Op.ADD, "a taken branch squashes nothing", "take a branch"),
    STORES_IN_WB(Lc3101Op.ADD, "sw stores a cycle late", "change a word of the file"),
    NO_SIGN_EXTENSION(Lc3101Op.ADD, "the offset is not sign-extended in ID/EX", "branch backward"),
    DATA_NOT_LOADED(Lc3101Op.ADD, "the data memory is never loaded", "any program shows this"),
    MEM_WB_STARTS_AS_ADD(Lc3101Op.ADD, "MEM/WB starts as add 0 0 0", "any program shows this"),
    CMOV_COMPARES(
            Lc3101Op.CMOV,
            "cmov tests whether A equals B",
            "use cmov on two different values, with a condition other than 0"),
    FAILED_CMOV_WRITES(Lc3101Op.CMOV, "a cmov that fails still writes", "use cmov with a condition of 0"),
    GIVES_UP_AFTER_100(Lc3101Op.ADD, "it gives up after 100 cycles", "run for more than 100 cycles");

    @SuppressWarnings("ImmutableEnumChecker") // A mutant's parts are all immutable.
    final Mutant mutant;

    PipelineBug(Lc3101Op needed, String description, String hint) {
        mutant = new Mutant(this, description, hint, needed);
    }
}
