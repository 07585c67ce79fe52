package workbench.translate.described;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Intrinsic;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.described.Architecture;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.EffectVisitor;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.translate.MemoryAccess;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/**
 * Lowers a specialized effect. Its subclass says what jumps, stores, output and faults become, which is different for
 * an instruction and for the report at the end of a run. An effect without a value gives 0.
 */
abstract class EffectLowering implements EffectVisitor<Value> {
    /**
     * What comes after a part of an effect.
     *
     * @param isLast whether nothing does, so that a jump can be taken at once
     * @param mayLeave whether what does may yet leave the instruction to the interpreter
     */
    record Rest(boolean isLast, boolean mayLeave) {
        static final Rest NONE = new Rest(true, false);

        Rest after(boolean leaves) {
            return new Rest(false, mayLeave || leaves);
        }
    }

    final Translation code;
    final StateFunction state;
    final Builder ir;
    final Architecture architecture;
    final List<MemoryAccess> memories;
    final RegisterAccess registers;
    private final Map<Integer, Value> locals = new HashMap<>();
    private final Map<Integer, Builder.Variable> variables = new HashMap<>();

    /** What comes after the node that is being visited, and whether its value is needed. */
    Rest rest = Rest.NONE;

    private boolean isNeeded;

    /** Whether what has been lowered so far, on the way to here, may have done something that cannot be taken back. */
    boolean isCommitted;

    EffectLowering(Architecture architecture, List<MemoryAccess> memories, Translation code) {
        this.architecture = architecture;
        this.memories = memories;
        this.code = code;
        this.state = code.state();
        this.ir = state.ir();
        this.registers = new RegisterAccess(architecture, state);
    }

    /** Comes before an effect's parts. Returns false if it has left the instruction instead. */
    boolean begin(Effect effect) {
        return true;
    }

    /** Writes the way out for a fault. */
    abstract void leave(Reason reason);

    /** Lowers an effect whose value is not needed. */
    final void run(Effect effect, Rest following) {
        lower(effect, following, false);
    }

    private Value lower(Effect effect, Rest following, boolean isValueNeeded) {
        Rest outerRest = rest;
        boolean isOuterNeeded = isNeeded;
        rest = following;
        isNeeded = isValueNeeded;
        Value value = begin(effect) ? effect.accept(this) : Constant.ZERO;
        rest = outerRest;
        isNeeded = isOuterNeeded;
        return value;
    }

    private static Rest[] restsOfParts(Effect effect, Rest afterEffect) {
        List<Effect> parts = effect.parts();
        Rest[] rests = new Rest[parts.size()];
        Rest following = afterEffect.after(SideEffects.mayLeaveItself(effect));
        for (int i = rests.length - 1; i >= 0; i--) {
            rests[i] = following;
            following = following.after(i > 0 && !following.mayLeave && SideEffects.mayLeave(parts.get(i)));
        }
        return rests;
    }

    /** The values of the parts of the node that is being visited. */
    final List<Value> parts(Effect effect) {
        return parts(effect, rest);
    }

    private List<Value> parts(Effect effect, Rest afterEffect) {
        Rest[] rests = restsOfParts(effect, afterEffect);
        List<Value> values = new ArrayList<>();
        for (Effect part : effect.parts()) {
            values.add(lower(part, rests[values.size()], true));
        }
        return values;
    }

    static IllegalArgumentException unexpected(Effect effect) {
        return new IllegalArgumentException(effect + " has no place here");
    }

    private Builder.Variable variable(Expression.Local local) {
        return variables.computeIfAbsent(local.index(), unused -> ir.variable(Arithmetic.type(local.type())));
    }

    private void branch(Effect test, Rest afterTest, Block then, Block otherwise) {
        if (test instanceof Expression.Binary comparison
                && comparison.operator().isComparison()) {
            List<Value> sides = parts(test, afterTest);
            ir.branch(Arithmetic.condition(comparison.operator()), sides.get(0), sides.get(1), then, otherwise);
        } else {
            Value value = lower(test, afterTest, true);
            ir.branch(Condition.NE, value, Constant.of(value.type(), 0), then, otherwise);
        }
    }

    final void write(Message message, List<Value> values) {
        Iterator<Value> next = values.iterator();
        for (Message.Piece piece : message.pieces()) {
            // A string of the IR ends at its first zero.
            if (piece.text().indexOf(0) >= 0) {
                piece.text().codePoints().forEach(c -> ir.emit(Op.PUTC, Constant.of(c)));
            } else if (!piece.text().isEmpty()) {
                state.print(piece.text());
            }
            if (piece.value() != null) {
                ir.emit(Op.PUTI, next.next());
            } else if (piece.showsSteps()) {
                ir.emit(Op.PUTSTEPS);
            }
        }
    }

    @Override
    public final Value constant(Expression.Constant constant) {
        return Constant.of(Arithmetic.type(constant.type()), constant.value());
    }

    @Override
    public final Value operandValue(Expression.OperandValue operandValue) {
        throw unexpected(operandValue);
    }

