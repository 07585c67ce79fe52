package workbench.runtime.described;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.EffectVisitor;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.ieee754.FloatOperation;
import workbench.runtime.ieee754.FloatResult;
import workbench.runtime.ieee754.Rounding;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/** Carries out an {@link Effect} by walking it. This is what a description means. An effect without a value gives 0. */
public final class EffectInterpreter implements EffectVisitor<Long> {
    private static final Long NO_VALUE = 0L;

    private final @Nullable DescribedMachine machine;
    private final long[] locals;
    private @Nullable EffectListener listener;
    private long[] slots = {};
    private int address;
    private int following;

    /** Without a machine it can only compute: it is for the expressions in pseudo-instructions. */
    public EffectInterpreter(int localCount, @Nullable DescribedMachine machine) {
        this.machine = machine;
        this.locals = new long[localCount];
    }

    /** The value of an effect, for an instruction that has these slots and lies between two addresses. */
    public long run(Effect effect, long[] operands, int here, int next) {
        slots = operands;
        address = here;
        following = next;
        return evaluate(effect);
    }

    void listen(EffectListener newListener) {
        listener = newListener;
    }

    /** The address at which the last effect has left the run to go on. */
    int following() {
        return following;
    }

    /** Most nodes are of these kinds. Taking them here spares a virtual call and a boxed result. */
    private long evaluate(Effect effect) {
        if (effect instanceof Expression.Constant constant) {
            return constant.value();
        } else if (effect instanceof Expression.OperandValue operand) {
            return slots[operand.slot()];
        } else if (effect instanceof Expression.Local local) {
            return locals[local.index()];
        } else if (effect instanceof Expression.Binary binary) {
            return valueOf(binary);
        } else if (effect instanceof Expression.Register register) {
            return valueOf(register);
        } else if (effect instanceof Expression.SignExtend extension) {
            return valueOf(extension);
        }
        return effect.accept(this);
    }

    private int word(Effect effect) {
        return (int) evaluate(effect);
    }

    private long valueOf(Expression.Binary binary) {
        return Operators.apply(
                binary.operator(), binary.operandType(), evaluate(binary.left()), evaluate(binary.right()));
    }

    private long valueOf(Expression.Register register) {
        int index = register.first() + word(register.index());
        if (listener != null) {
            listener.readRegister(index);
        }
        return machine().read(index, register.type());
    }

    private long valueOf(Expression.SignExtend extension) {
        int spare = Long.SIZE - extension.lowBits();
        return evaluate(extension.value()) << spare >> spare;
    }

    @Override
    public Long constant(Expression.Constant constant) {
        return evaluate(constant);
    }

    @Override
    public Long operandValue(Expression.OperandValue operandValue) {
        return evaluate(operandValue);
    }

    @Override
    public Long here(Expression.Here here) {
        return (long) address;
    }

    @Override
    public Long next(Expression.Next next) {
        return (long) following;
    }

    @Override
    public Long local(Expression.Local local) {
        return evaluate(local);
    }

    @Override
    public Long register(Expression.Register register) {
        return valueOf(register);
    }

    @Override
    public Long binary(Expression.Binary binary) {
        return valueOf(binary);
    }

    @Override
    public Long signExtend(Expression.SignExtend signExtend) {
        return valueOf(signExtend);
    }

    @Override
    public Long convert(Expression.Convert convert) {
        long value = evaluate(convert.value());
        return convert.type()
                .wrap(convert.isSigned() ? value : convert.value().type().unsigned(value));
    }

    /** The exact arithmetic, where compiled code has the JVM's. */
    @Override
    public Long floatingPoint(Expression.FloatingPoint floatingPoint) {
        FloatOperation operation = floatingPoint.operation();
        long[] operands = new long[3];
        for (int i = 0; i < operation.arity(); i++) {
            operands[i] = evaluate(floatingPoint.parts().get(i));
        }
        Rounding rounding = Rounding.withCode(
                operation.rounds() ? word(floatingPoint.parts().get(operation.arity())) : 0);
        FloatResult result = operation.exactly(floatingPoint.format(), operands[0], operands[1], operands[2], rounding);
        return floatingPoint.givesFlags()
                ? result.flags()
                : floatingPoint.type().wrap(result.bits());
    }

