package workbench.backend.jvm;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.Intrinsic;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.runtime.ieee754.FloatOperation;
import workbench.runtime.ieee754.Rounding;

/** Writes the bytecode of the operations whose result depends on their operands alone. */
final class Arithmetic {
    private static final String INTEGER = "java/lang/Integer";
    private static final String FLOAT_FORMAT = "workbench/runtime/ieee754/FloatFormat";
    private static final String FLOAT_OPERATION = "workbench/runtime/ieee754/FloatOperation";

    /** Every {@link FloatOperation} is given this many operands, whatever it uses of them. */
    private static final int FLOAT_OPERANDS = 3;

    private final MethodVisitor code;
    private final Expressions operands;

    Arithmetic(MethodVisitor code, Expressions operands) {
        this.code = code;
        this.operands = operands;
    }

    /** An operation that is one opcode, given in its form for {@code int}s. */
    void operate(int intOpcode, List<Value> values) {
        operands.pushAll(values);
        code.visitInsn(Bytecode.opcode(intOpcode, values.get(0).type()));
    }

    void subtract(Value a, Value b) {
        if (a.is(0)) {
            operate(Opcodes.INEG, List.of(b));
        } else if (a.is(-1)) {
            operate(Opcodes.IXOR, List.of(b, a));
        } else {
            operate(Opcodes.ISUB, List.of(a, b));
        }
    }

    /** The JVM's count is an {@code int}, even for a {@code long}. */
    void shift(int intOpcode, Value value, Value count) {
        operands.push(value);
        if (count instanceof Constant constant) {
            ClassFile.push((int) constant.number(), code);
        } else {
            pushAs(Type.I32, count);
        }
        code.visitInsn(Bytecode.opcode(intOpcode, value.type()));
    }

    /** Calls the method of this name in {@link Integer} or {@link Long}. */
    void divideUnsigned(String method, Instruction division) {
        operands.pushAll(division.operands());
        if (division.type() == Type.I32) {
            Bytecode.callStatic(INTEGER, method, "(II)I", code);
        } else {
            Bytecode.callStatic("java/lang/Long", method, "(JJ)J", code);
        }
    }

    void multiplyHigh(Instruction product) {
        boolean isSigned = product.op() == Op.MULH;
        if (product.type() == Type.I64) {
            operands.pushAll(product.operands());
            Bytecode.callStatic(
                    isSigned ? "java/lang/Math" : Bytecode.LONGS,
                    isSigned ? "multiplyHigh" : "unsignedMultiplyHigh",
                    "(JJ)J",
                    code);
            return;
        }
        for (Value factor : product.operands()) {
            if (isSigned) {
                pushAs(Type.I64, factor);
            } else {
                zeroExtend(factor);
            }
        }
        code.visitInsn(Opcodes.LMUL);
        ClassFile.push(Integer.SIZE, code);
        code.visitInsn(Opcodes.LSHR);
        code.visitInsn(Opcodes.L2I);
    }

    void zeroExtend(Value value) {
        operands.push(value);
        Bytecode.callStatic(INTEGER, "toUnsignedLong", "(I)J", code);
    }

    /** Pushes a value, cut or extended with its sign if it has the other type. */
    void pushAs(Type type, Value value) {
        operands.push(value);
        if (value.type() != type) {
            code.visitInsn(type == Type.I32 ? Opcodes.L2I : Opcodes.I2L);
        }
    }

    void intrinsic(Instruction instruction) {
        Intrinsic intrinsic = instruction.intrinsic();
        FloatOperation operation = intrinsic.operation();
        pushEnumConstant(FLOAT_OPERATION, operation.name());
        pushEnumConstant(FLOAT_FORMAT, intrinsic.format().name());
        for (int i = 0; i < FLOAT_OPERANDS; i++) {
            pushAs(Type.I64, i < operation.arity() ? instruction.operand(i) : Constant.of(Type.I64, 0));
        }
        operands.push(
                operation.rounds()
                        ? instruction.operand(operation.arity())
                        : Constant.of(Rounding.NEAREST_EVEN.code()));
        String parameters = "(L" + FLOAT_FORMAT + ";JJJI)";
        if (instruction.op() == Op.FLAGS) {
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, FLOAT_OPERATION, "flags", parameters + "I", false);
            return;
        }
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, FLOAT_OPERATION, "value", parameters + "J", false);
        if (instruction.type() == Type.I32) {
            code.visitInsn(Opcodes.L2I);
        }
    }

    private void pushEnumConstant(String owner, String name) {
        code.visitFieldInsn(Opcodes.GETSTATIC, owner, name, "L" + owner + ";");
    }
}
