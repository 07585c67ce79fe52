package workbench.backend.jvm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.ir.Type;

/** The bytecode that differs with a value's type. An {@code i32} is an {@code int}, and an {@code i64} a {@code long}. */
final class Bytecode {
    static final String LONGS = "workbench/runtime/compiled/Longs";

    private Bytecode() {}

    /** The descriptor of a field or a parameter, or with null, of no result. */
    static String descriptor(@Nullable Type type) {
        return type == null ? "V" : type == Type.I32 ? "I" : "J";
    }

    /** A type's form of an opcode for {@code int}s that loads, stores, computes or returns. */
    static int opcode(int intOpcode, Type type) {
        return type == Type.I32 ? intOpcode : org.objectweb.asm.Type.LONG_TYPE.getOpcode(intOpcode);
    }

    static void push(Type type, long number, MethodVisitor code) {
        if (type == Type.I32) {
            ClassFile.push((int) number, code);
        } else if (number == 0 || number == 1) {
            code.visitInsn(number == 0 ? Opcodes.LCONST_0 : Opcodes.LCONST_1);
        } else {
            code.visitLdcInsn(number);
        }
    }

    /** Takes an array of words and an index from the operand stack, and leaves the value that is there. */
    static void loadElement(Type type, MethodVisitor code) {
        if (type == Type.I32) {
            code.visitInsn(Opcodes.IALOAD);
        } else {
            callStatic(LONGS, "load", "([II)J", code);
        }
    }

    /** Takes an array of words, an index and a value from the operand stack. */
    static void storeElement(Type type, MethodVisitor code) {
        if (type == Type.I32) {
            code.visitInsn(Opcodes.IASTORE);
        } else {
            callStatic(LONGS, "store", "([IIJ)V", code);
        }
    }

    static void callStatic(String owner, String method, String descriptor, MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, method, descriptor, false);
    }
}
