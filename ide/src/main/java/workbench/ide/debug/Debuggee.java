package workbench.ide.debug;

import java.util.Optional;
import java.util.function.Supplier;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.DebugInfo;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.ir.IrModule;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;

/** What a debugger runs: a machine's program, which may have been compiled from a source with names of its own. */
public record Debuggee(MachineProgram program, Optional<DebugInfo> info) {
    public static Debuggee of(MachineProgram program) {
        return new Debuggee(program, Optional.empty());
    }

    /** Compiles without optimising, and with the source's names if it can. */
    public static Debuggee compiled(Program program, RegisteredTarget target, LanguageRegistry languages)
            throws CommandException {
        Optional<Debuggee> named = named(program, target, languages);
        return named.isPresent() ? named.get() : of(CrossCompilation.forMachine(program, target, false, languages));
    }

    /** Nothing if the language has no names, or the machine no room for them. */
    public static Optional<Debuggee> named(Program program, RegisteredTarget target, LanguageRegistry languages) {
        if (!(program instanceof StructuredProgram functions)) {
            return Optional.empty();
        }
        Optional<DebugInfo> info = functions.lowerForDebugging().map(DebugInfo.Build::info);
        Supplier<IrModule> lowering =
                () -> functions.lowerForDebugging().orElseThrow().module();
        try {
            return info.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Debuggee(
                            CrossCompilation.forMachine(program, lowering, target, false, languages), info));
        } catch (CommandException tooLarge) {
            return Optional.empty();
        }
    }
}
