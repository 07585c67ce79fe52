package workbench.runtime.lisp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * The Lisp's reference evaluator: it walks the tree. Globals and memory outlast a program, so that a prompt can give it
 * a longer program each time.
 */
public final class LispEvaluator implements Expression.Visitor<Integer> {
    /** Each level of Lisp recursion takes several Java frames for each bracket around the call. */
    private static final long STACK_BYTES = 4L << 30;

    private final Console console;
    private final StepCounter counter;
    private final LispMemory memory = new LispMemory();
    private List<LispProgram.Definition> functions = List.of();
    private int[] globals = {};
    private int[] frame = {};
    private int depth;
    private int line;
    private int result;

    /** Set by a function's tail call to itself, and cleared by the loop in {@link #call} that it returns to. */
    private boolean repeating;

    public LispEvaluator(Console console, StepCounter counter) {
        this.console = console;
        this.counter = counter;
    }

    public Stop run(LispProgram program) {
        functions = program.functions();
        globals = Arrays.copyOf(globals, program.globals().size());
        memory.allocate(program.objects());
        frame = new int[program.main().slots()];
        depth = 0;
        return DeepStack.call(STACK_BYTES, () -> {
            try {
                result = program.main().body().accept(this);
                return new Stop(Reason.HALT);
            } catch (Stop stop) {
                return stop.at(line);
            } catch (StackOverflowError e) {
                return new Stop(Reason.STACK_OVERFLOW).at(line);
            }
        });
    }

    /** The value of the last form of the last program that ran to its end. */
    public int result() {
        return result;
    }

    @Override
    public Integer literal(Expression.Literal literal) {
        return literal.value();
    }

    @Override
    public Integer pointer(Expression.Pointer pointer) {
        return memory.address(pointer.object());
    }

    @Override
    public Integer read(Expression.Read read) {
        return (read.global() ? globals : frame)[read.index()];
    }

    @Override
    public Integer assign(Expression.Assign assign) {
        int value = assign.value().accept(this);
        (assign.global() ? globals : frame)[assign.index()] = value;
        return value;
    }

    @Override
    public Integer call(Expression.Call call) {
        LispProgram.Definition function = functions.get(call.function());
        int[] arguments = rightToLeft(call.arguments(), function.slots());
        step(call.line());
        if (call.repeats()) {
            frame = arguments;
            repeating = true;
            return 0;
        }
        if (++depth > DeepStack.CALL_DEPTH) {
            throw new Stop(Reason.STACK_OVERFLOW);
        }
        int[] caller = frame;
        frame = arguments;
        int value;
        do {
            repeating = false;
            value = function.body().accept(this);
        } while (repeating);
        frame = caller;
        depth--;
        return value;
    }

    @Override
    public Integer form(Expression.Form form) {
        List<Expression> arguments = form.arguments();
        return switch (form.builtin()) {
            case IF -> arguments.get(isTrue(arguments.get(0)) ? 1 : 2).accept(this);
            case AND -> bit(!anyIs(false, arguments));
            case OR -> bit(anyIs(true, arguments));
            case PROGN -> inOrder(arguments);
            case LOOP -> repeat(new Expression.Literal(1, form.line()), arguments, form.line());
            case WHILE -> repeat(arguments.get(0), arguments.subList(1, arguments.size()), form.line());
            default -> apply(form, rightToLeft(arguments, arguments.size()));
        };
    }

    private int apply(Expression.Form form, int[] values) {
        line = form.line();
        return switch (form.builtin()) {
            case ADD -> fold(values, Integer::sum);
            case MULTIPLY -> fold(values, (a, b) -> a * b);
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
            case AREF -> memory.read(values[0] + values[1]);
            case ASET -> {
                memory.write(values[0] + values[1], values[2]);
                yield values[2];
            }
            default -> throw new IllegalArgumentException(form.builtin() + " is not an operator");
        };
    }

    private int[] rightToLeft(List<Expression> arguments, int size) {
        int[] values = new int[size];
        for (int i = arguments.size() - 1; i >= 0; i--) {
            values[i] = arguments.get(i).accept(this);
        }
        return values;
    }

    private int inOrder(List<Expression> expressions) {
        int value = 0;
        for (Expression expression : expressions) {
            value = expression.accept(this);
        }
        return value;
    }

    private boolean anyIs(boolean wanted, List<Expression> conditions) {
        for (Expression condition : conditions) {
            if (isTrue(condition) == wanted) {
                return true;
            }
        }
        return false;
    }

    private int repeat(Expression condition, List<Expression> body, int loopLine) {
        while (isTrue(condition)) {
            step(loopLine);
            inOrder(body);
        }
        return 0;
    }

    private boolean isTrue(Expression condition) {
        return condition.accept(this) != 0;
    }

    private void step(int at) {
        line = at;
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

    private static int fold(int[] values, IntBinaryOperator operator) {
        int total = values[0];
        for (int i = 1; i < values.length; i++) {
            total = operator.applyAsInt(total, values[i]);
        }
        return total;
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
