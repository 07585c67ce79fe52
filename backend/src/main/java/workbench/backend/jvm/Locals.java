package workbench.backend.jvm;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.ValueLocations;

/** Where a function's variables are among a method's locals. A {@code long} takes two. */
final class Locals {
    private final ValueLocations variables;
    private final int[] slots;
    private int firstFree;

    /** Has no variable yet. The first that is added gets this slot. */
    Locals(ValueLocations variables, int firstFree) {
        this.variables = variables;
        this.slots = new int[variables.count()];
        this.firstFree = firstFree;
    }

    /** All the variables in order, which puts the parameters where the JVM passes them. */
    static Locals ofAll(ValueLocations variables) {
        Locals locals = new Locals(variables, 0);
        for (int variable = 0; variable < variables.count(); variable++) {
            locals.add(variable);
        }
        return locals;
    }

    void add(int variable) {
        slots[variable] = firstFree;
        firstFree += variables.type(variable).words();
    }

    int slotOf(int variable) {
        return slots[variable];
    }

    int firstFree() {
        return firstFree;
    }

    void load(int variable, MethodVisitor code) {
        code.visitVarInsn(Bytecode.opcode(Opcodes.ILOAD, variables.type(variable)), slotOf(variable));
    }

    void store(int variable, MethodVisitor code) {
        code.visitVarInsn(Bytecode.opcode(Opcodes.ISTORE, variables.type(variable)), slotOf(variable));
    }
}
