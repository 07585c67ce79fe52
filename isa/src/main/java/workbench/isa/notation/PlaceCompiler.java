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
import workbench.runtime.described.Effect;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Operation;
import workbench.runtime.described.Width;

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

    Effect jump(Operation kind, Effect target) {
        return Effect.of(kind, Effects.fitted(target, definitions.pcWidth()));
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
        checkWidth(assignment.value, value, place.width(), scope);
        return place.write(value);
    }

    private void checkWidth(ExpressionContext written, Effect value, Width width, Scope scope) {
        if (written instanceof LiteralContext && !width.takes(value.number())) {
            compiler.error("out-of-range", written, value.number() + " does not fit in " + width.text(), "");
        } else if (scope.get(written.getText()) instanceof Scope.Slot slot
                && slot.operand() instanceof Operand.Numeric number
                && !number.isRelative()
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
        if (binding instanceof Scope.Value local && local.effect().operation() == Operation.VARIABLE) {
            return place(
                    local::effect,
                    value -> Effect.numbered(
                            Operation.SET_VARIABLE, local.effect().number(), value),
                    Width.FULL);
        } else if (binding instanceof Scope.Slot slot) {
            compiler.usedOperands.add(slot.operand().name());
            return slot.operand() instanceof Operand.InRegister file
                    ? register(file.first(), file.count(), Effect.numbered(Operation.OPERAND, slot.slot()), target)
                    : slot.operand() instanceof Operand.Table table
                            ? row(table, slot, (NameContext) target, scope)
                            : null;
        }
        return binding == null && definitions.names.get(target.getText()) instanceof Names.OneRegister register
                ? register(register.index(), 1, Effect.constant(0), target)
                : null;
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
                    Effect[] writes = places.stream()
                            .map(place -> place.isPresent()
                                    ? place.get().write(stored)
                                    : Effects.fault("this instruction cannot write to such an operand"))
                            .toArray(Effect[]::new);
                    return Effects.after(steps, Effect.numbered(Operation.CHOOSE, slot.slot(), writes));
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
        if (!ExpressionCompiler.isSlice(high, low)) {
            compiler.expressions.notSlice(index, high, low);
            return whole;
        }
        int count = high.number() - low.number() + 1;
        int kept = ~(-1 >>> (Integer.SIZE - count) << low.number());
        return place(
                () -> Effects.bits(whole.read(), low.number(), count),
                value -> whole.write(Effects.binary(
                        Operation.OR,
                        Effects.binary(Operation.SHIFT_LEFT, Effects.bits(value, 0, count), low),
                        Effects.binary(Operation.AND, whole.read(), kept))),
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
        Supplier<Effect> position = () -> compiler.expressions.value(index.expression(1), scope);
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
        Effect outside = compiler.role.onlyLooks()
                ? Effect.NOTHING
                : Effect.of(
                        Operation.FAULT, Effect.text("there is no register " + name + "["), index, Effect.text("]"));
        return Effects.after(
                steps,
                Effects.choice(isInFile, access.apply(register(file.first(), file.count(), index, at)), outside));
    }

    /** One of some registers. The index is within them, and can be used more than once. */
    Place register(int first, int count, Effect index, ParserRuleContext at) {
        Registers registers = definitions.registers;
        boolean hasCounter = registers.pc() >= first && registers.pc() < first + count;
        Effect isCounter =
                hasCounter ? Effects.binary(Operation.EQUAL, index, registers.pc() - first) : Effect.constant(0);
        Width width = registers
                .get(registers.pc() == first && count > 1 ? first + 1 : first)
                .width();
        return place(
                () -> {
                    compiler.require(Role.Power.READ_STATE, at);
                    return Effects.choice(
                            isCounter,
                            Effect.of(Operation.NEXT),
                            new Effect(Operation.REGISTER, first, count, "", index));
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
                            .map(i -> Effects.binary(Operation.EQUAL, index, i))
                            .reduce((one, other) -> Effects.binary(Operation.OR, one, other))
                            .orElse(Effect.constant(0));
                    Effect write = Effects.choice(
                            isFixed,
                            Effect.NOTHING,
                            new Effect(Operation.SET_REGISTER, first, count, "", Effects.fitted(stored, width), index));
                    return Effects.after(steps, Effects.choice(isCounter, jump(Operation.JUMP, stored), write));
                },
                width);
    }
}
