package workbench.runtime.lisp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * The Lisp's reference evaluator: it walks the tree, one stage of one expression at a time. It keeps its own stack,
 * where a call takes tens of bytes; on Java's it would take a kilobyte. Globals and memory outlast a program, so that
 * a prompt can give it a longer program each time.
 */
public final class LispEvaluator {
    /** Looks on at a run. */
    public interface Watcher {
        /** Sees each operator, and the values of its arguments, before it is applied. */
        default void applying(Expression.Form form, int[] values) {}

        /** Sees each call and each round of a loop, with how many expressions are under way around it. */
        default void stepping(Expression callOrLoop, int nesting) {}

        /** When a run has stopped, sees each call that is under way, from the innermost out, with its parameters' values. */
        default void unwinding(Expression.Call call, int[] parameters) {}
    }

    private final Console console;
    private final StepCounter counter;
    private final LispMemory memory = new LispMemory();
    private @Nullable Watcher watcher;
    private EvaluationStack stack = new EvaluationStack();
    private List<LispProgram.Definition> functions = List.of();
    private int[] globals = {};

    /** Where the running function's parameters and {@code let} names start among the stack's values. */
    private int frame;

    private boolean checksIndexes;
    private int depth;
    private int line;
    private int result;

    public LispEvaluator(Console console, StepCounter counter) {
        this.console = console;
        this.counter = counter;
    }

    public void watch(Watcher operators) {
        watcher = operators;
    }

    public Stop run(LispProgram program) {
        functions = program.functions();
        globals = Arrays.copyOf(globals, program.globals().size());
        memory.allocate(program.objects());
        frame = 0;
        depth = 0;
        try {
            stack.begin(program.main().body());
            fillFrame(new int[0], program.main());
            while (stack.hasPending()) {
                int stage = stack.stage();
                stack.resumeAt(stage + 1);
                advance(stack.current(), stage);
            }
            result = stack.pop();
            return new Stop(Reason.HALT);
        } catch (Stop stop) {
            if (watcher != null) {
                unwind(watcher);
            }
            return stop.at(line);
        } finally {
            stack = new EvaluationStack();
        }
    }

    /** The expression on top is passed over: if it is a call, that has not begun. */
    private void unwind(Watcher onlooker) {
        while (stack.hasPending()) {
            stack.abandon();
            if (stack.hasPending()
                    && stack.current() instanceof Expression.Call call
                    && stack.stage() > call.arguments().size()) {
                int[] parameters = new int[call.arguments().size()];
                for (int slot = 0; slot < parameters.length && frame + slot < stack.height(); slot++) {
                    parameters[slot] = stack.get(frame + slot);
                }
                onlooker.unwinding(call, parameters);
                frame = stack.get(frame - 1);
            }
        }
    }

    /** From now on, an index that leads out of its own string or array is a fault, even if it leads into another. */
    public void checkIndexes() {
        checksIndexes = true;
    }

    /** The value of the last form of the last program that ran to its end. */
    public int result() {
        return result;
    }

    /** Each stage either begins a part of the expression, whose value the next stage finds on the stack, or ends it. */
    private void advance(Expression expression, int stage) {
        if (expression instanceof Expression.Literal literal) {
            stack.finish(literal.value());
        } else if (expression instanceof Expression.Pointer pointer) {
            stack.finish(memory.address(pointer.object()));
        } else if (expression instanceof Expression.Read read) {
            stack.finish(read.global() ? globals[read.index()] : stack.get(frame + read.index()));
        } else if (expression instanceof Expression.Assign assign) {
            assign(assign, stage);
        } else if (expression instanceof Expression.Call call) {
            call(call, stage);
        } else {
            form((Expression.Form) expression, stage);
        }
    }

    private void assign(Expression.Assign assign, int stage) {
        if (stage == 0) {
            stack.begin(assign.value());
            return;
        }
        int value = stack.pop();
        if (assign.global()) {
            globals[assign.index()] = value;
        } else {
            stack.set(frame + assign.index(), value);
        }
        stack.finish(value);
    }

    private void call(Expression.Call call, int stage) {
        int count = call.arguments().size();
        if (stage < count) {
            stack.begin(call.arguments().get(count - 1 - stage));
        } else if (stage == count) {
            enter(call, stack.pop(count));
        } else {
            int value = stack.pop();
            stack.dropTo(frame);
            frame = stack.pop();
            depth--;
            stack.finish(value);
        }
    }

    /** A function's tail call to itself uses the frame again. Any other call saves the caller's under a new one. */
    private void enter(Expression.Call call, int[] arguments) {
        LispProgram.Definition function = functions.get(call.function());
        step(call.line());
        if (call.repeats()) {
            stack.dropTo(frame);
            stack.replace(function.body());
        } else {
            counter.noteDepth(++depth);
            if (depth > DeepStack.CALL_DEPTH) {
                throw new Stop(Reason.STACK_OVERFLOW);
            }
            stack.push(frame);
            frame = stack.height();
            stack.begin(function.body());
        }
        fillFrame(arguments, function);
    }

