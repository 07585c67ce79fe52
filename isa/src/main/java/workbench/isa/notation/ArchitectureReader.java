package workbench.isa.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.BindingContext;
import workbench.grammars.IsaParser.DeviceContext;
import workbench.grammars.IsaParser.DisplayContext;
import workbench.grammars.IsaParser.FlagContext;
import workbench.grammars.IsaParser.FunctionContext;
import workbench.grammars.IsaParser.InstructionContext;
import workbench.grammars.IsaParser.TableContext;
import workbench.grammars.IsaParser.UndefinedContext;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Operand;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.ValueType;
import workbench.runtime.machine.AddressRange;

/** Reads what a machine does: its constants, functions, flags, devices and instructions. */
final class ArchitectureReader {
    private final Declarations declarations;
    private final Definitions definitions;
    private final Problems problems;
    private final List<InstructionDefinition> instructions = new ArrayList<>();
    private final List<Token> places = new ArrayList<>();
    private boolean readsLines;

    ArchitectureReader(Declarations declarations, Definitions definitions) {
        this.declarations = declarations;
        this.definitions = definitions;
        this.problems = definitions.problems;
    }

    /** Where each instruction is declared. */
    List<Token> places() {
        return places;
    }

    /** Defines all that effects can name, other than operands. */
    void readNames() {
        for (FunctionContext function : declarations.all(FunctionContext.class)) {
            Token name = function.NAME().getSymbol();
            if (CallCompiler.isReserved(name.getText())) {
                problems.error(
                        "duplicate", name, Wording.quote(name.getText()) + " is built in", "choose another name");
            } else {
                definitions.functions.put(name.getText(), function);
            }
        }
        for (BindingContext constant : declarations.bindings("constant")) {
            definitions.names.define(
                    Declarations.nameOf(constant.name), constant.name, new Names.Constant(valueOf(constant)));
        }
        declarations
                .bindings("start")
                .forEach(start -> definitions.registers.start(start, type -> valueOf(start, type), false));
        declarations
                .bindings("fixed")
                .forEach(fixed -> definitions.registers.start(fixed, type -> valueOf(fixed, type), true));
        for (FlagContext flag : declarations.all(FlagContext.class)) {
            definitions.names.define(flag.NAME().getText(), flag.NAME().getSymbol(), new Names.Flag(flag.expression()));
        }
        declarations.all(DeviceContext.class).forEach(this::addDevice);
    }

    private int valueOf(BindingContext binding) {
        return EffectCompiler.constant(definitions, binding.expression());
    }

    private long valueOf(BindingContext binding, ValueType type) {
        return EffectCompiler.constant(definitions, binding.expression(), type);
    }

    private void addDevice(DeviceContext rule) {
        if (!(definitions.names.get(rule.store.getText()) instanceof Names.Store store)) {
            problems.unknown("memory", rule.store, definitions.names.of(Names.Store.class), "");
            return;
        }
        Definitions.Device device =
                new Definitions.Device(store.memory(), EffectCompiler.constant(definitions, rule.expression()), rule);
        MemoryDefinition memory = definitions.memories.get(store.memory());
        if (definitions.devices.size() == Limits.DEVICES) {
            problems.tooLarge(rule.getStart(), "devices", Limits.DEVICES);
        } else if (definitions.memories.wraps(store.memory()) && memory.areaAt(device.address()) == null) {
            problems.error(
                    "out-of-range",
                    rule.expression(),
                    "this address is outside " + Wording.quote(memory.name()) + ", which wraps",
                    "");
        } else {
            definitions.devices.add(device);
        }
    }

    void readInstruction(InstructionContext rule, Form form) {
        EffectCompiler compiler = new EffectCompiler(
                definitions,
                Role.INSTRUCTION,
                form.encoding().words() * definitions.memories.code().stride());
        int errors = problems.count();
        Effect effect = compiler.block(rule.block(), Scope.of(form, 0));
        readsLines |= compiler.calls.hasCalled("read_number");
        for (Operand operand :
                problems.count() > errors || rule.block().statement().isEmpty()
                        ? List.<Operand>of()
                        : form.operands()) {
            if (!compiler.usedOperands.contains(operand.name())) {
                problems.warning(
                        "unused-operand",
                        rule.getStart(),
                        "the effect never uses the operand " + Wording.quote(operand.name()),
                        "");
            }
        }
        String text = Problems.textOf(rule.block());
        instructions.add(new InstructionDefinition(
                form,
                effect,
                text.substring(1, text.length() - 1).strip(),
                rule.help == null ? "" : Quoted.text(rule.help)));
        places.add(rule.getStart());
    }

