package workbench.backend.acc;

import org.jspecify.annotations.Nullable;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccMode;

/** An instruction's operand: a number, added to the address of a symbol if there is one. */
record Operand(AccMode mode, @Nullable Symbol symbol, int offset) {
    static final Operand NONE = new Operand(AccMode.NONE, null, 0);
    static final Operand INPUT = port(AccMachine.INPUT_PORT);
    static final Operand OUTPUT = port(AccMachine.OUTPUT_PORT);
    static final Operand FAULT = port(AccMachine.FAULT_ADDRESS);

    static Operand at(Symbol symbol) {
        return new Operand(AccMode.ABSOLUTE, symbol, 0);
    }

    static Operand number(int number) {
        return new Operand(AccMode.IMMEDIATE, null, number);
    }

    static Operand onStack(int offset) {
        return new Operand(AccMode.STACK, null, offset);
    }

    /** The word that this stack slot points to. */
    Operand indirect() {
        return new Operand(AccMode.STACK_INDIRECT, null, offset);
    }

    /** Whether it always names the same word or number, and using it does nothing more. */
    boolean isPlain() {
        return mode == AccMode.IMMEDIATE || mode == AccMode.STACK || symbol != null;
    }

    private static Operand port(int address) {
        return new Operand(AccMode.ABSOLUTE, null, address);
    }
}
