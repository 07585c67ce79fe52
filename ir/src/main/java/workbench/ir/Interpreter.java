package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Executable;
import workbench.runtime.compiled.Longs;

/** Runs a module one instruction at a time. It keeps its own stack, so deep recursion needs no deep Java stack. */
public final class Interpreter implements Executable {
    /** Recursion beyond this many words of frames is a stack overflow. */
    private static final long MOST_STACK_WORDS =
            Math.min(1L << 28, Runtime.getRuntime().maxMemory() / 8);

    /** What the JVM adds to a frame's values, in words. */
    private static final int FRAME_OVERHEAD = 12;

    private static final class Frame {
        /** The low half of each value. */
        final int[] values;

        /** The high halves, once there is an {@code i64}. Without them, a recursion can go twice as deep. */
        int @Nullable [] highHalves;

        final @Nullable Frame caller;
        Block block;
        int next;

        Frame(Function function, @Nullable Frame caller) {
            this.values = new int[function.localCount()];
            this.caller = caller;
            this.block = function.entry();
        }

        Instruction fetch() {
            return next < block.body().size() ? block.body().get(next++) : block.terminator();
        }
    }

    private final IrModule module;
    private final Environment environment;
    private final Heap heap;
    private Frame frame;
    private long stackWords;
    private int depth;

    /** Holds the values that an edge passes. It is used again, since most blocks end in an edge. */
    private long[] passed = {};

    public Interpreter(IrModule module, Environment environment) {
        this.module = module;
        this.environment = environment;
        this.heap = new Heap(module);
        this.frame = new Frame(module.entry(), null);
    }

    @Override
    public int run() {
        frame = new Frame(module.entry(), null);
        while (true) {
            Instruction instruction = frame.fetch();
            if (instruction.op() == Op.EXIT) {
                return instruction.reason().code();
            }
            if (instruction.op() == Op.RET && frame.caller == null) {
                return Reason.HALT.code();
            }
            try {
                execute(instruction);
            } catch (Stop stop) {
                throw located(stop.at(instruction.line()));
            }
        }
    }

    /** A routine has no lines, so a stop inside one is placed at its call. */
    private Stop located(Stop stop) {
        Stop placed = stop;
        for (Frame caller = frame.caller; caller != null && placed.line() == 0; caller = caller.caller) {
            placed = placed.at(caller.block.body().get(caller.next - 1).line());
        }
        return placed;
    }

    private void execute(Instruction instruction) {
        List<Value> operands = instruction.operands();
        long a = operands.isEmpty() ? 0 : value(operands.get(0));
        long b = operands.size() < 2 ? 0 : value(operands.get(1));
        StepCounter counter = environment.counter();
        switch (instruction.op()) {
            case ADD, SUB, MUL, MULH, UMULH, AND, OR, XOR, SHL, SHR, SAR, CMP, SEXT, ZEXT, TRUNC ->
                define(instruction, instruction.evaluate(a, b));
            case DIV, MOD, UDIV, UMOD -> {
                if (b == 0) {
                    throw new Stop(Reason.DIVISION_BY_ZERO);
                }
                define(instruction, instruction.evaluate(a, b));
            }
            case FLOAT, FLAGS ->
                define(instruction, instruction.intrinsic().evaluate(instruction.op(), values(operands)));
            case LOAD, PEEK -> define(instruction, memory(instruction, (int) a)[(int) a]);
            case STORE, POKE -> memory(instruction, (int) a)[(int) a] = (int) b;
            case LOAD64 -> define(instruction, Longs.load(memory(instruction, (int) a), (int) a));
            case STORE64 -> Longs.store(memory(instruction, (int) a), (int) a, b);
            case LOAD8, STORE8, LOAD16, STORE16 -> accessSubword(instruction, (int) a, (int) b);
            case CALL -> call(instruction);
            case GETC -> define(instruction, environment.getc());
            case PUTC -> environment.putc((int) a);
            case PUTI -> define(instruction, environment.puti(a));
            case PUTS -> define(instruction, environment.puts((int) a));
            case PUTSTEPS -> environment.putsteps();
            case STEP -> {
                counter.budget -= instruction.numbers().get(0);
                counter.ticks += instruction.numbers().get(1);
            }
            case ROUND -> counter.round();
            case MARK -> {}
            case JUMP -> follow(instruction.edges().get(0));
            case BR -> follow(instruction.edges().get(instruction.condition().holds(a, b) ? 0 : 1));
            case SWITCH -> follow(instruction.edgeFor((int) a));
            case CHECK_STEP_BUDGET ->
                follow(instruction
                        .edges()
                        .get(counter.affords(instruction.numbers().get(0)) ? 0 : 1));
            case RET -> ret(a);
            case STOP -> throw environment.stop(instruction.reason().code(), instruction.line());
            case EXIT, GET, SET -> throw new IllegalStateException(instruction.op() + " cannot be executed here");
        }
    }

