package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.DeviceContext;
import workbench.grammars.IsaParser.IndexContext;
import workbench.grammars.IsaParser.LiteralContext;
import workbench.grammars.IsaParser.NameContext;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** Compiles loads and stores, with the tests that turn some of them over to devices. */
final class MemoryCompiler {
    private static final Map<String, Integer> SIZES = Map.of("byte", 1, "half", 2, "word", 4, "quad", 8);

    private final EffectCompiler compiler;
    private final Definitions definitions;

    /** A device's own loads and stores reach the storage beneath it. */
    private boolean isInDevice;

    MemoryCompiler(EffectCompiler compiler) {
        this.compiler = compiler;
        this.definitions = compiler.definitions;
    }

    PlaceCompiler.Place word(int index, Supplier<Effect> position, IndexContext at) {
        MemoryDefinition memory = definitions.memories.get(index);
        int size = size(memory, (NameContext) at.expression(0));
        Width width = memory.widthOf(size);
        Supplier<Effect> address = () -> address(index, position.get(), at);
        return PlaceCompiler.place(
                () -> {
                    compiler.require(Role.Power.READ_STATE, at);
                    List<Effect> steps = new ArrayList<>();
                    boolean isTested =
                            compiler.role.onlyLooks() || !devices(index, false).isEmpty() || mayWrapWithin(index, size);
                    Effect from = isTested ? compiler.once(address.get(), steps) : address.get();
                    Effect load = mayWrapWithin(index, size)
                            ? loadBytes(index, size, from)
                            : new Action.Load(index, size, from);
                    return Effects.after(
                            steps,
                            compiler.role.onlyLooks() && !mayWrapWithin(index, size)
                                    ? Effects.choice(isHeld(memory, from, size), load, Effect.constant(0))
                                    : orDevice(
                                            compiler.role.onlyLooks() ? List.of() : devices(index, false),
                                            from,
                                            load,
                                            device -> Effects.fitted(
                                                    compiler.statements.block(
                                                            device.rule().block(),
                                                            Scope.EMPTY,
                                                            StatementCompiler.Use.NEEDED),
                                                    width)));
                },
                value -> {
                    compiler.require(Role.Power.CHANGE_STATE, at);
                    List<Definitions.Device> devices = devices(index, true);
                    List<Effect> steps = new ArrayList<>();
                    Effect fitted = Effects.fitted(value, width);
                    boolean isPlain = devices.isEmpty() && !mayWrapWithin(index, size);
                    Effect stored = isPlain ? fitted : compiler.once(fitted, steps);
                    Effect to = isPlain ? address.get() : compiler.once(address.get(), steps);
                    return Effects.after(
                            steps,
                            orDevice(
                                    devices,
                                    to,
                                    mayWrapWithin(index, size)
                                            ? storeBytes(index, size, stored, to)
                                            : new Action.Store(index, size, stored, to),
                                    device -> write(device.rule(), stored)));
                },
                width);
    }

    /** Whether an access may start at a memory's end and go on at its start. It is then made byte by byte, and none can fault alone. */
    private boolean mayWrapWithin(int index, int size) {
        return size > 1
                && definitions.memories.wraps(index)
                && !definitions.memories.get(index).access().isAligned();
    }

    private Effect loadBytes(int index, int size, Effect address) {
        MemoryDefinition memory = definitions.memories.get(index);
        ValueType type = ValueType.ofAccess(size);
        Effect value = new Expression.Constant(type, 0);
        for (int offset = 0; offset < size; offset++) {
            Effect part = Effects.bits(new Action.Load(index, 1, wrappedAfter(memory, address, offset)), 0, Byte.SIZE);
            value = Effects.binary(
                    Operator.OR,
                    value,
                    Effects.binary(
                            Operator.SHIFT_LEFT,
                            Effects.converted(part, type),
                            memory.access().shift(offset, 1, size)));
        }
        return value;
    }

