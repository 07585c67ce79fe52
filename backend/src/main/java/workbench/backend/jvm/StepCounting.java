package workbench.backend.jvm;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.ir.Block;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Type;

/** Keeps a method's step budget and ticks in local variables, and the run's counter up to date wherever it is seen. */
final class StepCounting {

    private final MethodVisitor code;
    private final Member counter;
    private final int budget;
    private final int ticks;
    private boolean hasSteps;
    private boolean hasTicks;

    StepCounting(List<Block> blocks, int firstLocal, MethodVisitor code, Member counter) {
        this.code = code;
        this.counter = counter;
        this.budget = firstLocal;
        this.ticks = firstLocal + 1;
        for (Block block : blocks) {
            hasSteps |= block.terminator().op() == Op.CHECK_STEP_BUDGET;
            for (Instruction instruction : block.body()) {
                hasSteps |= instruction.op() == Op.STEP;
                hasTicks |= instruction.op() == Op.STEP && instruction.numbers().get(1) != 0;
            }
        }
    }

    /** The first local after the budget and the ticks. */
    int firstFree() {
        return ticks + Type.I64.words();
    }

    void load() {
        if (hasSteps) {
            load("budget", "I", Opcodes.ISTORE, budget);
        }
        if (hasTicks) {
            load("ticks", "J", Opcodes.LSTORE, ticks);
        }
    }

    void store() {
        if (hasSteps) {
            store("budget", "I", Opcodes.ILOAD, budget);
        }
        if (hasTicks) {
            store("ticks", "J", Opcodes.LLOAD, ticks);
        }
    }

    void step(int steps, int moreTicks) {
        if (steps != 0) {
            code.visitIincInsn(budget, -steps);
        }
        if (moreTicks != 0) {
            code.visitVarInsn(Opcodes.LLOAD, ticks);
            code.visitLdcInsn((long) moreTicks);
            code.visitInsn(Opcodes.LADD);
            code.visitVarInsn(Opcodes.LSTORE, ticks);
        }
    }

    /** Compares the budget with a number of steps, and jumps as an {@code if_icmp} opcode says. */
    void jumpIf(int opcode, int steps, Label target) {
        code.visitVarInsn(Opcodes.ILOAD, budget);
        ClassFile.push(steps, code);
        code.visitJumpInsn(opcode, target);
    }

    void refill() {
        counter.access(Opcodes.GETSTATIC, code);
        code.visitVarInsn(Opcodes.ILOAD, budget);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, ClassFile.COUNTER, "refill", "(I)I", false);
        code.visitVarInsn(Opcodes.ISTORE, budget);
    }

    /** The same if the budget is less than some steps, with the test inside a method that all such places share. */
    void refillIfBelow(int steps) {
        counter.access(Opcodes.GETSTATIC, code);
        code.visitVarInsn(Opcodes.ILOAD, budget);
        ClassFile.push(steps, code);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, ClassFile.COUNTER, "refillIfBelow", "(II)I", false);
        code.visitVarInsn(Opcodes.ISTORE, budget);
    }

    private void load(String field, String descriptor, int opcode, int local) {
        counter.access(Opcodes.GETSTATIC, code);
        code.visitFieldInsn(Opcodes.GETFIELD, ClassFile.COUNTER, field, descriptor);
        code.visitVarInsn(opcode, local);
    }

    private void store(String field, String descriptor, int opcode, int local) {
        counter.access(Opcodes.GETSTATIC, code);
        code.visitVarInsn(opcode, local);
        code.visitFieldInsn(Opcodes.PUTFIELD, ClassFile.COUNTER, field, descriptor);
    }
}
