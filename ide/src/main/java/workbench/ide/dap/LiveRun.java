package workbench.ide.dap;

import java.util.Optional;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import workbench.frontend.text.Wording;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Move;
import workbench.ide.debug.Timeline;
import workbench.runtime.Ending;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.tools.CommandException;
import workbench.tools.cause.PostMortem;

/** Moves a launched program in slices, between which the editor's requests are answered, and tells the editor what happens. */
final class LiveRun {
    private static final long STEPS_AT_ONCE = 20_000;

    /** There is one thread to tell of. */
    static final int THREAD = 1;

    private final Launch launch;
    private final Debugger debugger;
    private final Timeline timeline;
    private final IDebugProtocolClient client;
    private Move move;
    private boolean isRunning;
    private int outputTold;

    LiveRun(Launch launch, IDebugProtocolClient client) {
        this.launch = launch;
        this.debugger = launch.debugger();
        this.timeline = debugger.timeline();
        this.client = client;
        this.move = debugger.moveFromHere(true, Move.Goal.BREAKPOINT);
    }

    Debugger debugger() {
        return debugger;
    }

    boolean isRunning() {
        return isRunning;
    }

    boolean waitsForInput() {
        return timeline.ending()
                .filter(outcome -> outcome.reason() == Reason.END_OF_INPUT)
                .isPresent();
    }

    void start() {
        say(OutputEventArgumentsCategory.CONSOLE, launch.warnings());
        Optional<Debugger.Pause> hit = debugger.hit();
        if (launch.stopsOnEntry() && !launch.ignoresBreakpoints()) {
            stopped(StoppedEventArgumentsReason.ENTRY, "");
        } else if (hit.isPresent()) {
            stopped(StoppedEventArgumentsReason.BREAKPOINT, hit.get().reason());
        } else {
            isRunning = true;
        }
    }

    /** Going on from a fault, or without the input that was asked for, ends the session. */
    void begin(boolean forward, Move.Goal goal) {
        if (forward && timeline.ending().isPresent()) {
            end(timeline.ending().get());
        } else {
            move = debugger.moveFromHere(
                    forward, goal == Move.Goal.RETURN && timeline.frame().depth() == 0 ? Move.Goal.BREAKPOINT : goal);
            isRunning = true;
        }
    }

    void giveInput(String line) {
        boolean goesOn = waitsForInput();
        if (!goesOn) {
            timeline.dropInputTakenBack();
        }
        timeline.addInput(line + "\n");
        if (goesOn) {
            ContinuedEventArguments continued = new ContinuedEventArguments();
            continued.setThreadId(THREAD);
            client.continued(continued);
            isRunning = true;
        }
    }

    void pause() {
        if (isRunning) {
            stopped(StoppedEventArgumentsReason.PAUSE, "");
        }
    }

    void advance() {
        Debugger.Pause pause = debugger.move(move, STEPS_AT_ONCE);
        tellOutput();
        Optional<Outcome> ending = timeline.ending();
        if (ending.isPresent()) {
            ended(ending.get());
        } else if (pause.isFinished()) {
            say(
                    OutputEventArgumentsCategory.CONSOLE,
                    pause.kind() == Debugger.Pause.Kind.BREAKPOINT
                                    || pause.reason().isEmpty()
                            ? ""
                            : pause.reason() + "\n");
            stopped(
                    switch (pause.kind()) {
                        case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
                        case WATCHPOINT -> StoppedEventArgumentsReason.DATA_BREAKPOINT;
                        case OTHER ->
                            timeline.position() == 0
                                    ? StoppedEventArgumentsReason.ENTRY
                                    : StoppedEventArgumentsReason.PAUSE;
                        case ARRIVED, UNFINISHED -> StoppedEventArgumentsReason.STEP;
                    },
                    pause.reason());
        }
    }

    private void tellOutput() {
        int size = timeline.outputSize();
        if (size < outputTold) {
            say(
                    OutputEventArgumentsCategory.CONSOLE,
                    "took back " + Wording.count(outputTold - size, "byte") + " of output\n");
        } else {
            say(OutputEventArgumentsCategory.STDOUT, timeline.outputFrom(outputTold));
        }
        outputTold = size;
    }

    private void ended(Outcome outcome) {
        if (waitsForInput() && !launch.hasInput()) {
            say(
                    OutputEventArgumentsCategory.CONSOLE,
                    "\nThe program waits for input. Type a line here, or continue to end it.\n");
            stopped(StoppedEventArgumentsReason.PAUSE, "waiting for input");
        } else if (outcome.ending() == Ending.FAULT || outcome.ending() == Ending.STEP_LIMIT) {
            String fault = debugger.ending() + "\n" + causes();
            say(OutputEventArgumentsCategory.STDERR, fault);
            if (launch.ignoresBreakpoints()) {
                end(outcome);
            } else {
                stopped(StoppedEventArgumentsReason.EXCEPTION, fault.strip());
            }
        } else {
            end(outcome);
        }
    }

    String causes() {
        try {
            return PostMortem.text(debugger.causes(), debugger.program().source());
        } catch (CommandException cannotRepeat) {
            return "";
        }
    }

    private void end(Outcome outcome) {
        isRunning = false;
        if (waitsForInput()) {
            say(
                    OutputEventArgumentsCategory.CONSOLE,
                    outcome.notice("", timeline.machine().console()));
        }
        ExitedEventArguments exited = new ExitedEventArguments();
        exited.setExitCode(outcome.status());
        client.exited(exited);
        client.terminated(new TerminatedEventArguments());
    }

    private void stopped(String reason, String text) {
        isRunning = false;
        StoppedEventArguments stopped = new StoppedEventArguments();
        stopped.setReason(reason);
        stopped.setThreadId(THREAD);
        stopped.setAllThreadsStopped(true);
        stopped.setDescription(text.lines().findFirst().orElse(null));
        stopped.setText(text.isEmpty() ? null : text);
        client.stopped(stopped);
    }

    private void say(String category, String text) {
        if (!text.isEmpty()) {
            OutputEventArguments output = new OutputEventArguments();
            output.setCategory(category);
            output.setOutput(text);
            client.output(output);
        }
    }
}
