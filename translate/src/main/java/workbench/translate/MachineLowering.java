package workbench.translate;

import java.util.BitSet;
import workbench.ir.IrModule;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/**
 * The way into this module: lowers a machine's program, whole or in part.
 *
 * @param name that of the program's file
 * @param marks whether each statement is to start with an instruction that marks it
 */
public record MachineLowering(String name, Image image, Translator.Factory translators, boolean marks) {
    /** For a machine that has not taken a step. */
    public IrModule whole(Machine machine) {
        return ProgramFunction.lower(new StateModule(this, machine));
    }

    /** For a machine as it stands now. */
    public Fragment part(Machine machine, CompilationPlan plan, CodeMap codeMap, BitSet changingRegisters) {
        return FragmentLowering.lower(() -> new StateModule(this, machine), plan, codeMap, changingRegisters);
    }
}
