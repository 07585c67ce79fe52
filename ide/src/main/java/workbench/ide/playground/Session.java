package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Wording;
import workbench.ide.build.DebugBuild;
import workbench.ide.debug.Breakpoint;
import workbench.ide.debug.Debuggee;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Move;
import workbench.ide.debug.Radix;
import workbench.ide.debug.Snapshot;
import workbench.ide.debug.SourceVariables;
import workbench.ide.debug.Timeline;
import workbench.ide.playground.page.MachineView;
import workbench.ide.playground.page.PageRequest;
import workbench.ide.playground.page.PageRun;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;
import workbench.tools.Places;
import workbench.tools.RunJson;
import workbench.translate.Translator;

/** One page's run in the debugger. A request moves it only so far, and the page asks again if it is to go on. */
final class Session implements PageRun {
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

    /** The last move, which may go on at the next request or once there is more input. */
    private @Nullable Move lastMove;

    /** Finding them runs the program again, so they are kept for the position that they were found at. */
    private List<Cause> causes = List.of();

    private long causesAt = -1;

    /** A program that is not a machine's runs as compiled for the page's target, or for its home machine. */
    Session(PageRequest request) throws CommandException {
        Program program = request.program();
        RegisteredTarget target = request.target().isMachine()
                ? request.target()
                : request.targets().defaultMachine();
        Debuggee debuggee =
                program instanceof MachineProgram own ? Debuggee.of(own) : compiled(program, target, request);
        MachineProgram loaded = debuggee.program();
        long ownLimit = loaded.limit().steps();
        OptionalLong limit = ownLimit == StepCounter.NO_LIMIT ? OptionalLong.of(MOST_STEPS) : OptionalLong.empty();
        String input = request.source("input", "the input").text();
        debugger = new Debugger(debuggee, input, limit);
        Machine scout =
                loaded.image().boot(Console.unseen(input), loaded.limit().counter(limit));
        scout.run();
        // The step that ends a run is not always counted, and going too far does no harm.
        length = scout.counter().steps() + 1;
        runsOn = program instanceof MachineProgram ? "" : target.name();
        firstShown = firstData(loaded, debugger.timeline().machine());
    }

    /** Without names, what runs must be the code that the page shows. */
    private static Debuggee compiled(Program program, RegisteredTarget target, PageRequest request)
            throws CommandException {
        Optional<Debuggee> named =
                request.isSet("bySource") ? DebugBuild.named(program, target, request.languages()) : Optional.empty();
        return named.isPresent()
                ? named.get()
                : Debuggee.of(
                        CrossCompilation.forMachine(program, target, request.isSet("optimise"), request.languages()));
    }

    /** Where code and data share a memory, the data is what is worth showing first. */
    private static int firstData(MachineProgram program, Machine machine) {
        int start = machine.memory().ranges().get(0).origin();
        if (program.image().objectFile(false).isEmpty() || !machine.codeMemory().equals(machine.memory())) {
            return start;
        }
        Translator translator = program.translators().of(machine);
        AddressRange code = translator.codeRange();
        int entry = Math.max(code.indexOf(machine.pc()), 0);
        int data = IntStream.concat(
                        program.image().symbols().addresses(),
                        code.addresses().skip(entry).limit(program.image().size() + 1L))
                .filter(address -> !code.contains(address) || !translator.looksLikeCode(address))
                .findFirst()
                .orElse(code.address(entry + program.image().size()));
        return machine.memory().holds(data) ? data : start;
    }

