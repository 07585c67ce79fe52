package workbench.ide.debug;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.Place;

/** Makes breakpoints and watchpoints from their text. Each of the prompt's commands returns what it prints. */
public record BreakpointCommands(Debugger debugger) {
    private static final Pattern CONDITION = Pattern.compile("(?:^|\\s)if\\s+");

    String add(String text) throws CommandException {
        String[] parts = CONDITION.split(text, 2);
        Breakpoint where = at(parts[0].strip());
        return added(parts.length == 1 ? where : conditional(where, parts[1]))
                + (isAtData(where)
                        ? "that is data, which a run should never reach; `watch` pauses when it changes\n"
                        : "");
    }

    private boolean isAtData(Breakpoint where) {
        Symbols symbols = debugger.program().image().symbols();
        return where instanceof Breakpoint.AtAddress at
                && symbols.line(at.address()) > 0
                && !symbols.mayBeInstruction(at.address());
    }

    public Breakpoint at(String where) throws CommandException {
        if (where.matches("(.+:)?\\d+")) {
            return atLine(where);
        } else if (where.isEmpty() && debugger.variables().areKnown()) {
            return atLine(Integer.toString(debugger.timeline().line()));
        }
        Optional<Breakpoint> function = debugger.atFunction(where);
        if (function.isPresent()) {
            return function.get();
        }
        Machine machine = debugger.timeline().machine();
        int address =
                where.isEmpty() ? machine.pc() : debugger.places().codeAddress(where.replaceFirst("^\\*\\s*", ""));
        return new Breakpoint.AtAddress(address, machine.formatAddress(address));
    }

    /** For {@code LINE} or {@code FILE:LINE}. */
    Breakpoint.AtLine atLine(String where) throws CommandException {
        int colon = where.lastIndexOf(':');
        Source.Part part = colon < 0
                ? debugger.program().source().partAt(debugger.timeline().line())
                : file(where.substring(0, colon));
        return (Breakpoint.AtLine) Optional.of(DebugCommand.number(where.substring(colon + 1)))
                .filter(number -> number <= part.file().lineCount())
                .flatMap(number -> debugger.atLine(part.linesBefore() + Math.max(number, 1)))
                .orElseThrow(() -> CommandException.misuse("there is no code at line " + where + " or after it"));
    }

    /** One of the program's files, by the end of its path. */
    private Source.Part file(String name) throws CommandException {
        List<Source.Part> parts = debugger.program().source().parts();
        List<Source.Part> named = parts.stream()
                .filter(part -> ("/" + part.file().name().replace('\\', '/')).endsWith("/" + name))
                .toList();
        if (named.size() != 1) {
            throw CommandException.misuse("name one of the program's files: "
                    + parts.stream().map(part -> part.file().name()).collect(Collectors.joining(", ")));
        }
        return named.get(0);
    }

    /** A Lisp name may hold the signs of a comparison, so the last of them counts. */
    public Breakpoint conditional(Breakpoint where, String condition) throws CommandException {
        for (Breakpoint.Comparison comparison : Breakpoint.Comparison.values()) {
            int at = condition.lastIndexOf(comparison.symbol);
            if (at > 0) {
                String name = condition.substring(0, at).strip();
                Place place = debugger.variables().names().contains(name.replaceFirst("\\[.*", ""))
                        ? null
                        : debugger.place(name, debugger.timeline().frame());
                String value =
                        condition.substring(at + comparison.symbol.length()).strip();
                return new Breakpoint.Conditional(
                        where,
                        name,
                        comparison,
                        place == null
                                ? debugger.places().value(value)
                                : debugger.places().valueFor(place, value));
            }
        }
        throw CommandException.misuse("a condition is PLACE == VALUE, or the same with != < <= > or >=");
    }

    String watch(String name, Frame frame) throws CommandException {
        return added(watchpoint(name, frame));
    }

    public Breakpoint watchpoint(String name, Frame frame) throws CommandException {
        Optional<SourceVariables.Value> local =
                debugger.variables().find(name, frame).filter(value -> value.call() != SourceVariables.Value.GLOBAL);
        return local.isPresent()
                ? new Breakpoint.WatchLocal(local.get())
                : new Breakpoint.Watch(debugger.place(name, frame));
    }

    private String added(Breakpoint breakpoint) {
        return debugger.add(breakpoint) + ": " + breakpoint.text() + "\n";
    }

    String delete(String which) throws CommandException {
        if (which.isEmpty()) {
            debugger.breakpoints().clear();
        } else if (debugger.breakpoints().remove(DebugCommand.number(which)) == null) {
            throw CommandException.misuse("there is no breakpoint " + which + "; `info breakpoints` lists them");
        }
        return "";
    }

    String list() {
        return debugger.breakpoints().isEmpty()
                ? "there are no breakpoints\n"
                : debugger.breakpoints().entrySet().stream()
                        .map(known -> known.getKey() + ": " + known.getValue().text() + "\n")
                        .collect(Collectors.joining());
    }
}
