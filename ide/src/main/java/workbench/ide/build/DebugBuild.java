package workbench.ide.build;

import java.util.Optional;
import java.util.function.Supplier;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.DebugInfo;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.ide.debug.Debuggee;
import workbench.ir.IrModule;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;

/** Compiles a program for a machine, on which the debugger then runs it. */
public final class DebugBuild {
    private DebugBuild() {}

    /** Compiles without optimising, and with the source's names if it can. */
    public static Debuggee compiled(Program program, RegisteredTarget target, LanguageRegistry languages)
            throws CommandException {
        Optional<Debuggee> named = named(program, target, languages);
        return named.isPresent()
                ? named.get()
                : Debuggee.of(CrossCompilation.forMachine(program, target, false, languages));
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
