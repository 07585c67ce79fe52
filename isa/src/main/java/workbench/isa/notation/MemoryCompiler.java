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

/** Compiles loads and stores, with the tests that turn some of them over to devices. */
final class MemoryCompiler {
    private static final Map<String, Integer> SIZES = Map.of("byte", 1, "half", 2, "word", 4);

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
        Width width = size == memory.stride() ? memory.word() : new Width(size * Byte.SIZE, false, false);
        Supplier<Effect> address = () -> address(index, position.get(), at);
        return PlaceCompiler.place(
                () -> {
                    compiler.require(Role.Power.READ_STATE, at);
                    List<Effect> steps = new ArrayList<>();
                    boolean isTested =
                            compiler.role.onlyLooks() || !devices(index, false).isEmpty();
                    Effect from = isTested ? compiler.once(address.get(), steps) : address.get();
                    Effect load = new Action.Load(index, size, from);
                    return Effects.after(
                            steps,
                            compiler.role.onlyLooks()
                                    ? Effects.choice(isHeld(memory, from, size), load, Effect.constant(0))
                                    : orDevice(
                                            devices(index, false),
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
                    Effect stored = devices.isEmpty() ? fitted : compiler.once(fitted, steps);
                    Effect to = devices.isEmpty() ? address.get() : compiler.once(address.get(), steps);
                    return Effects.after(
                            steps,
                            orDevice(
                                    devices,
                                    to,
                                    new Action.Store(index, size, stored, to),
                                    device -> write(device.rule(), stored)));
                },
                width);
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
        if (memory.stride() == 1) {
            compiler.error(
                    "bad-part",
                    name,
                    "this memory is made of words, so it has no parts",
                    "only a memory of `bytes` has");
        } else if (!SIZES.containsKey(name.part.getText())) {
            compiler.error("bad-part", name, "a memory's parts are `byte`, `half` and `word`", "");
        }
        return Math.min(SIZES.getOrDefault(name.part.getText(), 1), memory.stride());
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
                            address, area.range().origin(), area.range().count() * memory.stride()));
        }
        return Effects.choice(Effects.binary(Operator.AND, address, size - 1), Effect.constant(0), isInside);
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
