package workbench.translate.described;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.EffectVisitor;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/**
 * Rewrites an effect for one instruction of a program: this is partial evaluation. The operands and the address become
 * constants, and all that follows from them is worked out. It also knows the range of each value, so it drops the
 * cutting of one that fits already.
 *
 * <p>A register that one instruction sets to a constant stays known for the next that the same specializer is given.
 */
final class Specializer implements EffectVisitor<Specializer.Ranged> {
    /** An effect, with what its value can be. */
    record Ranged(Effect effect, Range range) {
        static final Ranged NOTHING = constant(ValueType.I32, 0);

        static Ranged constant(ValueType type, long value) {
            return new Ranged(new Expression.Constant(type, value), Range.of(value));
        }

        static Ranged unknown(Effect effect) {
            return new Ranged(effect, effect.type() == ValueType.NONE ? Range.of(0) : Range.of(effect.type()));
        }
    }

    private final DescribedMachine machine;
    private final Architecture architecture;
    private final Map<Integer, Range> locals = new HashMap<>();
    private final BitSet usedLocals = new BitSet();
    private KnownRegisters known;
    private Effect[] slots = {};
    private int address;

    Specializer(DescribedMachine machine) {
        this.machine = machine;
        this.architecture = machine.description().architecture();
        this.known = new KnownRegisters(architecture);
    }

    Effect specialize(Decoded decoded, int here) {
        return specialize(decoded, constants(decoded.slots()), here);
    }

    static Effect[] constants(long[] values) {
        Effect[] constants = new Effect[values.length];
        for (int i = 0; i < values.length; i++) {
            constants[i] = new Expression.Constant(ValueType.I64, values[i]);
        }
        return constants;
    }

    /** The slot of a number may hold a local that something else gives its value. */
    Effect specialize(Decoded decoded, Effect[] operands, int here) {
        slots = operands;
        address = here;
        locals.clear();
        usedLocals.clear();
        known.assign(KnownRegisters.NEXT, Range.of(architecture.after(here, decoded.words().length)));
        return rewritten(decoded.instruction().effect());
    }

    private Ranged visit(Effect effect) {
        Ranged result = effect.accept(this);
        return result.range.isSingle() && !result.effect.isConstant() && SideEffects.isPure(result.effect)
                ? Ranged.constant(ValueType.I32.widerOf(result.effect.type()), result.range.least())
                : result;
    }

    private Effect rewritten(Effect effect) {
        return visit(effect).effect;
    }

    private List<Effect> rewritten(List<Effect> effects) {
        List<Effect> rewritten = new ArrayList<>();
        for (Effect effect : effects) {
            rewritten.add(rewritten(effect));
        }
        return rewritten;
    }

    private Message rewritten(Message message) {
        return message.withValues(rewritten(message.values()));
    }

    /** The register that an index picks, or -1. An index outside the file can be a constant too, behind the test that keeps a run from it. */
    private static int picked(int first, int count, Effect index) {
        return index instanceof Expression.Constant at && at.value() >= 0 && at.value() < count
                ? first + (int) at.value()
                : -1;
    }

    private static boolean changesNothing(Operator operator, Range left, long right) {
        return switch (operator) {
            case ADD, SUBTRACT, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> right == 0;
            case MULTIPLY, DIVIDE -> right == 1;
            case AND -> right == -1 || ((right & (right + 1)) == 0 && left.isWithin(new Range(0, right)));
            case REMAINDER -> right > 0 && left.isWithin(new Range(1 - right, right - 1));
            case NOT_EQUAL -> right == 0 && left.isWithin(Range.TRUTH);
            case MULTIPLY_HIGH,
                    MULTIPLY_HIGH_UNSIGNED,
                    DIVIDE_UNSIGNED,
                    REMAINDER_UNSIGNED,
                    EQUAL,
                    LESS,
                    LESS_OR_EQUAL,
                    GREATER,
                    GREATER_OR_EQUAL,
                    LESS_UNSIGNED -> false;
        };
    }

    @Override
    public Ranged constant(Expression.Constant constant) {
        return new Ranged(constant, Range.of(constant.value()));
    }

    @Override
    public Ranged operandValue(Expression.OperandValue operandValue) {
        Effect operand = slots[operandValue.slot()];
        return operand instanceof Expression.Constant constant
                ? Ranged.constant(operandValue.type(), constant.value())
                : Ranged.unknown(operand);
    }

