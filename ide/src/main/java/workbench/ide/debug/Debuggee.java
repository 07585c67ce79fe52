package workbench.ide.debug;

import java.util.Optional;
import workbench.backend.registry.Targets;
import workbench.frontend.DebugInfo;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;

/** What a debugger runs: a machine's program, which may have been compiled from a source with names of its own. */
public record Debuggee(MachineProgram program, Optional<DebugInfo> info) {
    public static Debuggee of(MachineProgram program) {
        return new Debuggee(program, Optional.empty());
    }

    /** Compiles without optimising. The names take room, so a program that only fits without them has none. */
    public static Debuggee withNames(Program program, Targets target, LanguageRegistry languages)
            throws CommandException {
        if (program instanceof StructuredProgram functions) {
            Optional<DebugInfo> info = functions.lowerForDebugging().map(DebugInfo.Build::info);
            try {
                if (info.isPresent()) {
                    return new Debuggee(
                            CrossCompilation.forMachine(
                                    program,
                                    () -> functions
                                            .lowerForDebugging()
                                            .orElseThrow()
                                            .module(),
                                    target,
                                    false,
                                    languages),
                            info);
                }
            } catch (CommandException tooLarge) {
                return of(CrossCompilation.forMachine(program, target, false, languages));
            }
        }
        return of(CrossCompilation.forMachine(program, target, false, languages));
    }
}