    private void fillFrame(int[] arguments, LispProgram.Definition function) {
        for (int slot = 0; slot < function.slots(); slot++) {
            stack.push(slot < arguments.length ? arguments[slot] : 0);
        }
    }

    private void form(Expression.Form form, int stage) {
        List<Expression> arguments = form.arguments();
        switch (form.builtin()) {
            case IF -> {
                if (stage == 0) {
                    stack.begin(arguments.get(0));
                } else {
                    stack.replace(arguments.get(stack.pop() != 0 ? 1 : 2));
                }
            }
            case AND -> untilOneIs(false, arguments, stage);
            case OR -> untilOneIs(true, arguments, stage);
            case PROGN -> inOrder(arguments, stage);
            case LOOP -> {
                if (stage > 0) {
                    stack.pop();
                }
                step(form.line());
                stack.resumeAt(1);
                stack.begin(arguments.get(0));
            }
            case WHILE -> repeat(arguments, stage, form.line());
            default -> {
                if (stage < arguments.size()) {
                    stack.begin(arguments.get(arguments.size() - 1 - stage));
                } else {
                    stack.finish(apply(form, stack.pop(arguments.size())));
                }
            }
        }
    }

    private void untilOneIs(boolean wanted, List<Expression> conditions, int stage) {
        if (stage > 0 && (stack.pop() != 0) == wanted) {
            stack.finish(bit(wanted));
        } else if (stage == conditions.size()) {
            stack.finish(bit(!wanted));
        } else {
            stack.begin(conditions.get(stage));
        }
    }

    private void inOrder(List<Expression> expressions, int stage) {
        if (stage > 0) {
            stack.pop();
        }
        if (expressions.isEmpty()) {
            stack.finish(0);
        } else if (stage == expressions.size() - 1) {
            stack.replace(expressions.get(stage));
        } else {
            stack.begin(expressions.get(stage));
        }
    }

    /** The parts are the condition and then the body. Stage 1 has the condition's value. */
    private void repeat(List<Expression> parts, int stage, int loopLine) {
        int value = stage == 0 ? 0 : stack.pop();
        if (stage == 1 && value == 0) {
            stack.finish(0);
            return;
        }
        if (stage == 1) {
            step(loopLine);
        }
        int next = stage % parts.size();
        stack.resumeAt(next + 1);
        stack.begin(parts.get(next));
    }

    private int apply(Expression.Form form, int[] values) {
        line = form.line();
        if (watcher != null) {
            watcher.applying(form, values);
        }
        return switch (form.builtin()) {
            case ADD -> sum(values);
            case MULTIPLY -> product(values);
            case SUBTRACT -> values.length == 1 ? -values[0] : values[0] - values[1];
            case DIVIDE -> values[0] / divisor(values[1]);
            case MOD -> values[0] % divisor(values[1]);
            case EQUAL -> bit(values[0] == values[1]);
            case GREATER -> bit(values[0] > values[1]);
            case GREATER_OR_EQUAL -> bit(values[0] >= values[1]);
            case LESS -> bit(values[0] < values[1]);
            case LESS_OR_EQUAL -> bit(values[0] <= values[1]);
            case NOT -> bit(values[0] == 0);
            case PRINT -> printString(values[0]);
            case PRINTI -> print(Integer.toString(values[0]));
            case PRINTLINE -> print("\n");
            case PRINTC -> {
                console.output().character(values[0]);
                yield 1;
            }
            case READCHAR -> console.read();
            case READLINE -> readLine(values[0]);
            case AREF -> memory.read(element(values[0], values[1]));
            case ASET -> {
                memory.write(element(values[0], values[1]), values[2]);
                yield values[2];
            }
            default -> throw new IllegalArgumentException(form.builtin() + " is not an operator");
        };
    }

    private int element(int array, int index) {
        if (checksIndexes) {
            memory.requireInside(array, index);
        }
        return array + index;
    }

    private void step(int at) {
        line = at;
        if (watcher != null) {
            watcher.stepping(stack.current(), stack.nesting());
        }
        if (!counter.affords(1)) {
            throw counter.exhausted();
        }
        counter.count();
    }

    private int print(String text) {
        console.output().print(text);
        return text.length();
    }

    private int printString(int address) {
        int length = 0;
        for (int c = memory.read(address); c != 0; c = memory.read(address + ++length)) {
            console.output().character(c);
        }
        return length;
    }

    private int readLine(int buffer) {
        int length = 0;
        while (length < Builtin.LINE_LENGTH) {
            int c = console.read();
            if (c == '\n') {
                break;
            }
            memory.write(buffer + length++, c);
        }
        memory.write(buffer + length, 0);
        return buffer;
    }

    private static int sum(int[] values) {
        int sum = 0;
        for (int value : values) {
            sum += value;
        }
        return sum;
    }

    private static int product(int[] values) {
        int product = 1;
        for (int value : values) {
            product *= value;
        }
        return product;
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw new Stop(Reason.DIVISION_BY_ZERO);
        }
        return value;
    }

    private static int bit(boolean truth) {
        return truth ? 1 : 0;
    }
}