    @Override
    public Ranged here(Expression.Here here) {
        return Ranged.constant(ValueType.I32, address);
    }

    @Override
    public Ranged next(Expression.Next next) {
        return new Ranged(next, known.rangeOf(KnownRegisters.NEXT));
    }

    @Override
    public Ranged local(Expression.Local local) {
        Range range = locals.getOrDefault(local.index(), Range.of(local.type()));
        if (!range.isSingle()) {
            usedLocals.set(local.index());
        }
        return new Ranged(local, range);
    }

    @Override
    public Ranged register(Expression.Register register) {
        Effect index = rewritten(register.index());
        int only = picked(register.first(), register.count(), index);
        if (only >= 0) {
            return new Ranged(new Expression.Register(register.type(), only), known.rangeOf(only));
        }
        Range range = known.rangeOf(register.first());
        for (int i = 1; i < register.count(); i++) {
            range = range.or(known.rangeOf(register.first() + i));
        }
        return new Ranged(new Expression.Register(register.type(), register.first(), register.count(), index), range);
    }

    @Override
    public Ranged binary(Expression.Binary binary) {
        Operator operator = binary.operator();
        Ranged left = visit(binary.left());
        Ranged right = visit(binary.right());
        if (right.effect instanceof Expression.Constant constant
                && binary.type() == binary.operandType()
                && changesNothing(operator, left.range, constant.value())) {
            return left;
        } else if (left.effect.is(0)
                && (operator == Operator.ADD || operator == Operator.OR || operator == Operator.XOR)) {
            return right;
        }
        return new Ranged(
                new Expression.Binary(operator, left.effect, right.effect),
                left.range.apply(operator, binary.operandType(), right.range));
    }

    @Override
    public Ranged signExtend(Expression.SignExtend signExtend) {
        Ranged value = visit(signExtend.value());
        int spare = Long.SIZE - signExtend.lowBits();
        Range fitting = new Range(Long.MIN_VALUE >> spare, Long.MAX_VALUE >> spare);
        return value.range.isWithin(fitting)
                ? value
                : new Ranged(
                        new Expression.SignExtend(signExtend.type(), signExtend.lowBits(), value.effect),
                        value.range.isSingle() ? Range.of(value.range.least() << spare >> spare) : fitting);
    }

    @Override
    public Ranged convert(Expression.Convert convert) {
        Ranged value = visit(convert.value());
        Effect effect = new Expression.Convert(convert.type(), convert.isSigned(), value.effect);
        boolean keepsNumber = convert.type() == ValueType.I32
                ? value.range.isWithin(Range.ANY)
                : convert.isSigned() || value.range.least() >= 0;
        return keepsNumber ? new Ranged(effect, value.range) : Ranged.unknown(effect);
    }

    @Override
    public Ranged floatingPoint(Expression.FloatingPoint floatingPoint) {
        return Ranged.unknown(new Expression.FloatingPoint(
                floatingPoint.format(),
                floatingPoint.operation(),
                floatingPoint.givesFlags(),
                rewritten(floatingPoint.parts())));
    }

    @Override
    public Ranged findWord(Expression.FindWord findWord) {
        return Ranged.unknown(
                new Expression.FindWord(findWord.memory(), rewritten(findWord.from()), rewritten(findWord.end())));
    }

    @Override
    public Ranged sequence(Control.Sequence sequence) {
        List<Effect> steps = new ArrayList<>();
        Ranged last = Ranged.NOTHING;
        for (Effect part : sequence.parts()) {
            last = visit(part);
            steps.add(last.effect);
        }
        for (int i = steps.size() - 2; i >= 0; i--) {
            Effect step = steps.get(i);
            if (SideEffects.isPure(
                    step instanceof Assignment.SetLocal let
                                    && !let.local().isVariable()
                                    && !usedLocals.get(let.local().index())
                            ? let.value()
                            : step)) {
                steps.remove(i);
            }
        }
        return new Ranged(Effect.sequence(steps), last.range);
    }

    @Override
    public Ranged conditional(Control.If conditional) {
        Ranged condition = visit(conditional.condition());
        if (condition.range.isSingle() || condition.range.excludes(0)) {
            Ranged chosen = visit(condition.range.excludes(0) ? conditional.then() : conditional.otherwise());
            return SideEffects.isPure(condition.effect)
                    ? chosen
                    : new Ranged(Effect.sequence(List.of(condition.effect, chosen.effect)), chosen.range);
        }
        KnownRegisters before = known.copy();
        Ranged then = visit(conditional.then());
        KnownRegisters afterThen = known;
        known = before;
        Ranged otherwise = visit(conditional.otherwise());
        known.join(afterThen);
        return new Ranged(
                new Control.If(condition.effect, then.effect, otherwise.effect), then.range.or(otherwise.range));
    }

