package workbench.ide.dap;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;
import workbench.ide.debug.BreakpointCommands;
import workbench.ide.debug.Frame;
import workbench.tools.CommandException;

/** Turns the protocol's four kinds of breakpoints into the debugger's. */
final class BreakpointRequests {
    private final Breakpoints breakpoints = new Breakpoints();
    private final Map<String, workbench.ide.debug.Breakpoint> watchable = new HashMap<>();
    private final DebugSession session;

    BreakpointRequests(DebugSession session) {
        this.session = session;
    }

    /** Those that were set before the launch can be placed only now, and the editor is told where. */
    void settle(Launch launch, IDebugProtocolClient client) {
        for (Breakpoint settled : breakpoints.install(launch, session.coordinates())) {
            BreakpointEventArguments changed = new BreakpointEventArguments();
            changed.setReason(BreakpointEventArgumentsReason.CHANGED);
            changed.setBreakpoint(settled);
            session.afterAnswer(() -> client.breakpoint(changed));
        }
    }

    private <T> Breakpoint[] replace(String group, T @Nullable [] asked, Function<T, Breakpoints.Wanted> wanted) {
        return breakpoints.replace(
                group,
                asked == null ? List.of() : Arrays.stream(asked).map(wanted).toList(),
                session.launch().orElse(null),
                session.coordinates());
    }

    SetBreakpointsResponse atLines(SetBreakpointsArguments asked) {
        String path = Coordinates.fileName(String.valueOf(asked.getSource().getPath()));
        SetBreakpointsResponse set = new SetBreakpointsResponse();
        set.setBreakpoints(replace(
                "file " + path,
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        Breakpoints.atLine(
                                asked.getSource(), session.coordinates().fromEditor(one.getLine())),
                        one.getCondition())));
        return set;
    }

    SetFunctionBreakpointsResponse atFunctions(SetFunctionBreakpointsArguments asked) {
        SetFunctionBreakpointsResponse set = new SetFunctionBreakpointsResponse();
        set.setBreakpoints(replace(
                "functions",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> new BreakpointCommands(debugger).at(one.getName()), one.getCondition())));
        return set;
    }

    SetInstructionBreakpointsResponse atInstructions(SetInstructionBreakpointsArguments asked) {
        SetInstructionBreakpointsResponse set = new SetInstructionBreakpointsResponse();
        set.setBreakpoints(replace(
                "instructions",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> new BreakpointCommands(debugger)
                                .at("*"
                                        + MemoryView.reference(
                                                (long) new MemoryView(debugger).address(one.getInstructionReference())
                                                        + requireNonNullElse(one.getOffset(), 0))),
                        one.getCondition())));
        return set;
    }

    /** A variable belongs to one call, so its id says which. */
    DataBreakpointInfoResponse describeData(DataBreakpointInfoArguments asked) {
        DataBreakpointInfoResponse info = new DataBreakpointInfoResponse();
        try {
            Frame frame = asked.getVariablesReference() == null
                    ? session.inspector().frame(asked.getFrameId())
                    : session.inspector().frameOfGroup(asked.getVariablesReference());
            watchable.put(
                    asked.getName() + "@" + frame.call(),
                    new BreakpointCommands(session.debugger()).watchpoint(asked.getName(), frame));
            info.setDataId(asked.getName() + "@" + frame.call());
            info.setDescription(asked.getName());
            info.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
        } catch (CommandException impossible) {
            info.setDescription(String.valueOf(impossible.getMessage()));
        }
        return info;
    }

    SetDataBreakpointsResponse onData(SetDataBreakpointsArguments asked) {
        SetDataBreakpointsResponse set = new SetDataBreakpointsResponse();
        set.setBreakpoints(replace(
                "data",
                asked.getBreakpoints(),
                one -> new Breakpoints.Wanted(
                        debugger -> Optional.ofNullable(watchable.get(one.getDataId()))
                                .orElseThrow(() -> CommandException.failure("this is of an earlier run")),
                        null)));
        return set;
    }
}
