package workbench.translate.lc3101;

import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.translate.Translation;

/** The fields of an instruction as IR values. They are constants, except where the program patches the word. */
record Lc3101Operands(Value a, Value b, Value destination, Value offset) {
    private static final int A_SHIFT = 19;
    private static final int B_SHIFT = 16;
    private static final int REGISTER = Lc3101Machine.GENERAL_REGISTERS - 1;
    private static final int REGISTER_FIELDS = (REGISTER << A_SHIFT) | (REGISTER << B_SHIFT);
    private static final int OFFSET_FIELD = 0xFFFF;

    static Lc3101Operands of(int word) {
        return new Lc3101Operands(
                Constant.of(Lc3101Word.a(word)),
                Constant.of(Lc3101Word.b(word)),
                Constant.of(Lc3101Word.destination(word)),
                Constant.of(Lc3101Word.offset(word)));
    }

    /**
     * Reads the fields that have been seen to change when the instruction runs, and hands back if any other has. The
     * offset of a load or a store is always read, since that is what a program patches to walk an array.
     */
    static Lc3101Operands ofPatched(int address, int word, Lc3101Op op, Translation code) {
        int changed = code.changedBits(address);
        boolean readsRegisters = (changed & REGISTER_FIELDS) != 0;
        boolean readsOffset = (changed & OFFSET_FIELD) != 0 || op == Lc3101Op.LW || op == Lc3101Op.SW;
        Value live = code.fetch(address, ~((readsRegisters ? REGISTER_FIELDS : 0) | (readsOffset ? OFFSET_FIELD : 0)));
        Builder ir = code.state().ir();
        Lc3101Operands now = of(word);
        return new Lc3101Operands(
                readsRegisters ? register(live, A_SHIFT, ir) : now.a,
                readsRegisters ? register(live, B_SHIFT, ir) : now.b,
                readsOffset ? register(live, 0, ir) : now.destination,
                readsOffset ? ir.apply(Op.SAR, ir.apply(Op.SHL, live, Short.SIZE), Short.SIZE) : now.offset);
    }

    private static Value register(Value word, int shift, Builder ir) {
        return ir.apply(Op.AND, ir.apply(Op.SHR, word, shift), REGISTER);
    }

    /** Whether both register fields are known to name the same register. */
    boolean haveSameRegister() {
        return a instanceof Constant constant && b.is(constant.value());
    }
}