    @Override
    public Ranged choose(Control.Choose choose) {
        return visit(choose.parts().get((int) ((Expression.Constant) slots[choose.slot()]).value()));
    }

    @Override
    public Ranged loop(Control.While loop) {
        // Nothing that a loop may write is known in it, or after it.
        known.forgetWrittenBy(loop);
        Control.While rewritten = new Control.While(rewritten(loop.condition()), rewritten(loop.body()));
        known.forgetWrittenBy(loop);
        return rewritten.condition().is(0) ? Ranged.NOTHING : Ranged.unknown(rewritten);
    }

    @Override
    public Ranged rarely(Control.Rarely rarely) {
        Ranged part = visit(rarely.effect());
        return new Ranged(new Control.Rarely(part.effect), part.range);
    }

    @Override
    public Ranged setLocal(Assignment.SetLocal setLocal) {
        Ranged value = visit(setLocal.value());
        if (!setLocal.local().isVariable()) {
            locals.put(setLocal.local().index(), value.range);
        }
        return Ranged.unknown(new Assignment.SetLocal(setLocal.local(), value.effect));
    }

    @Override
    public Ranged setRegister(Assignment.SetRegister setRegister) {
        Ranged value = visit(setRegister.value());
        Effect index = rewritten(setRegister.index());
        int only = picked(setRegister.first(), setRegister.count(), index);
        Effect write = only >= 0
                ? new Assignment.SetRegister(only, 1, value.effect, Effect.constant(0))
                : new Assignment.SetRegister(setRegister.first(), setRegister.count(), value.effect, index);
        if (only >= 0) {
            known.assign(only, value.range);
        } else {
            known.forgetWrittenBy(write);
        }
        return Ranged.unknown(write);
    }

    @Override
    public Ranged jump(Assignment.Jump jump) {
        Ranged target = visit(jump.target());
        known.assign(KnownRegisters.NEXT, target.range);
        return Ranged.unknown(new Assignment.Jump(jump.intent(), target.effect));
    }

    @Override
    public Ranged unspecifiedRegister(Assignment.UnspecifiedRegister unspecifiedRegister) {
        return Ranged.NOTHING;
    }

    @Override
    public Ranged load(Action.Load load) {
        Action.Load rewritten = new Action.Load(load.memory(), load.size(), rewritten(load.address()));
        Memory memory = machine.memory(load.memory());
        if (load.size() == memory.stride() && rewritten.address() instanceof Expression.Constant at) {
            Segment segment = memory.segmentAt((int) at.value());
            if (segment != null && !segment.isWritable()) {
                return Ranged.constant(ValueType.I32, memory.peek((int) at.value()));
            }
        }
        return new Ranged(
                rewritten, Range.of(architecture.memories().get(load.memory()).widthOf(load.size())));
    }

    @Override
    public Ranged store(Action.Store store) {
        return Ranged.unknown(
                new Action.Store(store.memory(), store.size(), rewritten(store.value()), rewritten(store.address())));
    }

    @Override
    public Ranged read(Action.Read read) {
        return Ranged.unknown(read);
    }

    @Override
    public Ranged print(Action.Print print) {
        // An empty prompt only marks where other simulators may have one.
        return print.message().isEmpty()
                ? Ranged.NOTHING
                : Ranged.unknown(new Action.Print(rewritten(print.message()), print.isPrompt()));
    }

    @Override
    public Ranged printCharacter(Action.PrintCharacter printCharacter) {
        return Ranged.unknown(new Action.PrintCharacter(rewritten(printCharacter.character())));
    }

    @Override
    public Ranged halt(Action.Halt halt) {
        Effect status = halt.status();
        return Ranged.unknown(status == null ? halt : new Action.Halt(rewritten(status)));
    }

    @Override
    public Ranged fault(Action.Fault fault) {
        return Ranged.unknown(new Action.Fault(rewritten(fault.message())));
    }

    @Override
    public Ranged unspecifiedRun(Action.UnspecifiedRun unspecifiedRun) {
        return Ranged.NOTHING;
    }
}
