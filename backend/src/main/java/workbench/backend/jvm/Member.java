package workbench.backend.jvm;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A static field or method of a generated class. */
record Member(ClassFile owner, String name, String descriptor) {
    void access(int opcode, MethodVisitor code) {
        code.visitFieldInsn(opcode, owner.name, name, descriptor);
    }

    void call(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner.name, name, descriptor, false);
    }

    MethodVisitor define() {
        MethodVisitor code = owner.writer.visitMethod(Opcodes.ACC_STATIC, name, descriptor, null, null);
        code.visitCode();
        return code;
    }
}