    private void accessSubword(Instruction access, int index, int value) {
        Subword part = Subword.accessedBy(access.op());
        int wordIndex = index >> part.indexShift();
        int[] words = memory(access, wordIndex);
        if (access.hasResult()) {
            define(access, part.extract(words[wordIndex], index));
        } else {
            words[wordIndex] = part.insert(words[wordIndex], index, value);
        }
    }

    private int[] memory(Instruction access, int index) {
        boolean byAddress = access.op() == Op.PEEK || access.op() == Op.POKE;
        int[] words = environment.region(
                byAddress ? Environment.HEAP : access.region().name());
        if (index < 0 || index > words.length - access.accessType().words()) {
            throw new Stop(Reason.BAD_ADDRESS);
        }
        return words;
    }

    private void call(Instruction call) {
        Frame callee = new Frame(call.callee(), frame);
        stackWords += callee.values.length + FRAME_OVERHEAD;
        environment.counter().noteDepth(++depth);
        if (depth > DeepStack.CALL_DEPTH || stackWords > MOST_STACK_WORDS) {
            throw new Stop(Reason.STACK_OVERFLOW);
        }
        for (int i = 0; i < call.operands().size(); i++) {
            define(callee, call.callee().parameters().get(i), value(call.operand(i)));
        }
        frame = callee;
    }

    private void ret(long result) {
        stackWords -= frame.values.length + FRAME_OVERHEAD + (frame.highHalves == null ? 0 : frame.highHalves.length);
        depth--;
        frame = requireNonNull(frame.caller);
        define(frame.block.body().get(frame.next - 1), result);
    }

    private void follow(Edge edge) {
        List<Value> arguments = edge.arguments();
        if (passed.length < arguments.size()) {
            passed = new long[arguments.size()];
        }
        // All the arguments are read before any parameter is written: a loop may exchange two of them.
        for (int i = 0; i < arguments.size(); i++) {
            passed[i] = value(arguments.get(i));
        }
        for (int i = 0; i < arguments.size(); i++) {
            define(edge.target().parameters().get(i), passed[i]);
        }
        frame.block = edge.target();
        frame.next = 0;
    }

    private void define(Local local, long value) {
        define(frame, local, value);
    }

    private void define(Frame owner, Local local, long value) {
        owner.values[local.id()] = (int) value;
        if (local.type() == Type.I64) {
            if (owner.highHalves == null) {
                owner.highHalves = new int[owner.values.length];
                stackWords += owner.values.length;
            }
            owner.highHalves[local.id()] = (int) (value >>> Integer.SIZE);
        }
    }

    private long[] values(List<Value> values) {
        long[] numbers = new long[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = value(values.get(i));
        }
        return numbers;
    }

    private long value(Value value) {
        if (!(value instanceof Local local)) {
            return heap.valueOf(value);
        }
        int low = frame.values[local.id()];
        return local.type() == Type.I32
                ? low
                : ((long) requireNonNull(frame.highHalves)[local.id()] << Integer.SIZE) | Integer.toUnsignedLong(low);
    }
}
