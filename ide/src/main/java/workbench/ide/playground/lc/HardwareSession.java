package workbench.ide.playground.lc;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Language;
import workbench.frontend.course.LcProjects;
import workbench.ide.debug.Radix;
import workbench.ide.playground.page.MachineView;
import workbench.ide.playground.page.PageRequest;
import workbench.ide.playground.page.PageRun;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.runtime.machine.Machine;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Places;
import workbench.tools.lc.Project;

/** One page's run on the pipeline or behind a cache. Such a run has no input and is short, so it goes back by starting again. */
public final class HardwareSession implements PageRun {
    private static final long MOST_STEPS = 100_000;
    private static final int WORDS_SHOWN = 256;

    private final Lc3101Image image;
    private final Project project;
    private final long length;
    private HardwareView view;
    private long position;
    private @Nullable Stop stop;

    /** The registers, and then the words that are shown, before the last step. */
    private int[] before = {};

    public HardwareSession(PageRequest request) throws CommandException {
        this.image = Project.imageOf(request.program());
        this.project = request.text("view").equals("pipeline")
                ? new Project.Pipeline(
                        Edition.OF_2025, Choices.choose("the stall rule", request.text("stalls"), StallRule.values()))
                : Project.Cached.of(Optional.empty(), false, Optional.of(request.text("shape")));
        this.view = start();
        goTo(Long.MAX_VALUE);
        this.length = position;
    }

    public static boolean isAskedFor(PageRequest request) {
        return List.of("pipeline", "cache").contains(request.text("view"));
    }

    /** Whether a language is one of the LC courses' dialects, which have a pipeline and a cache. */
    public static boolean isFor(Language language) {
        return language.offer(LcProjects.class).isPresent();
    }

    private HardwareView start() {
        StepCounter counter = new StepCounter(MOST_STEPS);
        return project instanceof Project.Pipeline pipeline
                ? new PipelineView(pipeline.boot(image, Console.unseen(""), counter))
                : new CacheView(
                        image.boot(Console.unseen(""), counter, false),
                        ((Project.Cached) project).shape().orElseThrow());
    }

    private void goTo(long wanted) {
        if (wanted < position) {
            view = start();
            position = 0;
            stop = null;
            before = values();
        }
        while (position < wanted && stop == null) {
            before = position == wanted - 1 ? values() : before;
            position++;
            try {
                if (!view.machine().counter().affords(1)) {
                    throw view.machine().exhausted();
                }
                view.step();
            } catch (Stop end) {
                stop = end;
            }
        }
    }

    private int[] values() {
        Machine machine = view.machine();
        return IntStream.concat(
                        Arrays.stream(machine.registers(), 0, Lc3101Machine.GENERAL_REGISTERS),
                        IntStream.range(0, Math.min(image.size(), WORDS_SHOWN)).map(machine.memory()::peek))
                .toArray();
    }

    /** The nearest position in one direction at which a line with a breakpoint is about to run, or else that end of the run. */
    private long nextPause(boolean forward, List<String> lines) {
        long from = position;
        long found = forward ? length : 0;
        for (goTo(forward ? from + 1 : 0); stop == null && (forward || position < from); goTo(position + 1)) {
            if (lines.contains(Integer.toString(image.symbols().line(view.arrivingAt())))) {
                found = position;
                if (forward) {
                    break;
                }
            }
        }
        return found;
    }

    @Override
    public synchronized void answer(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        String command = request.text("command");
        long wanted = switch (command) {
            case "start" -> 0;
            case "look" -> position;
            case "step", "over" -> position + 1;
            case "back" -> position - 1;
            case "continue", "reverse" -> nextPause(command.equals("continue"), request.words("breakpoints"));
            case "go" -> Places.number(request.text("value")).orElse(0);
            default -> throw CommandException.misuse("this view has no such command");
        };
        goTo(Math.max(0, Math.min(wanted, length)));
        write(request.radix(), json);
    }

    private void write(Radix radix, JsonGenerator json) throws IOException {
        Machine machine = view.machine();
        json.writeStartObject();
        json.writeBooleanField("goesOn", false);
        json.writeStringField(
                "message", stop == null ? "" : (stop.reason().ending() == Ending.FAULT ? "fault: " : "") + stop.text());
        json.writeStringField(
                "ending", stop == null ? "" : stop.reason().ending().text());
        json.writeNumberField("position", position);
        json.writeNumberField("furthest", length);
        json.writeStringField("counts", view.counts());
        json.writeNumberField("pc", machine.pc());
        json.writeNumberField("line", image.symbols().line(stop == null ? view.arrivingAt() : machine.stoppedAt()));
        json.writeStringField("next", machine.instruction(machine.pc()));
        int[] values = values();
        json.writeArrayFieldStart("registers");
        for (int index = 0; index < values.length; index++) {
            int address = index - Lc3101Machine.GENERAL_REGISTERS;
            MachineView.place(
                    address < 0 ? "reg" + index : Integer.toString(address),
                    address < 0 ? "" : image.symbols().label(address).orElse(""),
                    radix.format(values[index], Integer.SIZE),
                    values[index] != before[index],
                    json);
            if (address == -1) {
                json.writeEndArray();
                json.writeArrayFieldStart("memory");
            }
        }
        json.writeEndArray();
        view.write(stop != null, json);
        json.writeEndObject();
    }
}
