package workbench.cli;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.UnreadableSourceException;
import workbench.jit.executor.Engine;
import workbench.runtime.Console;
import workbench.runtime.Interruption;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;
import workbench.tools.CommandException;
import workbench.tools.cause.PostMortem;
import workbench.tools.lc.explain.Explanation;

/** {@code workbench simulate}. */
final class SimulateVerb implements Verb {
    @Override
    public void declare(Options options) {
        RunArguments.declare(options);
        options.flag("--hex", "Show LC3101 words in hexadecimal, as Michigan's course does.")
                .flag("--ports", "Give LC3101 the input, output and stop ports that it has in `run`.");
        ProjectArguments.declare(options);
        options.flag(
                        "--explain",
                        "With --pipeline, print the diagram of instructions against cycles. With --cache, say why each access hits or misses.")
                .flag("--json", "With either, print only the figures, as one JSON object.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        RunArguments runArguments = new RunArguments(arguments, terminal);
        Optional<ProjectSimulation> project = ProjectSimulation.of(arguments);
        Optional<Program> read = new SourceArguments(arguments, terminal).program(arguments.operands(0));
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        String file = read.get().source().name();
        if (!(read.get() instanceof MachineProgram program)) {
            throw CommandException.misuse(
                    "`" + file
                            + "` is not a machine's program; compile it with --target acc or --target lc3101, and simulate the result");
        }
        Image image = program.image();
        Console console = new Console(runArguments.input(), terminal.out);
        StepCounter counter = image.traceLimit().counter(runArguments.maxSteps);
        Trace trace = project.isPresent()
                ? project.get().trace(program, console, counter)
                : image.trace(
                        new TraceSettings(console, terminal.error, arguments.has("--hex"), arguments.has("--ports")),
                        counter);
        runArguments.prepare(program, trace.machine());

        Interruption interruption = Interruption.watch(counter, new Runnable() {
            @Override
            public void run() {
                terminal.tell(SourceArguments.notice(
                        image.outcome(new Stop(Reason.INTERRUPTED), trace.machine()), program.source(), console));
            }
        });
        try (interruption) {
            Outcome outcome = image.outcome(trace.run(), trace.machine());
            if (arguments.has("--json")) {
                terminal.out.print(ProjectSimulation.json(outcome, (Explanation) trace, runArguments.shown));
            } else {
                runArguments.printShown();
            }
            terminal.tell(
                    trace.tellsItself(outcome.reason())
                            ? ""
                            : SourceArguments.notice(outcome, program.source(), console));
            if (project.isEmpty() && PostMortem.explains(outcome) && !trace.tellsItself(outcome.reason())) {
                PostMortem.Start start = (again, limit) -> image.trace(
                                new TraceSettings(again, Output.unseen(), false, arguments.has("--ports")), limit)
                        .machine();
                terminal.tell(PostMortem.text(
                        runArguments.causes(program, outcome, console, counter, trace.machine(), start),
                        program.source()));
            }
            runArguments.printStats(counter, trace.machine(), List.of(Engine.REFERENCE));
            return outcome.status();
        }
    }

    @Override
    public boolean links() {
        return true;
    }
}
