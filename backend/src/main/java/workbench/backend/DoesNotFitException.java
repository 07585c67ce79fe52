package workbench.backend;

import workbench.ir.Instruction;

/** A target cannot hold a program. The message says which limit was passed and by how much, or which operation it lacks. */
public final class DoesNotFitException extends Exception {
    public DoesNotFitException(String what, long needed, long most) {
        super(what + ": it needs " + needed + " and the limit is " + most + ", so it is " + (needed - most) + " over");
    }

    /** For an instruction that works on what the target lacks, such as "floating point". */
    public DoesNotFitException(Instruction instruction, String lacking) {
        super("`" + instruction.mnemonic() + "`" + (instruction.line() > 0 ? " on line " + instruction.line() : "")
                + " needs " + lacking + ", which this target does not have");
    }
}