    private Effect storeBytes(int index, int size, Effect value, Effect address) {
        MemoryDefinition memory = definitions.memories.get(index);
        List<Effect> stores = new ArrayList<>();
        for (int offset = 0; offset < size; offset++) {
            Effect part = Effects.bits(value, memory.access().shift(offset, 1, size), Byte.SIZE);
            stores.add(new Action.Store(
                    index, 1, Effects.fitted(part, memory.unit()), wrappedAfter(memory, address, offset)));
        }
        return Effect.sequence(stores);
    }

    private Effect wrappedAfter(MemoryDefinition memory, Effect address, int offset) {
        compiler.charge(1);
        return Effects.wrapped(Effects.binary(Operator.ADD, address, offset), (int)
                memory.areas().get(0).end());
    }

    private Effect write(DeviceContext device, Effect value) {
        List<Effect> steps = new ArrayList<>();
        Scope scope = compiler.bind(Scope.EMPTY, device.value.getText(), value, device, steps);
        return Effects.after(steps, compiler.statements.block(device.block(), scope, StatementCompiler.Use.NONE));
    }

    private int size(MemoryDefinition memory, NameContext name) {
        if (name.part == null) {
            return memory.stride();
        }
        if (!memory.hasBytes()) {
            compiler.error(
                    "bad-part",
                    name,
                    "this memory is made of words, so it has no parts",
                    "only a memory of `bytes` or of `words of 8 bits` has");
            return memory.stride();
        } else if (!SIZES.containsKey(name.part.getText())) {
            compiler.error("bad-part", name, "a memory's parts are `byte`, `half`, `word` and `quad`", "");
        }
        return SIZES.getOrDefault(name.part.getText(), 1);
    }

    private Effect address(int index, Effect written, IndexContext at) {
        MemoryDefinition memory = definitions.memories.get(index);
        if (definitions.memories.wraps(index)) {
            return Effects.wrapped(written, (int) memory.areas().get(0).end());
        }
        if (at.expression(1) instanceof LiteralContext
                && written instanceof Expression.Constant constant
                && memory.areaAt((int) constant.value()) == null
                && definitions.devices.stream()
                        .noneMatch(device -> device.memory() == index && device.address() == constant.value())) {
            compiler.error(
                    "out-of-range", at.expression(1), "this address is outside " + Wording.quote(memory.name()), "");
        }
        return written;
    }

    private Effect isHeld(MemoryDefinition memory, Effect address, int size) {
        Effect isInside = Effect.constant(0);
        for (MemoryDefinition.Area area : memory.areas()) {
            compiler.charge(1);
            isInside = Effects.binary(
                    Operator.OR,
                    isInside,
                    Effects.isWithin(
                            address,
                            area.range().origin(),
                            Math.max(area.range().count() * memory.stride() - (size - 1), 0)));
        }
        return Effects.choice(
                Effects.binary(Operator.AND, address, memory.access().alignment(size) - 1),
                Effect.constant(0),
                isInside);
    }

    private List<Definitions.Device> devices(int memory, boolean areWritten) {
        return isInDevice
                ? List.of()
                : definitions.devices.stream()
                        .filter(device -> device.memory() == memory && device.isWritten() == areWritten)
                        .toList();
    }

    /** One test of the range that all the devices lie in keeps them off the usual path. */
    private Effect orDevice(
            List<Definitions.Device> devices,
            Effect address,
            Effect plain,
            Function<Definitions.Device, Effect> access) {
        if (devices.isEmpty()) {
            return plain;
        }
        isInDevice = true;
        Effect chosen = plain;
        for (Definitions.Device device : devices) {
            chosen = Effects.choice(
                    Effects.binary(Operator.EQUAL, address, device.address()),
                    compiler.part(() -> access.apply(device)),
                    chosen);
        }
        isInDevice = false;
        LongSummaryStatistics range = devices.stream()
                .mapToLong(device -> Integer.toUnsignedLong(device.address()))
                .summaryStatistics();
        Effect isNear = Effects.isWithin(address, (int) range.getMin(), (int) (range.getMax() - range.getMin() + 1));
        return address.isConstant() || range.getMax() - range.getMin() > Integer.MAX_VALUE
                ? chosen
                : Effects.choice(isNear, new Control.Rarely(chosen), plain);
    }
}
