package workbench.backend.jvm;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Gives a method's instructions their source lines. A line is written only once an instruction follows it. */
final class LineNumbers extends MethodVisitor {
    private final ClassFile owner;
    private int line;
    private int written;

    LineNumbers(MethodVisitor code, ClassFile owner) {
        super(Opcodes.ASM9, code);
        this.owner = owner;
    }

    int line() {
        return line;
    }

    /** Sets the source line of the instructions that follow. */
    void line(int sourceLine) {
        line = sourceLine;
    }

    private MethodVisitor numbered() {
        if (line != written) {
            written = line;
            Label start = new Label();
            mv.visitLabel(start);
            mv.visitLineNumber(owner.lineNumber(line), start);
        }
        return mv;
    }

    @Override
    public void visitInsn(int opcode) {
        numbered().visitInsn(opcode);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        numbered().visitIntInsn(opcode, operand);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        numbered().visitVarInsn(opcode, variable);
    }

    @Override
    public void visitIincInsn(int variable, int increment) {
        numbered().visitIincInsn(variable, increment);
    }

    @Override
    public void visitLdcInsn(Object value) {
        numbered().visitLdcInsn(value);
    }

    @Override
    public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
        numbered().visitFieldInsn(opcode, type, name, descriptor);
    }

    @Override
    public void visitMethodInsn(int opcode, String type, String name, String descriptor, boolean isInterface) {
        numbered().visitMethodInsn(opcode, type, name, descriptor, isInterface);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        numbered().visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int least, int most, Label otherwise, Label... targets) {
        numbered().visitTableSwitchInsn(least, most, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
        numbered().visitLookupSwitchInsn(otherwise, keys, targets);
    }
}