    @Override
    public Long findWord(Expression.FindWord findWord) {
        int from = word(findWord.from());
        int end = word(findWord.end());
        Segment segment =
                from == end ? null : machine().memory(findWord.memory()).segmentAt(from);
        if (segment == null) {
            return (long) end;
        }
        int[] words = segment.words();
        int index = segment.range().indexOf(from);
        while (index < words.length && words[index] == 0) {
            index++;
        }
        return (long) segment.range().address(index);
    }

    @Override
    public Long sequence(Control.Sequence sequence) {
        List<Effect> steps = sequence.parts();
        long value = 0;
        for (int i = 0; i < steps.size(); i++) {
            value = evaluate(steps.get(i));
        }
        return value;
    }

    @Override
    public Long conditional(Control.If conditional) {
        return evaluate(evaluate(conditional.condition()) != 0 ? conditional.then() : conditional.otherwise());
    }

    @Override
    public Long choose(Control.Choose choose) {
        return evaluate(choose.parts().get((int) slots[choose.slot()]));
    }

    @Override
    public Long loop(Control.While loop) {
        while (evaluate(loop.condition()) != 0) {
            evaluate(loop.body());
        }
        return NO_VALUE;
    }

    @Override
    public Long rarely(Control.Rarely rarely) {
        return evaluate(rarely.effect());
    }

    @Override
    public Long setLocal(Assignment.SetLocal setLocal) {
        locals[setLocal.local().index()] = evaluate(setLocal.value());
        return NO_VALUE;
    }

    @Override
    public Long setRegister(Assignment.SetRegister setRegister) {
        long value = evaluate(setRegister.value());
        int index = setRegister.first() + word(setRegister.index());
        if (listener != null) {
            listener.writeRegister(index);
        }
        machine().write(index, value);
        return NO_VALUE;
    }

    @Override
    public Long jump(Assignment.Jump jump) {
        following = word(jump.target());
        return NO_VALUE;
    }

    @Override
    public Long unspecifiedRegister(Assignment.UnspecifiedRegister unspecifiedRegister) {
        if (listener != null) {
            listener.unspecifiedRegister(unspecifiedRegister.register());
        }
        return NO_VALUE;
    }

    @Override
    public Long load(Action.Load load) {
        return machine().memory(load.memory()).load(accessed(load.memory(), load.address(), load.size()), load.size());
    }

    @Override
    public Long store(Action.Store store) {
        long value = evaluate(store.value());
        machine()
                .memory(store.memory())
                .store(accessed(store.memory(), store.address(), store.size()), store.size(), value);
        return NO_VALUE;
    }

    @Override
    public Long read(Action.Read read) {
        return (long) machine().console().read();
    }

    @Override
    public Long print(Action.Print print) {
        String text = text(print.message());
        if (listener != null && print.isPrompt()) {
            listener.prompt(text);
        }
        machine().console().output().print(text);
        return NO_VALUE;
    }

    @Override
    public Long printCharacter(Action.PrintCharacter printCharacter) {
        machine().console().output().character(word(printCharacter.character()));
        return NO_VALUE;
    }

    @Override
    public Long halt(Action.Halt halt) {
        Effect status = halt.status();
        throw machine().halt(status == null ? new Stop(Reason.HALT) : Stop.exit(word(status)));
    }

    @Override
    public Long fault(Action.Fault fault) {
        throw new Stop(Reason.RAISED, text(fault.message()));
    }

    @Override
    public Long unspecifiedRun(Action.UnspecifiedRun unspecifiedRun) {
        if (listener != null) {
            listener.unspecified(unspecifiedRun.what());
        }
        return NO_VALUE;
    }

    private int accessed(int memory, Effect place, int size) {
        int accessed = word(place);
        if (listener != null) {
            Memory reached = machine().memory(memory);
            listener.access(memory, accessed);
            int last = reached.wordAddress(accessed + size - 1);
            if (last != reached.wordAddress(accessed)) {
                listener.access(memory, last);
            }
        }
        return accessed;
    }

    private String text(Message message) {
        StringBuilder text = new StringBuilder();
        for (Message.Piece piece : message.pieces()) {
            Effect value = piece.value();
            text.append(piece.text());
            if (value != null) {
                text.append(evaluate(value));
            } else if (piece.showsSteps()) {
                text.append(machine().reportedSteps());
            }
        }
        return text.toString();
    }

    private DescribedMachine machine() {
        return requireNonNull(machine);
    }
}
