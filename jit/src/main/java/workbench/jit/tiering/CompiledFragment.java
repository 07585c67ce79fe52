package workbench.jit.tiering;

import java.util.BitSet;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Executable;
import workbench.runtime.machine.Machine;
import workbench.translate.CompilationPlan;
import workbench.translate.Fragment;

/** A fragment that is ready to run, with what it has assumed about the machine and how well it has done. */
final class CompiledFragment {
    /** The slots of its instructions. */
    final BitSet slots;

    final BitSet trustedWords;

    /** The size of the code map's window when it was compiled. */
    final int window;

    /** Whether it has a store that relies on that window. */
    final boolean guardsStores;

    /** How often its code has been compiled before. */
    final int generation;

    /** The steps that it has run, and the time that it has lost, in this period and in all. Time is counted in steps. */
    long recentSteps;

    long recentLoss;
    long loss;

    private final Machine machine;
    private final Executable code;
    private final int[] assumedRegisters;
    private final int[] registerValues;

    CompiledFragment(
            Fragment fragment, CompilationPlan plan, Machine machine, Executable code, int window, int generation) {
        this.slots = plan.addresses().indexes();
        this.trustedWords = fragment.words();
        this.window = window;
        this.guardsStores = fragment.guardsStores();
        this.generation = generation;
        this.machine = machine;
        this.code = code;
        this.assumedRegisters = new int[fragment.registers().cardinality()];
        for (int i = 0, register = -1; i < assumedRegisters.length; i++) {
            register = fragment.registers().nextSetBit(register + 1);
            assumedRegisters[i] = register;
        }
        this.registerValues = machine.registers().clone();
    }

    /** A register that it has taken for a constant and that has changed, or -1. */
    int changedRegister() {
        for (int register : assumedRegisters) {
            if (machine.registers()[register] != registerValues[register]) {
                return register;
            }
        }
        return -1;
    }

    /** Runs it from the program counter, and returns whether the interpreter must take the next step. */
    boolean run() {
        return code.run() != Reason.LEAVES_CODE.code();
    }
}
