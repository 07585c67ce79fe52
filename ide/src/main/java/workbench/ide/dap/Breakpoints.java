package workbench.ide.dap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source;
import workbench.ide.debug.BreakpointCommands;
import workbench.ide.debug.Debugger;
import workbench.tools.CommandException;

/** The breakpoints that the editor wants. It sends each group whole, and may do so before the program is launched. */
final class Breakpoints {
    /** Finds where a breakpoint is, once there is a program. */
    interface Locator {
        workbench.ide.debug.Breakpoint in(Debugger debugger) throws CommandException;
    }

    /** One that is wanted, with any condition, and what the editor has been told of it. */
    record Wanted(Locator locator, @Nullable String condition, Breakpoint told) {
        Wanted(Locator locator, @Nullable String condition) {
            this(locator, condition, new Breakpoint());
        }
    }

    private final Map<String, List<Wanted>> groups = new LinkedHashMap<>();
    private int numbered;

    static Locator atLine(org.eclipse.lsp4j.debug.Source file, int line) {
        return debugger -> {
            Source.Part part = ProgramFiles.named(file, debugger);
            return Optional.of(line)
                    .filter(number -> number <= part.file().lineCount())
                    .flatMap(number -> debugger.atLine(part.linesBefore() + Math.max(number, 1)))
                    .orElseThrow(() -> CommandException.failure("there is no code at this line or after it"));
        };
    }

    Breakpoint[] replace(String group, List<Wanted> wanted, @Nullable Launch launch, Coordinates coordinates) {
        groups.put(group, wanted);
        wanted.forEach(one -> one.told.setId(++numbered));
        if (launch != null) {
            install(launch, coordinates);
        }
        return wanted.stream().map(Wanted::told).toArray(Breakpoint[]::new);
    }

    /** Gives them all to the debugger, and returns what has become of each. */
    List<Breakpoint> install(Launch launch, Coordinates coordinates) {
        Debugger debugger = launch.debugger();
        debugger.breakpoints().clear();
        List<Wanted> all = launch.ignoresBreakpoints()
                ? List.of()
                : groups.values().stream().flatMap(List::stream).toList();
        for (Wanted wanted : all) {
            try {
                workbench.ide.debug.Breakpoint found = wanted.locator.in(debugger);
                debugger.add(
                        wanted.condition == null || wanted.condition.isBlank()
                                ? found
                                : new BreakpointCommands(debugger).conditional(found, wanted.condition));
                wanted.told.setVerified(true);
                if (found instanceof workbench.ide.debug.Breakpoint.AtLine at) {
                    wanted.told.setLine(
                            coordinates.toEditor(debugger.program().source().lineInFile(at.line())));
                }
            } catch (CommandException impossible) {
                wanted.told.setVerified(false);
                wanted.told.setMessage(impossible.getMessage());
            }
        }
        return all.stream().map(Wanted::told).toList();
    }
}
