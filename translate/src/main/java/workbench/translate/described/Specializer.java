package workbench.translate.described;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Operation;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Width;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/**
 * Rewrites an effect for one instruction of a program: this is partial evaluation. The operands and the address become
 * constants, and all that follows from them is worked out. It also knows the range of each value, so it drops the
 * cutting of one that fits already.
 *
 * <p>A register that one instruction sets to a constant stays known for the next that the same specializer is given.
 */
final class Specializer {
    /** Stands for the address at which the run goes on, among the indexes of registers. */
    private static final int NEXT = -1;

    private record Ranged(Effect effect, Range range) {
        static final Ranged NOTHING = constant(0);

        static Ranged constant(int value) {
            return new Ranged(Effect.constant(value), Range.of(value));
        }

        static Ranged statement(Effect effect) {
            return new Ranged(effect, Range.of(0));
        }
    }

    private final DescribedMachine machine;
    private final Architecture architecture;
    private final Map<Integer, Range> locals = new HashMap<>();
    private final BitSet usedLocals = new BitSet();
    private Map<Integer, Integer> known = new HashMap<>();
    private Effect[] slots = {};
    private int here;

    Specializer(DescribedMachine machine) {
        this.machine = machine;
        this.architecture = machine.description().architecture();
    }

    Effect specialize(Decoded decoded, int address) {
        return specialize(decoded, constants(decoded.slots()), address);
    }

    static Effect[] constants(int[] values) {
        Effect[] constants = new Effect[values.length];
        for (int i = 0; i < values.length; i++) {
            constants[i] = Effect.constant(values[i]);
        }
        return constants;
    }

    /** The slot of a number may hold a local that something else gives its value. */
    Effect specialize(Decoded decoded, Effect[] operands, int address) {
        slots = operands;
        here = address;
        locals.clear();
        usedLocals.clear();
        known.put(NEXT, architecture.after(address, decoded.words().length));
        return visit(decoded.instruction().effect()).effect;
    }

    private Ranged visit(Effect effect) {
        Ranged result = rewrite(effect);
        return result.range.isSingle() && Hazards.isPure(result.effect)
                ? Ranged.constant((int) result.range.least())
                : result;
    }

    private Ranged rewrite(Effect effect) {
        int number = effect.number();
        return switch (effect.operation()) {
            case CONSTANT -> new Ranged(effect, Range.of(number));
            case OPERAND ->
                new Ranged(slots[number], slots[number].isConstant() ? Range.of(slots[number].number()) : Range.ANY);
            case CHOOSE -> visit(effect.part(slots[number].number()));
            case HERE -> Ranged.constant(here);
            case NEXT ->
                new Ranged(
                        effect, known.containsKey(NEXT) ? Range.of(known.get(NEXT)) : Range.of(architecture.pcWidth()));
            case JUMP, CALL, RETURN -> {
                Ranged target = visit(effect.part(0));
                assign(NEXT, target.range);
                yield Ranged.statement(effect.withParts(target.effect));
            }
            case LET -> {
                Ranged value = visit(effect.part(0));
                locals.put(number, value.range);
                yield Ranged.statement(effect.withParts(value.effect));
            }
            case LOCAL -> {
                Range range = locals.getOrDefault(number, Range.ANY);
                usedLocals.set(number, usedLocals.get(number) || !range.isSingle());
                yield new Ranged(effect, range);
            }
            case REGISTER -> register(effect);
            case SET_REGISTER -> setRegister(effect);
            case LOAD -> load(effect);
            case SIGN_EXTEND -> signExtend(effect);
            case IF -> conditional(effect);
            case SEQUENCE -> sequence(effect);
            case WHILE -> loop(effect);
            case UNSPECIFIED -> Ranged.constant(0);
            case PRINT ->
                printsNothing(effect) ? Ranged.constant(0) : new Ranged(withRewrittenParts(effect), Range.ANY);
            case RARELY -> {
                Ranged part = visit(effect.part(0));
                yield new Ranged(effect.withParts(part.effect), part.range);
            }
            default ->
                effect.operation().isBinary() ? binary(effect) : new Ranged(withRewrittenParts(effect), Range.ANY);
        };
    }

