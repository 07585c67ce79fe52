package workbench.ide.debug;

import java.util.Optional;
import workbench.frontend.DebugInfo;
import workbench.frontend.machine.MachineProgram;

/** What a debugger runs: a machine's program, which may have been compiled from a source with names of its own. */
public record Debuggee(MachineProgram program, Optional<DebugInfo> info) {
    public static Debuggee of(MachineProgram program) {
        return new Debuggee(program, Optional.empty());
    }
}