    Architecture finish(boolean startsAtOrigin, int stepLimit, Traits run) {
        Effect undefined = undefined();
        new Overlaps(problems)
                .check(
                        instructions.stream().map(InstructionDefinition::form).toList(),
                        places,
                        "change a constant bit of one; if one is a special case of the other, make it a pseudo-instruction");
        checkUnusedParts();
        List<Architecture.Flag> flags = declarations.all(FlagContext.class).stream()
                .map(flag -> new Architecture.Flag(
                        flag.NAME().getText(),
                        new EffectCompiler(definitions, Role.FLAG, 0).value(flag.expression(), Scope.EMPTY)))
                .toList();
        Memories memories = definitions.memories;
        boolean prints = instructions.stream()
                .map(InstructionDefinition::effect)
                .anyMatch(
                        effect -> effect.contains(Action.Print.class) || effect.contains(Action.PrintCharacter.class));
        Effect report = display("report")
                .orElseGet(
                        () -> prints ? Effect.nothing() : FinalState.of(definitions.registers.all(), memories.get(0)));
        Architecture.TraceFormat trace = new Architecture.TraceFormat(
                display("trace start").orElse(Effect.nothing()),
                display("trace").orElse(Effect.nothing()),
                display("trace end").orElse(report));
        for (DisplayContext display : declarations.all(DisplayContext.class)) {
            if (display.moment != null && !List.of("start", "end").contains(display.moment.getText())) {
                problems.error("syntax", display.moment, "a trace has only a `start` and an `end`", "");
            } else if (display.moment != null && trace.step().isConstant()) {
                problems.error(
                        "missing-trace",
                        display.moment,
                        "there is no `trace` for the steps",
                        "add `trace { print \"{pc}\\n\" }`");
            }
        }
        return new Architecture(
                definitions.registers.all(),
                definitions.registers.pc(),
                memories.definitions(storesInto(memories.codeIndex(), undefined)
                        || instructions.stream()
                                .anyMatch(instruction -> storesInto(memories.codeIndex(), instruction.effect()))),
                memories.codeIndex(),
                instructions,
                flags,
                definitions.devices.stream().map(ArchitectureReader::helpOf).toList(),
                undefined,
                report,
                trace,
                Math.max(definitions.mostLocals, FinalState.LOCALS),
                new Architecture.RunRules(
                        startsAtOrigin,
                        run.has("halts at end"),
                        readsLines,
                        stepLimit,
                        run.has("reports faults"),
                        imageMemory(run.take("copies program to NAME"))));
    }

    private Effect undefined() {
        EffectCompiler compiler = new EffectCompiler(
                definitions, Role.INSTRUCTION, definitions.memories.code().stride());
        Effect effect = declarations
                .one("undefined", UndefinedContext.class)
                .map(rule -> compiler.block(rule.block(), Scope.EMPTY))
                .orElse(Effect.nothing());
        readsLines |= compiler.calls.hasCalled("read_number");
        return effect;
    }

    private int imageMemory(Traits.@Nullable Trait copy) {
        if (copy == null) {
            return Architecture.RunRules.NO_MEMORY;
        }
        if (!(definitions.names.get(copy.text(0)) instanceof Names.Store store)) {
            problems.unknown("memory", copy.words.get(0), definitions.names.of(Names.Store.class), "");
            return Architecture.RunRules.NO_MEMORY;
        }
        MemoryDefinition code = definitions.memories.code();
        MemoryDefinition memory = definitions.memories.get(store.memory());
        if (store.memory() == definitions.memories.codeIndex()
                || !memory.word().equals(code.word())
                || !ranges(memory).equals(ranges(code))) {
            problems.error(
                    "bad-width",
                    copy.rule,
                    "the copy needs a memory of its own, with the addresses and the words of "
                            + Wording.quote(code.name()),
                    "");
        }
        return store.memory();
    }

    private static List<AddressRange> ranges(MemoryDefinition memory) {
        return memory.areas().stream().map(MemoryDefinition.Area::range).toList();
    }

    private Optional<Effect> display(String keyword) {
        return declarations
                .one(keyword, DisplayContext.class)
                .map(display -> new EffectCompiler(definitions, Role.DISPLAY, 0).block(display.block(), Scope.EMPTY));
    }

    /** A mistake in a function or in a row's meaning is reported even if nothing uses that yet. */
    private void checkUnusedParts() {
        for (FunctionContext function : definitions.functions.values()) {
            if (problems.isOwn(function.getStart())) {
                EffectCompiler compiler = new EffectCompiler(definitions, Role.FUNCTION, 0);
                List<Effect> arguments =
                        Collections.nCopies(CallCompiler.parameters(function).size(), EffectCompiler.unknownValue());
                compiler.whole(function, () -> compiler.calls.body(function, arguments, false));
            }
        }
        for (TableContext rule : declarations.all(TableContext.class)) {
            for (int i = 0;
                    definitions.operands.get(rule.NAME().getText()) instanceof Operand.Table table
                            && i < table.rows().size();
                    i++) {
                if (i < rule.row().size() && rule.row(i).expression() != null) {
                    new EffectCompiler(definitions, Role.FUNCTION, 0)
                            .value(
                                    rule.row(i).expression(),
                                    Scope.of(table.rows().get(i), 0));
                }
            }
        }
    }

    private static boolean storesInto(int memory, Effect effect) {
        return effect.all(Action.Store.class).stream().anyMatch(store -> store.memory() == memory);
    }

    private static Architecture.DeviceNote helpOf(Definitions.Device device) {
        DeviceContext rule = device.rule();
        return new Architecture.DeviceNote(
                rule.store.getText() + "[" + Problems.textOf(rule.expression()) + "]",
                device.isWritten(),
                rule.help == null ? "" : Quoted.text(rule.help));
    }
}
