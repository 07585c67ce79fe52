package workbench.backend.jvm;

import java.util.List;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.ValueLocations;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.compiled.Environment;

/** Writes the bytecode of values, and of the instructions that do not end a block. */
final class Expressions {
    private static final String CALLS = "workbench/runtime/compiled/Calls";

    private final LineNumbers code;
    private final Function function;
    private final ClassFiles files;
    private final ValueLocations variables;
    private final Locals locals;
    private final StepCounting counting;
    private final Arithmetic arithmetic;

    Expressions(
            LineNumbers code,
            Function function,
            ClassFiles files,
            ValueLocations variables,
            Locals locals,
            StepCounting counting) {
        this.code = code;
        this.function = function;
        this.files = files;
        this.variables = variables;
        this.locals = locals;
        this.counting = counting;
        this.arithmetic = new Arithmetic(code, this);
    }

    void push(Value value) {
        if (variables.trees().isFolded(value)) {
            Instruction folded = (Instruction) value;
            int userLine = code.line();
            code.line(folded.line());
            compute(folded);
            code.line(userLine);
        } else if (value instanceof Local) {
            locals.load(variables.of(value), code);
        } else {
            Bytecode.push(value.type(), files.heap.valueOf(value), code);
        }
    }

    void storeInto(Local value) {
        locals.store(variables.of(value), code);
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
        if (variables.of(root) != ValueLocations.NONE) {
            storeInto(root);
        } else if (root.hasResult()) {
            code.visitInsn(root.type() == Type.I32 ? Opcodes.POP : Opcodes.POP2);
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
            case ADD -> arithmetic.operate(Opcodes.IADD, operands);
            case SUB -> arithmetic.subtract(operands.get(0), operands.get(1));
            case MUL -> arithmetic.operate(Opcodes.IMUL, operands);
            case DIV -> arithmetic.operate(Opcodes.IDIV, operands);
            case MOD -> arithmetic.operate(Opcodes.IREM, operands);
            case UDIV -> arithmetic.divideUnsigned("divideUnsigned", instruction);
            case UMOD -> arithmetic.divideUnsigned("remainderUnsigned", instruction);
            case MULH, UMULH -> arithmetic.multiplyHigh(instruction);
            case AND -> arithmetic.operate(Opcodes.IAND, operands);
            case OR -> arithmetic.operate(Opcodes.IOR, operands);
            case XOR -> arithmetic.operate(Opcodes.IXOR, operands);
            case SHL -> arithmetic.shift(Opcodes.ISHL, operands.get(0), operands.get(1));
            case SHR -> arithmetic.shift(Opcodes.IUSHR, operands.get(0), operands.get(1));
            case SAR -> arithmetic.shift(Opcodes.ISHR, operands.get(0), operands.get(1));
            case SEXT, TRUNC -> arithmetic.pushAs(instruction.type(), operands.get(0));
            case ZEXT -> arithmetic.zeroExtend(operands.get(0));
            case FLOAT, FLAGS -> arithmetic.intrinsic(instruction);
            case LOAD, STORE, LOAD64, STORE64 -> access(instruction);
            case PEEK, POKE -> accessElement(files.field(Environment.HEAP), instruction);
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
                        operands.isEmpty() ? "()V" : "(" + Bytecode.descriptor(instruction.variant()) + ")I",
                        false);
            }
            case STEP ->
                counting.step(
                        instruction.numbers().get(0), instruction.numbers().get(1));
            case GET -> locals.load(PlainLocations.ofVariable(instruction, function), code);
            case SET -> {
                push(operands.get(0));
                locals.store(PlainLocations.ofVariable(instruction, function), code);
            }
            case MARK -> {}
            case CMP, LOAD8, STORE8, LOAD16, STORE16, JUMP, BR, SWITCH, CHECK_STEP_BUDGET, RET, STOP, EXIT ->
                throw new IllegalArgumentException(instruction.op() + " has no bytecode");
        }
    }

    private void access(Instruction access) {
        Member field = files.field(access.region());
        if (files.isGlobal(access.region())) {
            pushAll(access.operands().subList(1, access.operands().size()));
            field.access(access.hasResult() ? Opcodes.GETSTATIC : Opcodes.PUTSTATIC, code);
        } else {
            accessElement(field, access);
        }
    }

    private void accessElement(Member array, Instruction access) {
        array.access(Opcodes.GETSTATIC, code);
        pushAll(access.operands());
        if (access.hasResult()) {
            Bytecode.loadElement(access.accessType(), code);
        } else {
            Bytecode.storeElement(access.accessType(), code);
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

    void pushAll(List<Value> values) {
        for (Value value : values) {
            push(value);
        }
    }
}
