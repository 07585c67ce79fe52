package workbench.runtime.described;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/** Carries out an {@link Effect} by walking it. This is what a description means. */
public final class EffectInterpreter {
    private final @Nullable DescribedMachine machine;
    private final int[] locals;
    private @Nullable EffectListener listener;
    private int[] slots = {};
    private int here;
    private int next;

    /** Without a machine it can only compute: it is for the expressions in pseudo-instructions. */
    public EffectInterpreter(int localCount, @Nullable DescribedMachine machine) {
        this.machine = machine;
        this.locals = new int[localCount];
    }

    /** The value of an effect, for an instruction that has these slots and lies between two addresses. */
    public int run(Effect effect, int[] operands, int address, int following) {
        slots = operands;
        here = address;
        next = following;
        return evaluate(effect);
    }

    void listen(EffectListener newListener) {
        listener = newListener;
    }

    /** The address at which the last effect has left the run to go on. */
    int next() {
        return next;
    }

    /** Most nodes are leaves. Java inlines this method, as it cannot the large one that it calls. */
    private int evaluate(Effect effect) {
        Operation operation = effect.operation();
        return operation == Operation.CONSTANT
                ? effect.number()
                : operation == Operation.OPERAND
                        ? slots[effect.number()]
                        : operation == Operation.LOCAL ? locals[effect.number()] : evaluateBranch(effect);
    }

    private int evaluateBranch(Effect effect) {
        Effect[] parts = effect.parts();
        int number = effect.number();
        int value = 0;
        switch (effect.operation()) {
            case CHOOSE -> value = evaluate(parts[slots[number]]);
            case HERE -> value = here;
            case NEXT -> value = next;
            case JUMP, CALL, RETURN -> next = evaluate(parts[0]);
            case LET, SET_VARIABLE -> locals[number] = evaluate(parts[0]);
            case VARIABLE -> value = locals[number];
            case REGISTER -> value = readRegister(number + evaluate(parts[0]));
            case SET_REGISTER -> {
                int stored = evaluate(parts[0]);
                writeRegister(number + evaluate(parts[1]), stored);
            }
            case LOAD -> value = machine().memory(number).read(address(number, parts[0]), effect.size());
            case STORE -> {
                int stored = evaluate(parts[0]);
                machine().memory(number).write(address(number, parts[1]), effect.size(), stored);
            }
            case FIND_WORD -> value = findWord(machine().memory(number), evaluate(parts[0]), evaluate(parts[1]));
            case SIGN_EXTEND -> value = evaluate(parts[0]) << -effect.size() >> -effect.size();
            case IF -> value = evaluate(parts[evaluate(parts[0]) != 0 ? 1 : 2]);
            case SEQUENCE, RARELY -> {
                for (Effect part : parts) {
                    value = evaluate(part);
                }
            }
            case WHILE -> {
                while (evaluate(parts[0]) != 0) {
                    evaluate(parts[1]);
                }
            }
            case READ -> value = machine().console().read();
            case PRINT, PRINT_CHARACTER, HALT, FAULT, UNSPECIFIED -> tell(effect);
            default -> value = compute(effect.operation(), evaluate(parts[0]), evaluate(parts[1]));
        }
        return value;
    }

    private int readRegister(int index) {
        if (listener != null) {
            listener.readRegister(index);
        }
        return machine().registers()[index];
    }

    private void writeRegister(int index, int value) {
        if (listener != null) {
            listener.writeRegister(index);
        }
        machine().write(index, value);
    }

    private int address(int memory, Effect effect) {
        int address = evaluate(effect);
        if (listener != null) {
            listener.access(memory, address);
        }
        return address;
    }

    private static int findWord(Memory memory, int from, int end) {
        Segment segment = from == end ? null : memory.segmentAt(from);
        if (segment == null) {
            return end;
        }
        int[] words = segment.words();
        int index = segment.range().indexOf(from);
        while (index < words.length && words[index] == 0) {
            index++;
        }
        return segment.range().address(index);
    }

    private void tell(Effect effect) {
        switch (effect.operation()) {
            case PRINT -> {
                String text = text(effect);
                if (listener != null && effect.number() == Effect.PROMPT) {
                    listener.prompt(text);
                }
                machine().console().output().print(text);
            }
            case UNSPECIFIED -> {
                if (listener != null && effect.parts().length == 0) {
                    listener.unspecifiedRegister(effect.number());
                } else if (listener != null) {
                    listener.unspecified(text(effect));
                }
            }
            case PRINT_CHARACTER -> machine().console().output().character(evaluate(effect.part(0)));
            case HALT ->
                throw machine()
                        .halt(effect.parts().length == 0 ? new Stop(Reason.HALT) : Stop.exit(evaluate(effect.part(0))));
            default -> throw new Stop(Reason.RAISED, text(effect));
        }
    }

    private String text(Effect message) {
        StringBuilder text = new StringBuilder();
        for (Effect part : message.parts()) {
            switch (part.operation()) {
                case TEXT -> text.append(part.text());
                case STEPS -> text.append(machine().counter().steps());
                default -> text.append(evaluate(part));
            }
        }
        return text.toString();
    }

    private static int compute(Operation operation, int a, int b) {
        return switch (operation) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / divisor(b);
            case REMAINDER -> a % divisor(b);
            case DIVIDE_UNSIGNED -> Integer.divideUnsigned(a, divisor(b));
            case REMAINDER_UNSIGNED -> Integer.remainderUnsigned(a, divisor(b));
            case MULTIPLY_HIGH -> (int) (((long) a * b) >> Integer.SIZE);
            case MULTIPLY_HIGH_UNSIGNED ->
                (int) ((Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b)) >>> Integer.SIZE);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
            case EQUAL -> a == b ? 1 : 0;
            case NOT_EQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case GREATER_OR_EQUAL -> a >= b ? 1 : 0;
            case LESS_UNSIGNED -> Integer.compareUnsigned(a, b) < 0 ? 1 : 0;
            default -> throw new IllegalArgumentException(operation + " is no operation on two values");
        };
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw new Stop(Reason.DIVISION_BY_ZERO);
        }
        return value;
    }

    private DescribedMachine machine() {
        return requireNonNull(machine);
    }
}
