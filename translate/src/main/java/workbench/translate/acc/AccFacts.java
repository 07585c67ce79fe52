package workbench.translate.acc;

import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.translate.InstructionFacts;

/** The instructions that an accumulator machine holds. */
record AccFacts(AccMachine machine) implements InstructionFacts {

    @Override
    public boolean mayHalt(int address) {
        AccWord.Code word = machine.instructionAt(address);
        return word != null
                && word.op() == AccOp.ST
                && word.mode() == AccMode.ABSOLUTE
                && word.operand() == AccMachine.FAULT_ADDRESS;
    }

    @Override
    public FlagUse flagUse(int address) {
        AccWord.Code word = machine.instructionAt(address);
        if (word != null && word.op() == AccOp.CMP) {
            return FlagUse.SETS;
        }
        return word != null && word.op().operands() == AccOp.Operands.NEARBY ? FlagUse.TESTS : FlagUse.NONE;
    }
}
