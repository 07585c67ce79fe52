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

/** Runs a module one instruction at a time. It keeps its own stack, so deep recursion needs no deep Java stack. */
public final class Interpreter implements Executable {
    /** Recursion beyond this many words of frames is a stack overflow. */
    private static final long MOST_STACK_WORDS =
            Math.min(1L << 28, Runtime.getRuntime().maxMemory() / 8);

    /** What the JVM adds to a frame's values, in words. */
    private static final int FRAME_OVERHEAD = 12;

    private static final class Frame {
        final int[] values;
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
        int a = operands.isEmpty() ? 0 : value(operands.get(0));
        int b = operands.size() < 2 ? 0 : value(operands.get(1));
        StepCounter counter = environment.counter();
        switch (instruction.op()) {
            case LOAD, PEEK -> define(instruction, memory(instruction, a)[a]);
            case STORE, POKE -> memory(instruction, a)[a] = b;
            case LOAD8, STORE8, LOAD16, STORE16 -> accessSubword(instruction, a, b);
            case CALL -> call(instruction);
            case GETC -> define(instruction, environment.getc());
            case PUTC -> environment.putc(a);
            case PUTI -> define(instruction, environment.puti(a));
            case PUTS -> define(instruction, environment.puts(a));
            case PUTSTEPS -> environment.putsteps();
            case STEP -> {
                counter.budget -= instruction.numbers().get(0);
                counter.ticks += instruction.numbers().get(1);
            }
            case ROUND -> counter.round();
            case MARK -> {}
            case JUMP -> follow(instruction.edges().get(0));
            case BR -> follow(instruction.edges().get(instruction.condition().holds(a, b) ? 0 : 1));
            case SWITCH -> follow(instruction.edgeFor(a));
            case AFFORD ->
                follow(instruction
                        .edges()
                        .get(counter.affords(instruction.numbers().get(0)) ? 0 : 1));
            case RET -> ret(a);
            case STOP -> throw environment.stop(instruction.reason().code(), instruction.line());
            default -> {
                if (b == 0 && instruction.op().isDivision()) {
                    throw new Stop(Reason.DIVISION_BY_ZERO);
                }
                define(instruction, instruction.compute(a, b));
            }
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
        if (index < 0 || index >= words.length) {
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
            callee.values[i] = value(call.operand(i));
        }
        frame = callee;
    }

    private void ret(int result) {
        stackWords -= frame.values.length + FRAME_OVERHEAD;
        depth--;
        frame = requireNonNull(frame.caller);
        define(frame.block.body().get(frame.next - 1), result);
    }

    private void follow(Edge edge) {
        // All the arguments are read before any parameter is written: a loop may exchange two of them.
        int[] passed = new int[edge.arguments().size()];
        for (int i = 0; i < passed.length; i++) {
            passed[i] = value(edge.arguments().get(i));
        }
        for (int i = 0; i < passed.length; i++) {
            define(edge.target().parameters().get(i), passed[i]);
        }
        frame.block = edge.target();
        frame.next = 0;
    }

    private void define(Local local, int value) {
        frame.values[local.id()] = value;
    }

    private int value(Value value) {
        return value instanceof Local local ? frame.values[local.id()] : heap.valueOf(value);
    }
}
