package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.AssignmentContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.IndexContext;
import workbench.grammars.IsaParser.LiteralContext;
import workbench.grammars.IsaParser.NameContext;
import workbench.grammars.IsaParser.RowContext;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** Compiles what can be assigned: variables, registers, words of memory, and slices of the first two. */
final class PlaceCompiler {
    /** Where a value can be kept. */
    interface Place {
        Effect read();

        /** The value is worked out before the place's own index or address. */
        Effect write(Effect value);

        Width width();
    }

    private final EffectCompiler compiler;
    private final Definitions definitions;
    private final MemoryCompiler memory;

    PlaceCompiler(EffectCompiler compiler) {
        this.compiler = compiler;
        this.definitions = compiler.definitions;
        this.memory = new MemoryCompiler(compiler);
    }

    Effect jump(Assignment.Jump.Intent intent, Effect target) {
        return new Assignment.Jump(intent, Effects.fitted(target, definitions.pcWidth()));
    }

    Effect assignment(AssignmentContext assignment, Scope scope) {
        ExpressionContext target = assignment.expression(0);
        Effect value = compiler.expressions.value(assignment.value, scope);
        int errors = compiler.problems.count();
        Place place = place(target, scope);
        if (place == null) {
            Effect read = compiler.expressions.value(target, scope);
            boolean isReported = compiler.problems.count() > errors
                    || compiler.problems.isExcused(target.getStart().getText());
            return isReported
                    ? read
                    : compiler.error(
                            "bad-place",
                            target,
                            "this cannot be assigned",
                            definitions.names.get(target.getText()) instanceof Names.Flag
                                    ? "a flag follows from the state; for one that is set, declare a register of 1 bit"
                                    : "a register, a word of memory or a local can");
        }
        if (place.width().isWide() && assignment.value instanceof LiteralContext && value.type() == ValueType.I32) {
            // It is the number that it spells, so 0xFFFFFFFF is not -1.
            return place.write(compiler.expressions.value(assignment.value, ValueType.I64, scope));
        }
        checkWidth(assignment.value, value, place.width(), scope);
        return place.write(value);
    }

    private void checkWidth(ExpressionContext written, Effect value, Width width, Scope scope) {
        if (written instanceof LiteralContext
                && value instanceof Expression.Constant number
                && width.size() < Long.SIZE
                && !width.takes(number.value())) {
            compiler.error("out-of-range", written, number.value() + " does not fit in " + width.text(), "");
        } else if (scope.get(written.getText()) instanceof Scope.Slot slot
                && slot.operand() instanceof Operand.Numeric number
                && !number.isRelative()
                && width.size() < Long.SIZE
                && number.width().patterns() > width.patterns()) {
            compiler.problems.warning(
                    "too-wide",
                    written.getStart(),
                    Wording.quote(number.name()) + " has " + number.width().text() + ", and only " + width.text()
                            + " are kept",
                    "if that is meant, write a slice such as `" + number.name() + "[" + (width.size() - 1) + ":0]`");
        }
    }

    private @Nullable Place place(ExpressionContext target, Scope scope) {
        if (target instanceof IndexContext index) {
            Place element = element(index, scope);
            return element != null ? element : slice(index, scope);
        } else if (!(target instanceof NameContext name) || name.part != null) {
            return null;
        }
        Scope.Binding binding = scope.get(target.getText());
        if (binding instanceof Scope.Value bound
                && bound.effect() instanceof Expression.Local local
                && local.isVariable()) {
            return variable(local, target);
        } else if (binding instanceof Scope.Slot slot) {
            compiler.usedOperands.add(slot.operand().name());
            return slot.operand() instanceof Operand.InRegister file
                    ? register(file.first(), file.count(), new Expression.OperandValue(slot.slot()), target)
                    : slot.operand() instanceof Operand.Table table
                            ? row(table, slot, (NameContext) target, scope)
                            : null;
        }
        return binding == null && definitions.names.get(target.getText()) instanceof Names.OneRegister register
                ? register(register.index(), 1, Effect.constant(0), target)
                : null;
    }

