package workbench.frontend.acc;

import java.util.Map;
import workbench.frontend.machine.InstructionFacts;
import workbench.frontend.text.Idioms;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;

/** The instructions that an accumulator machine holds. */
record AccFacts(AccMachine machine) implements InstructionFacts {
    static Idioms allIdioms() {
        return new Idioms(
                Map.of(
                        "mov", "go by way of `acr`: `ld *a`, then `st *b`",
                        "li", "`ld #5` loads a number",
                        "la", "`ld #label` loads an address",
                        "beqz", "`cmp #0`, then `jme label`",
                        "bne", "after `cmp`, skip a jump if they are equal: `jme same`, then `jmp label`",
                        "blt", "after `cmp`, skip a jump unless it is less: `jmge other`, then `jmp label`",
                        "ble", "after `cmp`, skip a jump if it is greater: `jmg other`, then `jmp label`",
                        "cmp", "only `cmp` sets the flags, as in `cmp #0`; arithmetic does not",
                        "in", "`ld *5555` reads a character",
                        "out", "`st *5556` prints the character in `acr`"),
                AccOp.spellings());
    }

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

    @Override
    public Idioms idioms() {
        return allIdioms();
    }
}