    @Override
    public synchronized void answer(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        debugger.breakpoints().clear();
        for (String line : request.words("breakpoints")) {
            debugger.atLine(Places.number(line).orElse(1)).ifPresent(debugger::add);
        }
        for (String name : request.words("watches")) {
            debugger.add(new Breakpoint.Watch(debugger.places().find(name)));
        }
        long before = debugger.timeline().position();
        Snapshot old = new Snapshot(debugger.timeline());
        List<SourceVariables.Value> variablesBefore =
                debugger.variables().inSight(debugger.timeline().frame());
        Debugger.Pause pause = carryOut(request);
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
        json.writeStringField("at", machine.formatAddress(machine.pc()));
        json.writeNumberField("line", timeline.line());
        json.writeStringField("next", machine.instruction(machine.pc()));
        json.writeStringField("output", timeline.outputFrom(Math.max(timeline.outputSize() - OUTPUT_SHOWN, 0)));
        json.writeStringField("unread", timeline.unreadInput());
        json.writeStringField(
                "writer",
                request.text("selected").isEmpty()
                        ? ""
                        : debugger.lastWriter(request.text("selected"), timeline.frame()));
        // A move of a few steps marks all that it changed. After a long one, only its last step is of interest.
        boolean moved = timeline.position() != before;
        Radix radix = request.radix();
        new MachineView(
                        debugger,
                        moved && Math.abs(timeline.position() - before) <= FEW_STEPS
                                ? old
                                : new Snapshot(debugger.timeline()))
                .write(window(moved), radix, json);
        new CallStackView(debugger, variablesBefore, radix).write(json);
        if (timeline.ending().isEmpty() || causesAt != timeline.position()) {
            causes = debugger.causes();
            causesAt = timeline.ending().isEmpty() ? -1 : timeline.position();
        }
        RunJson.causes(causes, debugger.program().source(), json);
        json.writeEndObject();
    }

    private long furthest() {
        length = debugger.timeline().ending().isPresent() ? debugger.timeline().position() : length;
        return Math.max(length, debugger.timeline().furthest());
    }

    private Debugger.Pause carryOut(PageRequest request) throws CommandException {
        boolean isByLine = request.isSet("byLine");
        String command = request.text("command");
        switch (command) {
            case "step", "back" -> {
                return move(command.equals("step"), isByLine ? Move.Goal.LINE : Move.Goal.INSTRUCTION);
            }
            case "over" -> {
                return move(true, isByLine ? Move.Goal.NEXT_LINE : Move.Goal.NEXT_INSTRUCTION);
            }
            case "out" -> {
                return move(true, Move.Goal.RETURN);
            }
            case "continue", "reverse" -> {
                return move(command.equals("continue"), Move.Goal.BREAKPOINT);
            }
            case "input" -> {
                debugger.timeline()
                        .addInput(request.source("value", "the input").text() + "\n");
                length = 0;
                return carryOn();
            }
            case "more" -> {
                return carryOn();
            }
            case "go" ->
                debugger.goTo(Math.min(Places.number(request.text("value")).orElse(0), furthest()));
            case "set" -> {
                Places.Assignment assignment =
                        debugger.places().assignment(request.text("selected") + "=" + request.text("value"));
                debugger.timeline().set(assignment.place(), assignment.value());
                length = 0;
            }
            case "memory" ->
                firstShown = debugger.places()
                        .wordAddress(
                                request.text("value"),
                                debugger.timeline().machine().memory());
            case "start", "look" -> {}
            default -> throw CommandException.misuse("there is no such command");
        }
        return Debugger.Pause.ARRIVED;
    }

    private Debugger.Pause move(boolean forward, Move.Goal goal) {
        lastMove = debugger.moveFromHere(forward, goal);
        return carryOn();
    }

    private Debugger.Pause carryOn() {
        Move move = lastMove == null ? debugger.moveFromHere(true, Move.Goal.BREAKPOINT) : lastMove;
        return debugger.move(move, STEPS_AT_ONCE);
    }

    /** The addresses to show. They move along when a step writes elsewhere, unless that is on the stack. */
    private IntStream window(boolean moved) {
        Machine machine = debugger.timeline().machine();
        OptionalInt written = moved ? debugger.timeline().lastWrites().addressInMainMemory() : OptionalInt.empty();
        written.ifPresent(address -> {
            if (shown(machine.memory()).noneMatch(other -> other == address)
                    && debugger.program().image().stack(machine).noneMatch(other -> other == address)) {
                AddressRange range = Objects.requireNonNull(machine.memory().segmentAt(address))
                        .range();
                firstShown = range.address(Math.max(range.indexOf(address) - WORDS_SHOWN / 4, 0));
            }
        });
        return shown(machine.memory());
    }

    private IntStream shown(Memory memory) {
        return IntStream.iterate(firstShown, memory::holds, address -> address + memory.stride())
                .limit(WORDS_SHOWN);
    }
}