    /** A variable is as wide as its first value. To cut a wider one in silence would hide a slip. */
    private Place variable(Expression.Local local, ExpressionContext name) {
        String help = "give " + Wording.quote(name.getText()) + " a wide value from the start, such as `wide(0)`";
        return place(
                () -> local,
                value -> new Assignment.SetLocal(
                        local,
                        local.type() == ValueType.I32
                                ? compiler.narrow(value, name.getParent(), help)
                                : Effects.converted(value, local.type())),
                new Width(local.type().bits(), false, true));
    }

    static Place place(Supplier<Effect> reading, UnaryOperator<Effect> writing, Width width) {
        return new Place() {
            @Override
            public Effect read() {
                return reading.get();
            }

            @Override
            public Effect write(Effect value) {
                return writing.apply(value);
            }

            @Override
            public Width width() {
                return width;
            }
        };
    }

    /** A table whose rows are addressing modes. Writing to one that is no place, as an immediate is not, is a fault. */
    private @Nullable Place row(Operand.Table table, Scope.Slot slot, NameContext at, Scope scope) {
        List<RowContext> rows = Objects.requireNonNull(definitions.rows.get(table.name()));
        List<Optional<Place>> places = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            ExpressionContext meaning = rows.get(i).expression();
            compiler.charge(1);
            places.add(Optional.ofNullable(
                    meaning == null
                            ? null
                            : place(meaning, Scope.of(table.rows().get(i), slot.rowSlots()))));
        }
        if (places.stream().allMatch(Optional::isEmpty)) {
            return null;
        }
        return place(
                () -> compiler.expressions.value(at, scope),
                value -> {
                    List<Effect> steps = new ArrayList<>();
                    Effect stored = compiler.once(value, steps);
                    List<Effect> writes = places.stream()
                            .map(place -> place.isPresent()
                                    ? place.get().write(stored)
                                    : Effects.fault("this instruction cannot write to such an operand"))
                            .toList();
                    return Effects.after(steps, new Control.Choose(slot.slot(), writes));
                },
                Width.FULL);
    }

    private @Nullable Place slice(IndexContext index, Scope scope) {
        compiler.charge(1);
        Place whole = index.expression(0) instanceof NameContext ? place(index.expression(0), scope) : null;
        if (whole == null) {
            return null;
        }
        Effect high = compiler.expressions.value(index.expression(1), scope);
        Effect low = index.expression().size() == 2 ? high : compiler.expressions.value(index.expression(2), scope);
        ValueType type = ValueType.holding(whole.width().size());
        if (!ExpressionCompiler.isSlice(type, high, low)) {
            compiler.expressions.notSlice(index, type, high, low);
            return whole;
        }
        int lowest = (int) Effects.valueOf(low);
        int count = (int) Effects.valueOf(high) - lowest + 1;
        Effect kept = new Expression.Constant(type, ~(Effects.ones(count) << lowest));
        return place(
                () -> Effects.bits(whole.read(), lowest, count),
                value -> whole.write(Effects.binary(
                        Operator.OR,
                        Effects.binary(
                                Operator.SHIFT_LEFT,
                                Effects.converted(Effects.bits(value, 0, count), type, false),
                                low),
                        Effects.binary(Operator.AND, whole.read(), kept))),
                new Width(count, false, false));
    }

    private Names.@Nullable Meaning indexed(IndexContext index, Scope scope) {
        String name = index.getStart().getText();
        Names.Meaning meaning = index.expression(0) instanceof NameContext && scope.get(name) == null
                ? definitions.names.get(name)
                : null;
        return meaning instanceof Names.Store || meaning instanceof Names.RegisterFile ? meaning : null;
    }

    /** A word of a memory or a register of a file, or null if something else stands before the brackets. */
    @Nullable
    Place element(IndexContext index, Scope scope) {
        Names.Meaning meaning = indexed(index, scope);
        if (meaning == null) {
            return null;
        }
        if (index.expression().size() > 2) {
            compiler.error("bad-slice", index, "this takes one index, not a range", "");
        }
        Supplier<Effect> position = () -> compiler.expressions.word(index.expression(1), scope);
        return meaning instanceof Names.RegisterFile file
                ? chosenRegister(file, position, index)
                : memory.word(((Names.Store) meaning).memory(), position, index);
    }

    private Place chosenRegister(Names.RegisterFile file, Supplier<Effect> position, IndexContext at) {
        return place(
                () -> withIndex(file, position.get(), at, new ArrayList<>(), Place::read),
                value -> {
                    List<Effect> steps = new ArrayList<>();
                    Effect stored = compiler.once(value, steps);
                    return withIndex(file, position.get(), at, steps, place -> place.write(stored));
                },
                definitions.registers.get(file.first()).width());
    }

    private Effect withIndex(
            Names.RegisterFile file,
            Effect position,
            IndexContext at,
            List<Effect> steps,
            Function<Place, Effect> access) {
        Effect index = compiler.once(position, steps);
        Effect isInFile = Effects.isWithin(index, 0, file.count());
        String name = at.getStart().getText();
        if (isInFile.is(0) && at.expression(1) instanceof LiteralContext) {
            return compiler.error(
                    "out-of-range",
                    at.expression(1),
                    Wording.quote(name) + " has only the registers 0 to " + (file.count() - 1),
                    "");
        }
        Effect inside = access.apply(register(file.first(), file.count(), index, at));
        Effect fault = new Action.Fault(
                new Message(Message.Piece.of("there is no register " + name + "[", index), Message.Piece.of("]")));
        Effect outside = compiler.role.onlyLooks()
                ? Effect.nothing()
                : inside.type() == ValueType.NONE ? fault : Effects.asValue(fault);
        return Effects.after(steps, Effects.choice(isInFile, inside, outside));
    }

    /** One of some registers. The index is within them, and can be used more than once. */
    Place register(int first, int count, Effect index, ParserRuleContext at) {
        Registers registers = definitions.registers;
        boolean hasCounter = registers.pc() >= first && registers.pc() < first + count;
        Effect isCounter =
                hasCounter ? Effects.binary(Operator.EQUAL, index, registers.pc() - first) : Effect.constant(0);
        Width width = registers
                .get(registers.pc() == first && count > 1 ? first + 1 : first)
                .width();
        return place(
                () -> {
                    compiler.require(Role.Power.READ_STATE, at);
                    return Effects.choice(
                            isCounter,
                            new Expression.Next(),
                            new Expression.Register(ValueType.holding(width.size()), first, count, index));
                },
                value -> {
                    compiler.require(Role.Power.CHANGE_STATE, at);
                    List<Integer> fixed = IntStream.range(0, count)
                            .filter(i -> registers.get(first + i).isFixed())
                            .boxed()
                            .toList();
                    compiler.charge(fixed.size());
                    List<Effect> steps = new ArrayList<>();
                    Effect stored = isCounter.isConstant() && fixed.isEmpty() ? value : compiler.once(value, steps);
                    Effect isFixed = fixed.stream()
                            .map(i -> Effects.binary(Operator.EQUAL, index, i))
                            .reduce((one, other) -> Effects.binary(Operator.OR, one, other))
                            .orElse(Effect.constant(0));
                    Effect write = Effects.choice(
                            isFixed,
                            Effect.nothing(),
                            new Assignment.SetRegister(first, count, Effects.fitted(stored, width), index));
                    return Effects.after(
                            steps, Effects.choice(isCounter, jump(Assignment.Jump.Intent.PLAIN, stored), write));
                },
                width);
    }
}
