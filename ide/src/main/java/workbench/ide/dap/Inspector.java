package workbench.ide.dap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.ValueFormat;
import org.eclipse.lsp4j.debug.Variable;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.LoadedCode;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Frame;
import workbench.ide.debug.Radix;
import workbench.ide.debug.SourceVariables;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.Place;

/** A paused run's frames and values, as the protocol has them. It lasts until the run moves, and so do its references. */
final class Inspector {
    private static final int MOST_FRAMES = 1000;
    private static final int MOST_WORDS = 256;

    /** Some variables that the editor may open, and the frame whose names they are. */
    private record Group(Frame frame, Supplier<List<Variable>> variables) {}

    private final Debugger debugger;
    private final Coordinates coordinates;
    private final Machine machine;
    private final SourceVariables variables;
    private final List<Place.InMemory> wideItems;
    private final List<Group> groups = new ArrayList<>();
    private Radix radix = Radix.DECIMAL;

    Inspector(Debugger debugger, Coordinates coordinates) {
        this.debugger = debugger;
        this.coordinates = coordinates;
        this.machine = debugger.timeline().machine();
        this.variables = debugger.variables();
        this.wideItems =
                debugger.places().wideItems().stream().limit(MOST_WORDS).toList();
    }

    /** A frame's id is 1 for the innermost. */
    Frame frame(@Nullable Integer id) {
        Frame innermost = debugger.timeline().frame();
        return innermost
                .andCallers()
                .skip(id == null ? 0 : Math.max(Math.min(id - 1, innermost.depth()), 0))
                .findFirst()
                .orElseThrow();
    }

    Frame frameOfGroup(@Nullable Integer reference) {
        return reference == null || reference < 1 || reference > groups.size()
                ? frame(1)
                : groups.get(reference - 1).frame;
    }

    StackTraceResponse stack(int skipped, int wanted) {
        Frame innermost = debugger.timeline().frame();
        int total = Math.min(innermost.depth() + 1, MOST_FRAMES);
        StackTraceResponse stack = new StackTraceResponse();
        stack.setTotalFrames(total);
        stack.setStackFrames(innermost
                .andCallers()
                .limit(total)
                .skip(Math.max(skipped, 0))
                .limit(wanted > 0 ? wanted : total)
                .map(frame -> {
                    StackFrame shown = new StackFrame();
                    shown.setId(innermost.depth() - frame.depth() + 1);
                    shown.setName(debugger.name(frame));
                    int line = debugger.line(frame) == 0 ? debugger.timeline().lastLine() : debugger.line(frame);
                    if (line > 0) {
                        shown.setSource(
                                coordinates.source(debugger.program().source().fileAt(line)));
                        shown.setLine(
                                coordinates.toEditor(debugger.program().source().lineInFile(line)));
                        shown.setColumn(coordinates.firstColumn());
                    }
                    shown.setInstructionPointerReference(
                            frame.depth() == innermost.depth() ? MemoryView.reference(machine.pc()) : null);
                    return shown;
                })
                .toArray(StackFrame[]::new));
        return stack;
    }

    Scope[] scopes(int frameId) {
        Frame frame = frame(frameId);
        List<Scope> scopes = new ArrayList<>();
        if (variables.areKnown()) {
            scopes.add(scope("Locals", ScopePresentationHint.LOCALS, frame, () -> named(variables.of(frame), frame)));
            scopes.add(scope("Globals", null, frame, () -> named(variables.globals(), frame)));
        }
        scopes.add(scope("Registers", ScopePresentationHint.REGISTERS, frame, this::registers));
        scopes.add(scope("Memory", null, frame, this::memory));
        return scopes.toArray(Scope[]::new);
    }

