package workbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Program;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.UnreadableSourceException;
import workbench.jit.executor.Engine;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.cause.PostMortem;

/** What {@code run} and {@code simulate} share: the input, the places to set and show, and the report at the end. */
final class RunArguments {
    private final Arguments arguments;
    private final Terminal terminal;
    private final long started = System.nanoTime();
    final OptionalLong maxSteps;
    final List<Place> shown = new ArrayList<>();
    final List<Place> set = new ArrayList<>();

    RunArguments(Arguments arguments, Terminal terminal) throws CommandException {
        this.arguments = arguments;
        this.terminal = terminal;
        this.maxSteps = arguments.number("--max-steps", 0, Long.MAX_VALUE);
    }

    static void declare(Options options) {
        options.operand(
                        "FILE",
                        "0..*",
                        "The program. Without it, or with -, it comes from standard input. Several LC3101 or LC-2K files are linked.")
                .value("-i --input", "FILE", "The program's input. By default it is standard input.")
                .value("--max-steps", "N", "Stop after N steps. 0 is no limit.")
                .repeatable("--set", "PLACE=VALUE", "Before the run, set a register, a label's word or an address.")
                .repeatable("--show", "PLACE", "After the run, print a place, or a range A..B.")
                .flag("--stats", "Print the steps, ticks, time and engines on standard error.");
        SourceArguments.declare(options);
    }

    Input input() throws UnreadableSourceException {
        String file = arguments.text("--input").orElse(SourceArguments.STANDARD_INPUT);
        return file.equals(SourceArguments.STANDARD_INPUT) ? new Input(terminal.in) : new Input(SourceFiles.open(file));
    }

    /** Sets the places that were asked for, and finds those to show, so that a wrong name is told before the run. */
    void prepare(Program program, @Nullable Machine machine) throws CommandException {
        if (!arguments.has("--set") && !arguments.has("--show")) {
            return;
        }
        if (machine == null || !(program instanceof MachineProgram loaded)) {
            throw CommandException.misuse("--set and --show name the places of a machine, and `"
                    + program.source().name() + "` is not a machine's program");
        }
        Places places = new Places(machine, loaded.image().symbols());
        for (String assignment : arguments.all("--set")) {
            places.assign(assignment);
            set.add(places.assignment(assignment).place());
        }
        for (String range : arguments.all("--show")) {
            shown.addAll(places.range(range));
        }
    }

    /** What has led to a run's outcome. The start needs no places set: this does that. */
    List<Cause> causes(
            Program program,
            Outcome outcome,
            Console console,
            StepCounter counter,
            @Nullable Machine ended,
            PostMortem.Start start)
            throws CommandException {
        Optional<String> input = console.input().consumed();
        PostMortem postMortem = new PostMortem(program, arguments.has("--check"));
        if (input.isEmpty() || ended == null) {
            return input.map(text -> postMortem.ofFunctions(outcome, text, counter))
                    .orElse(List.of());
        }
        return postMortem.ofMachine(outcome, input.get(), ended, (again, limit) -> {
            Machine machine = start.boot(again, limit);
            Places places =
                    new Places(machine, ((MachineProgram) program).image().symbols());
            for (String assignment : arguments.all("--set")) {
                places.assign(assignment);
            }
            return machine;
        });
    }

    void printShown() {
        for (Place place : shown) {
            terminal.out.endLine();
            terminal.out.print(place.name() + " " + place.text() + "\n");
        }
    }

    void printStats(StepCounter counter, @Nullable Machine machine, List<Engine> engines) {
        if (arguments.has("--stats")) {
            terminal.tell("steps " + counter.steps() + "\n"
                    + (machine != null && machine.countsTicks() ? "ticks " + counter.ticks + "\n" : "")
                    + "time " + (System.nanoTime() - started) / 1_000_000 + " ms\n"
                    + "engines " + engines.stream().map(Engine::text).collect(Collectors.joining(", ")) + "\n");
        }
    }
}
