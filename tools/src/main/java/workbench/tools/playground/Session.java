package workbench.tools.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import workbench.backend.Targets;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.machine.Translator;
import workbench.frontend.text.Wording;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.tools.Compiled;
import workbench.tools.Places;
import workbench.tools.Refusal;
import workbench.tools.debug.Breakpoint;
import workbench.tools.debug.DebugView;
import workbench.tools.debug.Debugger;
import workbench.tools.debug.Timeline;

/** One page's run in the debugger. A request moves it only so far, and the page asks again if it is to go on. */
final class Session {
    private static final long MOST_STEPS = 1_000_000;
    private static final long STEPS_AT_ONCE = 50_000;
    private static final int WORDS_SHOWN = 48;

    private static final int FEW_STEPS = 200;
    private static final int OUTPUT_SHOWN = 20_000;

    private final Debugger debugger;
    private final String runsOn;
    private int firstShown;

    /** How long the run is, as long as the user has changed nothing in it. */
    private long length;

    /** A program that is not a machine's runs as compiled for the page's target, or for its home machine. */
    Session(Question question) throws Refusal {
        Program program = question.program();
        Targets target = Targets.machines().contains(question.target()) ? question.target() : Targets.ACC;
        MachineProgram loaded = program instanceof MachineProgram own
                ? own
                : Compiled.forMachine(program, target, question.isSet("optimise"));
        long ownLimit = loaded.limit().steps();
        OptionalLong limit = ownLimit == StepCounter.NO_LIMIT ? OptionalLong.of(MOST_STEPS) : OptionalLong.empty();
        String input = question.source("input", "the input").text();
        debugger = new Debugger(loaded, input, limit);
        Machine scout =
                loaded.image().boot(Console.unseen(input), loaded.limit().counter(limit));
        scout.run();
        // The step that ends a run is not always counted, and going too far does no harm.
        length = scout.counter().steps() + 1;
        runsOn = program instanceof MachineProgram ? "" : target.text();
        Translator translator = loaded.translators().of(debugger.timeline().machine());
        // Where code and data share a memory, the data is what is worth showing first.
        if (loaded.image().objectFile(false).isPresent()) {
            firstShown = IntStream.range(0, loaded.image().size())
                    .filter(address -> !translator.looksLikeCode(address))
                    .findFirst()
                    .orElse(loaded.image().size());
        }
    }

    synchronized void answer(Question question, JsonGenerator json) throws Refusal, IOException {
        debugger.breakpoints().clear();
        for (String line : question.words("breakpoints")) {
            debugger.atLine(Places.number(line).orElse(1)).ifPresent(debugger::add);
        }
        for (String name : question.words("watches")) {
            debugger.add(new Breakpoint.Watch(debugger.places().find(name)));
        }
        long before = debugger.timeline().position();
        DebugView.Before old = new DebugView(debugger).before();
        Debugger.Pause pause = carryOut(question);
        Timeline timeline = debugger.timeline();
        Machine machine = timeline.machine();
        json.writeStartObject();
        json.writeBooleanField("goesOn", !pause.isFinished());
        json.writeStringField(
                "message",
                timeline.ending().isPresent() ? debugger.ending() : pause.isFinished() ? pause.reason() : "");
        json.writeStringField(
                "ending",
                timeline.ending().map(outcome -> outcome.ending().text()).orElse(""));
        json.writeStringField("runsOn", runsOn);
        json.writeNumberField("position", timeline.position());
        json.writeNumberField("furthest", furthest());
        json.writeStringField(
                "counts",
                Wording.count(machine.counter().steps(), "step")
                        + (machine.countsTicks() ? ", " + Wording.count(machine.counter().ticks, "tick") : ""));
        json.writeNumberField("pc", machine.pc());
        json.writeNumberField("line", timeline.line());
        json.writeStringField("next", machine.instruction(machine.pc()));
        json.writeStringField("output", timeline.outputFrom(Math.max(timeline.outputSize() - OUTPUT_SHOWN, 0)));
        json.writeStringField("unread", timeline.unreadInput());
        json.writeStringField(
                "writer",
                question.text("selected").isEmpty()
                        ? ""
                        : debugger.lastWriter(debugger.places().find(question.text("selected"))));
        // A move of a few steps marks all that it changed. After a long one, only its last step is of interest.
        boolean moved = timeline.position() != before;
        new MachineView(
                        debugger,
                        moved && Math.abs(timeline.position() - before) <= FEW_STEPS
                                ? old
                                : new DebugView(debugger).before())
                .write(window(moved), json);
        json.writeEndObject();
    }

    private long furthest() {
        length = debugger.timeline().ending().isPresent() ? debugger.timeline().position() : length;
        return Math.max(length, debugger.timeline().furthest());
    }

    private Debugger.Pause carryOut(Question question) throws Refusal {
        Debugger.Stride step = question.isSet("byLine") ? Debugger.Stride.LINE : Debugger.Stride.INSTRUCTION;
        String command = question.text("command");
        switch (command) {
            case "step", "back" -> {
                return debugger.move(command.equals("step"), step, STEPS_AT_ONCE);
            }
            case "continue", "reverse" -> {
                return debugger.move(command.equals("continue"), Debugger.Stride.ALL, STEPS_AT_ONCE);
            }
            case "go" ->
                debugger.goTo(Math.min(Places.number(question.text("value")).orElse(0), furthest()));
            case "set" -> {
                Places.Assignment assignment =
                        debugger.places().assignment(question.text("selected") + "=" + question.text("value"));
                debugger.timeline().set(assignment.place(), assignment.value());
                length = 0;
            }
            case "memory" ->
                firstShown = debugger.places()
                        .address(
                                question.text("value"),
                                debugger.timeline().machine().memory().length - 1);
            case "start", "look" -> {}
            default -> throw Refusal.misuse("there is no such command");
        }
        return new Debugger.Pause(true, true, "");
    }

    /** The addresses to show. They move along when a step writes elsewhere, unless that is on the stack. */
    private IntStream window(boolean moved) {
        Machine machine = debugger.timeline().machine();
        int written = debugger.timeline().lastWrites().address();
        if (moved
                && written >= 0
                && (written < firstShown || written >= firstShown + WORDS_SHOWN)
                && debugger.program().image().stack(machine).noneMatch(address -> address == written)) {
            firstShown = Math.max(written - WORDS_SHOWN / 4, 0);
        }
        return IntStream.range(firstShown, Math.min(firstShown + WORDS_SHOWN, machine.memory().length));
    }
}