    @Override
    public final Value local(Expression.Local local) {
        return local.isVariable() ? ir.get(variable(local)) : requireNonNull(locals.get(local.index()));
    }

    @Override
    public final Value register(Expression.Register register) {
        return registers.read(register, parts(register).get(0));
    }

    @Override
    public final Value binary(Expression.Binary binary) {
        List<Value> sides = parts(binary);
        Operator operator = binary.operator();
        if (sides.get(0) instanceof Constant a
                && sides.get(1) instanceof Constant b
                && !(operator.isDivision() && b.number() == 0)) {
            return Constant.of(
                    Arithmetic.type(binary.type()),
                    Arithmetic.fold(operator, binary.operandType(), a.number(), b.number()));
        }
        if (operator.isDivision()) {
            code.when(
                    Condition.EQ,
                    sides.get(1),
                    Constant.of(sides.get(1).type(), 0),
                    () -> leave(Reason.DIVISION_BY_ZERO));
        }
        return ir.append(Arithmetic.instruction(operator, sides.get(0), sides.get(1), ir.line()));
    }

    @Override
    public final Value signExtend(Expression.SignExtend signExtend) {
        int spare = signExtend.type().bits() - signExtend.lowBits();
        return ir.apply(Op.SAR, ir.apply(Op.SHL, parts(signExtend).get(0), spare), spare);
    }

    @Override
    public final Value convert(Expression.Convert convert) {
        return ir.convert(parts(convert).get(0), Arithmetic.type(convert.type()), convert.isSigned());
    }

    @Override
    public final Value floatingPoint(Expression.FloatingPoint floatingPoint) {
        Intrinsic intrinsic = new Intrinsic(floatingPoint.format(), floatingPoint.operation());
        Value[] operands = parts(floatingPoint).toArray(new Value[0]);
        return floatingPoint.givesFlags() ? ir.floatFlags(intrinsic, operands) : ir.floatResult(intrinsic, operands);
    }

    @Override
    public final Value sequence(Control.Sequence sequence) {
        Rest[] rests = restsOfParts(sequence, rest);
        for (int i = 0; i < rests.length - 1; i++) {
            run(sequence.parts().get(i), rests[i]);
        }
        return lower(sequence.last(), rest, isNeeded);
    }

    @Override
    public final Value conditional(Control.If conditional) {
        List<Effect> arms = List.of(conditional.then(), conditional.otherwise());
        List<Block> starts = List.of(new Block(), new Block());
        branch(
                conditional.condition(),
                rest.after(SideEffects.mayLeave(arms.get(0)) || SideEffects.mayLeave(arms.get(1))),
                starts.get(0),
                starts.get(1));
        Builder.Variable result = isNeeded ? ir.variable(Arithmetic.type(conditional.type())) : null;
        Block done = new Block();
        boolean wasCommitted = isCommitted;
        boolean isEitherCommitted = false;
        for (int i = 0; i < arms.size(); i++) {
            Effect arm = arms.get(i);
            isCommitted = wasCommitted;
            code.aside(starts.get(i), () -> {
                Value value = lower(arm, rest, isNeeded);
                if (result != null) {
                    ir.set(result, value);
                }
                ir.jump(done);
            });
            isEitherCommitted |= isCommitted;
        }
        isCommitted = isEitherCommitted;
        ir.at(done);
        return result == null ? Constant.ZERO : ir.get(result);
    }

    @Override
    public final Value choose(Control.Choose choose) {
        throw unexpected(choose);
    }

    @Override
    public final Value loop(Control.While loop) {
        Block test = ir.enter(new Block());
        Block body = new Block();
        Block done = new Block();
        branch(loop.condition(), rest.after(true), body, done);
        code.aside(body, () -> {
            run(loop.body(), rest.after(true));
            ir.jump(test);
        });
        ir.at(done);
        return Constant.ZERO;
    }

    @Override
    public final Value rarely(Control.Rarely rarely) {
        return lower(rarely.effect(), rest, isNeeded);
    }

    @Override
    public final Value setLocal(Assignment.SetLocal setLocal) {
        Value value = parts(setLocal).get(0);
        if (setLocal.local().isVariable()) {
            ir.set(variable(setLocal.local()), value);
        } else {
            locals.put(setLocal.local().index(), value);
        }
        return Constant.ZERO;
    }

    @Override
    public final Value unspecifiedRegister(Assignment.UnspecifiedRegister unspecifiedRegister) {
        return Constant.ZERO;
    }

    @Override
    public final Value load(Action.Load load) {
        return memories.get(load.memory()).load(parts(load).get(0), load.size(), this::leave);
    }

    @Override
    public final Value fault(Action.Fault fault) {
        parts(fault);
        leave(Reason.RAISED);
        return Constant.ZERO;
    }

    @Override
    public final Value unspecifiedRun(Action.UnspecifiedRun unspecifiedRun) {
        return Constant.ZERO;
    }
}
