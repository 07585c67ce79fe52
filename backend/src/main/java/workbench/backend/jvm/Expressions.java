package workbench.backend.jvm;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.Homes;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Environment;

/** Writes the bytecode of values, and of the instructions that do not end a block. */
final class Expressions {
    private static final String CALLS = "workbench/runtime/compiled/Calls";

    private final LineNumbers code;
    private final Function function;
    private final ClassFiles files;
    private final Homes variables;
    private final IntUnaryOperator locals;
    private final StepCounting counting;

    /** {@code locals} gives each variable's place among the method's local variables. */
    Expressions(
            LineNumbers code,
            Function function,
            ClassFiles files,
            Homes variables,
            IntUnaryOperator locals,
            StepCounting counting) {
        this.code = code;
        this.function = function;
        this.files = files;
        this.variables = variables;
        this.locals = locals;
        this.counting = counting;
    }

    void push(Value value) {
        if (variables.trees().isFolded(value)) {
            Instruction folded = (Instruction) value;
            int userLine = code.line();
            code.line(folded.line());
            compute(folded);
            code.line(userLine);
        } else if (value instanceof Local) {
            code.visitVarInsn(Opcodes.ILOAD, locals.applyAsInt(variables.of(value)));
        } else {
            ClassFile.push(files.heap.valueOf(value), code);
        }
    }

    void storeInto(Local value) {
        code.visitVarInsn(Opcodes.ISTORE, locals.applyAsInt(variables.of(value)));
    }

    void root(Instruction root) {
        Op op = root.op();
        boolean calleeCounts = op == Op.ROUND || (op == Op.CALL && files.module.countsSteps());
        boolean mayFault = op != Op.STEP && op != Op.MARK && !root.isRemovable();
        if (calleeCounts || op == Op.GETC || op == Op.PUTSTEPS || (mayFault && files.countsAtFaults)) {
            counting.store();
        }
        if ((op == Op.PUTC || op == Op.PUTI || op == Op.PUTS) && !files.module.countsSteps()) {
            runtime("poll", List.of(), "V");
        }
        compute(root);
        if (variables.of(root) != Homes.NONE) {
            storeInto(root);
        } else if (root.hasResult()) {
            code.visitInsn(Opcodes.POP);
        }
        if (calleeCounts) {
            counting.load();
        }
    }

    void stop(Reason reason) {
        counting.store();
        runtime("stop", List.of(Constant.of(reason.code())), "Ljava/lang/RuntimeException;");
        code.visitInsn(Opcodes.ATHROW);
    }

    private void compute(Instruction instruction) {
        List<Value> operands = instruction.operands();
        switch (instruction.op()) {
            case ADD -> operate(Opcodes.IADD, operands);
            case SUB -> subtract(operands);
            case MUL -> operate(Opcodes.IMUL, operands);
            case DIV -> operate(Opcodes.IDIV, operands);
            case MOD -> operate(Opcodes.IREM, operands);
            case UDIV, UMOD -> {
                pushAll(operands);
                callInteger(instruction.op() == Op.UDIV ? "divideUnsigned" : "remainderUnsigned", "(II)I");
            }
            case MULH, UMULH -> multiplyHigh(operands, instruction.op() == Op.MULH);
            case AND -> operate(Opcodes.IAND, operands);
            case OR -> operate(Opcodes.IOR, operands);
            case XOR -> operate(Opcodes.IXOR, operands);
            case SHL -> operate(Opcodes.ISHL, operands);
            case SHR -> operate(Opcodes.IUSHR, operands);
            case SAR -> operate(Opcodes.ISHR, operands);
            case LOAD, STORE -> access(instruction);
            case PEEK, POKE -> {
                files.field(Environment.HEAP).access(Opcodes.GETSTATIC, code);
                operate(instruction.op() == Op.PEEK ? Opcodes.IALOAD : Opcodes.IASTORE, operands);
            }
            case CALL -> {
                pushAll(operands);
                files.method(instruction.callee()).call(code);
            }
            case GETC -> runtime("getc", operands, "I");
            case PUTC -> runtime("putc", operands, "V");
            case PUTS -> runtime("puts", operands, "I");
            case ROUND -> runtime("round", operands, "V");
            case PUTI, PUTSTEPS -> {
                files.environment.access(Opcodes.GETSTATIC, code);
                pushAll(operands);
                code.visitMethodInsn(
                        Opcodes.INVOKEVIRTUAL,
                        ClassFile.ENVIRONMENT,
                        instruction.op().text(),
                        operands.isEmpty() ? "()V" : "(I)I",
                        false);
            }
            case STEP ->
                counting.step(
                        instruction.numbers().get(0), instruction.numbers().get(1));
            case GET -> code.visitVarInsn(Opcodes.ILOAD, PlainHomes.ofVariable(instruction, function));
            case SET -> {
                push(operands.get(0));
                code.visitVarInsn(Opcodes.ISTORE, PlainHomes.ofVariable(instruction, function));
            }
            case MARK -> {}
            default -> throw new IllegalArgumentException(instruction.op() + " has no bytecode");
        }
    }

    private void subtract(List<Value> operands) {
        if (operands.get(0).is(0)) {
            operate(Opcodes.INEG, operands.subList(1, 2));
        } else if (operands.get(0).is(-1)) {
            operate(Opcodes.IXOR, List.of(operands.get(1), operands.get(0)));
        } else {
            operate(Opcodes.ISUB, operands);
        }
    }

    private void multiplyHigh(List<Value> operands, boolean isSigned) {
        for (Value operand : operands) {
            push(operand);
            if (isSigned) {
                code.visitInsn(Opcodes.I2L);
            } else {
                callInteger("toUnsignedLong", "(I)J");
            }
        }
        code.visitInsn(Opcodes.LMUL);
        ClassFile.push(Integer.SIZE, code);
        code.visitInsn(Opcodes.LSHR);
        code.visitInsn(Opcodes.L2I);
    }

    private void callInteger(String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Integer", method, descriptor, false);
    }

    private void access(Instruction access) {
        boolean loads = access.op() == Op.LOAD;
        Member field = files.field(access.region());
        if (files.isWord(access.region())) {
            pushAll(access.operands().subList(1, access.operands().size()));
            field.access(loads ? Opcodes.GETSTATIC : Opcodes.PUTSTATIC, code);
        } else {
            field.access(Opcodes.GETSTATIC, code);
            operate(loads ? Opcodes.IALOAD : Opcodes.IASTORE, access.operands());
        }
    }

    private void runtime(String method, List<Value> arguments, String result) {
        files.environment.access(Opcodes.GETSTATIC, code);
        pushAll(arguments);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                CALLS,
                method,
                "(L" + ClassFile.ENVIRONMENT + ";" + "I".repeat(arguments.size()) + ")" + result,
                false);
    }

    private void operate(int opcode, List<Value> operands) {
        pushAll(operands);
        code.visitInsn(opcode);
    }

    private void pushAll(List<Value> values) {
        for (Value value : values) {
            push(value);
        }
    }
}
