package workbench.translate.lc3101;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.translate.CompilationRegion;
import workbench.translate.Translation;
import workbench.translate.TrustedWords;

/**
 * A whole program serves every port itself, and prints the course's report when it halts.
 *
 * <p>Its code is only a guess that takes in some data, and stores to that must go through. So a word that looks like
 * data, or that some store names, is not trusted, and is compared with memory each time before it runs instead.
 */
final class Lc3101ProgramLowering extends Lc3101Lowering {
    /** As an instruction, a smaller word is {@code add 0 0 D}. */
    private static final int LEAST_LIKELY_INSTRUCTION = 1 << 16;

    private final int[] words;
    private final BitSet trustedAddresses;
    private @Nullable Block report;

    Lc3101ProgramLowering(Translation code, CompilationRegion region, Lc3101Dialect dialect, int[] words) {
        this(code, words, addressesToTrust(region, dialect, words));
    }

    private Lc3101ProgramLowering(Translation code, int[] words, BitSet trustedAddresses) {
        super(code, words.length, new TrustedWords("is_code", trustedAddresses));
        this.words = words;
        this.trustedAddresses = trustedAddresses;
    }

    static boolean looksLikeCode(int word, Lc3101Dialect dialect) {
        return word >= LEAST_LIKELY_INSTRUCTION && dialect.isCanonical(word);
    }

    private static BitSet addressesToTrust(CompilationRegion region, Lc3101Dialect dialect, int[] words) {
        BitSet lowered = region.addresses().indexes();
        BitSet addresses = (BitSet) lowered.clone();
        for (int address = 0; address < lowered.length(); address++) {
            int word = words[address];
            if (!looksLikeCode(word, dialect)) {
                addresses.clear(address);
            } else if (dialect.op(word) == Lc3101Op.SW && Lc3101Word.offset(word) >= 0 && Lc3101Word.a(word) == 0) {
                addresses.clear(Lc3101Word.offset(word));
            }
        }
        return addresses;
    }

    @Override
    void beforeInstruction(int address) {
        if (!trustedAddresses.get(address)) {
            Value word = ir.load(state.memory(), Constant.of(address));
            code.when(Condition.NE, word, Constant.of(words[address]), () -> code.deoptimize(Reason.REWRITES_CODE));
        }
    }

    @Override
    void load(Value address, Value offset, Value register) {
        code.beforeEffect();
        Block done = new Block();
        code.when(Condition.UGE, address, Constant.of(memorySize), () -> {
            ir.jumpIf(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), ir.stopping(Reason.BAD_ADDRESS));
            state.set(Lc3101Machine.USED_PORT, 1);
            set(register, ir.emit(Op.GETC));
            ir.jump(done);
        });
        set(register, ir.load(state.memory(), address));
        ir.enter(done);
    }

    @Override
    void storeToPorts(Value address, Value offset, Value value, Block done) {
        storeToOutputPort(address, value, done);
        code.when(Condition.EQ, address, Constant.of(Lc3101Machine.STOP_PORT), () -> {
            code.when(Condition.NE, value, Constant.ZERO, code::deoptimize);
            code.halt(1, ir.stopping(Reason.HALT));
        });
    }

    @Override
    void halt(int address) {
        state.set(Lc3101Machine.PC, address + 1);
        if (report != null) {
            code.halt(1, report);
            return;
        }
        report = new Block();
        code.halt(1, report);
        ir.at(report);
        writeReport();
    }

    private void writeReport() {
        ir.jumpIf(Condition.NE, state.get(Lc3101Machine.USED_PORT), Constant.ZERO, ir.stopping(Reason.HALT));
        state.print("halted\ninstructions ");
        ir.emit(Op.PUTSTEPS);
        state.print("\npc ");
        ir.emit(Op.PUTI, state.get(Lc3101Machine.PC));
        state.print("\nreg");
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            ir.emit(Op.PUTC, Constant.of(' '));
            ir.emit(Op.PUTI, state.get(register));
        }
        ir.emit(Op.PUTC, Constant.of('\n'));
        ir.stop(Reason.HALT);
    }
}