    /** An empty prompt only marks where other simulators may have one. */
    private static boolean printsNothing(Effect print) {
        for (Effect part : print.parts()) {
            if (part.operation() != Operation.TEXT || !part.text().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private Effect withRewrittenParts(Effect effect) {
        Effect[] parts = new Effect[effect.parts().length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = visit(effect.part(i)).effect;
        }
        return effect.withParts(parts);
    }

    private void assign(int register, Range range) {
        if (range.isSingle()) {
            known.put(register, (int) range.least());
        } else {
            known.remove(register);
        }
    }

    /**
     * An access to one register has a size of 1, and the index 0. An index outside the file can be a constant too, behind the
     * test that keeps a run from reaching it.
     */
    private static Effect narrowed(Effect access, Effect... parts) {
        Effect index = parts[parts.length - 1];
        if (!index.isConstant() || index.number() < 0 || index.number() >= access.size()) {
            return access.withParts(parts);
        }
        parts[parts.length - 1] = Effect.constant(0);
        return new Effect(access.operation(), access.number() + index.number(), 1, "", parts);
    }

    private Ranged register(Effect effect) {
        Effect read = narrowed(effect, visit(effect.part(0)).effect);
        Range range = rangeOf(read.number());
        for (int register = read.number() + 1; register < read.number() + read.size(); register++) {
            range = range.or(rangeOf(register));
        }
        return new Ranged(read, range);
    }

    private Range rangeOf(int register) {
        if (known.containsKey(register)) {
            return Range.of(known.get(register));
        } else if (register >= architecture.registers().size()) {
            return Range.ANY;
        }
        RegisterDefinition definition = architecture.registers().get(register);
        return definition.isFixed() ? Range.of(definition.start()) : Range.of(definition.width());
    }

    private Ranged setRegister(Effect effect) {
        Ranged value = visit(effect.part(0));
        Effect write = narrowed(effect, value.effect, visit(effect.part(1)).effect);
        for (int register = write.number(); register < write.number() + write.size(); register++) {
            assign(register, write.size() == 1 ? value.range : Range.ANY);
        }
        return Ranged.statement(write);
    }

    private Ranged load(Effect effect) {
        Effect address = visit(effect.part(0)).effect;
        Memory memory = machine.memory(effect.number());
        if (effect.size() != memory.stride()) {
            return new Ranged(effect.withParts(address), Range.of(new Width(effect.size() * Byte.SIZE, false, false)));
        }
        Segment segment = address.isConstant() ? memory.segmentAt(address.number()) : null;
        return segment != null && !segment.isWritable()
                ? Ranged.constant(memory.peek(address.number()))
                : new Ranged(
                        effect.withParts(address),
                        Range.of(architecture.memories().get(effect.number()).word()));
    }

    private Ranged signExtend(Effect effect) {
        Ranged value = visit(effect.part(0));
        Width width = new Width(effect.size(), false, true);
        if (value.range.isWithin(Range.of(width))) {
            return value;
        }
        return new Ranged(
                effect.withParts(value.effect),
                value.range.isSingle() ? Range.of(width.fit((int) value.range.least())) : Range.of(width));
    }

    private Ranged binary(Effect effect) {
        Operation operation = effect.operation();
        Ranged left = visit(effect.part(0));
        Ranged right = visit(effect.part(1));
        if (right.effect.isConstant() && changesNothing(operation, left.range, right.effect.number())) {
            return left;
        } else if (left.effect.is(0)
                && (operation == Operation.ADD || operation == Operation.OR || operation == Operation.XOR)) {
            return right;
        }
        return new Ranged(effect.withParts(left.effect, right.effect), left.range.apply(operation, right.range));
    }

    private static boolean changesNothing(Operation operation, Range left, int right) {
        return switch (operation) {
            case ADD, SUBTRACT, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> right == 0;
            case MULTIPLY, DIVIDE -> right == 1;
            case AND -> right == -1 || ((right & (right + 1)) == 0 && left.isWithin(new Range(0, right)));
            case REMAINDER -> right > 0 && left.isWithin(new Range(1L - right, right - 1L));
            case NOT_EQUAL -> right == 0 && left.isWithin(Range.TRUTH);
            default -> false;
        };
    }

    private Ranged conditional(Effect effect) {
        Ranged condition = visit(effect.part(0));
        if (condition.range.isSingle() || condition.range.excludes(0)) {
            Ranged chosen = visit(effect.part(condition.range.excludes(0) ? 1 : 2));
            return Hazards.isPure(condition.effect)
                    ? chosen
                    : new Ranged(Effect.of(Operation.SEQUENCE, condition.effect, chosen.effect), chosen.range);
        }
        Map<Integer, Integer> before = new HashMap<>(known);
        Ranged then = visit(effect.part(1));
        Map<Integer, Integer> afterThen = known;
        known = before;
        Ranged otherwise = visit(effect.part(2));
        known.entrySet().retainAll(afterThen.entrySet());
        return new Ranged(
                effect.withParts(condition.effect, then.effect, otherwise.effect), then.range.or(otherwise.range));
    }

    private Ranged sequence(Effect effect) {
        List<Effect> steps = new ArrayList<>();
        Ranged last = Ranged.NOTHING;
        for (Effect part : effect.parts()) {
            last = visit(part);
            steps.add(last.effect);
        }
        for (int i = steps.size() - 2; i >= 0; i--) {
            Effect step = steps.get(i);
            boolean isUnused = step.operation() == Operation.LET && !usedLocals.get(step.number());
            if (Hazards.isPure(isUnused ? step.part(0) : step)) {
                steps.remove(i);
            }
        }
        return new Ranged(Effect.sequence(steps), last.range);
    }

    /** Nothing that a loop may write is known in it, or after it. */
    private Ranged loop(Effect effect) {
        forgetWrittenBy(effect);
        Effect loop = withRewrittenParts(effect);
        forgetWrittenBy(effect);
        return loop.part(0).is(0) ? Ranged.NOTHING : Ranged.statement(loop);
    }

    private void forgetWrittenBy(Effect effect) {
        if (effect.operation().isJump()) {
            known.remove(NEXT);
        }
        for (int i = 0; effect.operation() == Operation.SET_REGISTER && i < effect.size(); i++) {
            known.remove(effect.number() + i);
        }
        for (Effect part : effect.parts()) {
            forgetWrittenBy(part);
        }
    }
}