    private Scope scope(String name, @Nullable String hint, Frame frame, Supplier<List<Variable>> content) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setPresentationHint(hint);
        scope.setVariablesReference(group(frame, content));
        return scope;
    }

    private int group(Frame frame, Supplier<List<Variable>> content) {
        groups.add(new Group(frame, content));
        return groups.size();
    }

    Variable[] variables(int reference, @Nullable ValueFormat format) {
        choose(format);
        return reference < 1 || reference > groups.size()
                ? new Variable[0]
                : groups.get(reference - 1).variables.get().toArray(Variable[]::new);
    }

    private void choose(@Nullable ValueFormat format) {
        radix = format != null && Objects.equals(format.getHex(), true) ? Radix.HEXADECIMAL : Radix.DECIMAL;
    }

    private List<Variable> named(List<SourceVariables.Value> values, Frame frame) {
        return values.stream()
                .map(value -> {
                    Variable shown = variable(value.name(), variables.text(value, radix));
                    List<SourceVariables.Value> elements =
                            value.name().endsWith("]") ? List.of() : variables.elements(value);
                    shown.setVariablesReference(
                            elements.isEmpty() ? 0 : group(frame, () -> named(variables.elements(value), frame)));
                    return shown;
                })
                .toList();
    }

    private List<Variable> registers() {
        return Stream.concat(
                        debugger.places().registers().stream()
                                .map(register -> of(new Place.InRegister(register.name(), machine, register))),
                        machine.flags().entrySet().stream()
                                .map(flag -> variable(flag.getKey(), flag.getValue() ? "1" : "0")))
                .toList();
    }

    /** The program's data, by its labels, and the stack. A memory that holds no labelled data is shown from its start. */
    private List<Variable> memory() {
        Symbols symbols = debugger.program().image().symbols();
        LoadedCode code = new LoadedCode(debugger.program());
        Map<String, Place> words = new LinkedHashMap<>();
        wideItems.forEach(item -> words.put(item.name(), item));
        symbols.dataNames()
                .forEach((name, data) -> add(name, machine.memories().get(data.memory()), data.address(), words));
        symbols.addresses()
                .filter(address ->
                        !code.isInstruction(address) && machine.codeMemory().equals(machine.memory()))
                .limit(MOST_WORDS)
                .forEach(address -> add(
                        symbols.label(address).orElse(machine.memory().formatAddress(address)),
                        machine.memory(),
                        address,
                        words));
        IntStream more = debugger.program().image().stack(machine);
        if (words.isEmpty()
                && debugger.program().image().stack(machine).findAny().isEmpty()) {
            more = machine.memory().ranges().stream().flatMapToInt(AddressRange::addresses);
        }
        more.limit(MOST_WORDS)
                .forEach(address -> add(machine.memory().formatAddress(address), machine.memory(), address, words));
        return words.values().stream().map(this::of).toList();
    }

    private void add(String name, Memory memory, int address, Map<String, Place> words) {
        if (memory.holds(address) && wideItems.stream().noneMatch(item -> item.liesIn(memory, address))) {
            words.putIfAbsent(name, new Place.InMemory(name, machine, memory, address));
        }
    }

    private Variable of(Place place) {
        Variable shown = variable(place.name(), radix.format(place));
        if (place instanceof Place.InMemory word && word.memory().equals(machine.memory())) {
            shown.setMemoryReference(MemoryView.reference(word.address()));
        } else if (place instanceof Place.InRegister register && register.pointsInto(machine.memory())) {
            shown.setMemoryReference(MemoryView.reference(place.value()));
        }
        return shown;
    }

    private static Variable variable(String name, String value) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setEvaluateName(name);
        variable.setValue(value);
        return variable;
    }

    Variable evaluate(String name, Frame frame, @Nullable ValueFormat format) throws CommandException {
        choose(format);
        Optional<SourceVariables.Value> found = variables.find(name, frame);
        if (found.isPresent()) {
            return named(List.of(found.get()), frame).get(0);
        } else if (name.contains("..")) {
            return variable(
                    name,
                    debugger.places().range(name).stream()
                            .limit(MOST_WORDS)
                            .map(radix::format)
                            .collect(Collectors.joining(" ")));
        }
        return of(debugger.place(name, frame));
    }

    String set(String name, String value, Frame frame) throws CommandException {
        Place place = debugger.place(name, frame);
        debugger.timeline().set(place, debugger.places().valueFor(place, value.strip()));
        return radix.format(place);
    }
}
