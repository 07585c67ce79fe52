package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.jit.truffle.TruffleEngine;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Interruption;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.ProfileReport;
import workbench.tools.RunJson;
import workbench.tools.cause.CheckedRun;
import workbench.tools.cause.PostMortem;

/** {@code workbench run}. */
final class RunVerb implements Verb {
    @Override
    public void declare(Options options) {
        RunArguments.declare(options);
        options.value(
                        "--engine",
                        "ENGINE",
                        "auto, reference, ir, truffle or jvm. The default, auto, compiles what is hot.")
                .flag("--json", "Print one JSON object with the result and the output.")
                .flag(
                        "--check",
                        "Stop at an access outside its array, and note a read of memory that nothing wrote. This uses the reference engine.")
                .flag("--profile", "Print how often each line ran, on standard error. This uses the truffle engine.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        RunArguments runArguments = new RunArguments(arguments, terminal);
        Engine engine = engine(arguments);
        Optional<Program> read = new SourceArguments(arguments, terminal).program(arguments.operands(0));
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        Program program = read.get();

        boolean json = arguments.has("--json");
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        Console console = new Console(runArguments.input(), json ? new Output(captured) : terminal.out);
        Run run = new Run(
                program, console, new RunSettings(engine, runArguments.maxSteps, json || arguments.has("--stats")));
        runArguments.prepare(program, run.machine());

        Interruption interruption = Interruption.watch(run.counter(), new Runnable() {
            @Override
            public void run() {
                terminal.tell(SourceArguments.notice(run.currentPosition(), program.source(), console));
            }
        });
        try (interruption) {
            TruffleEngine.Profiled profiled = arguments.has("--profile") ? run.profile() : null;
            Outcome outcome = profiled != null
                    ? profiled.outcome()
                    : arguments.has("--check") ? finishChecked(run, program, runArguments, terminal) : run.finish();
            List<Cause> causes = !PostMortem.explains(outcome)
                    ? List.of()
                    : runArguments.causes(
                            program,
                            outcome,
                            console,
                            run.counter(),
                            run.machine(),
                            (again, counter) ->
                                    ((MachineProgram) program).image().boot(again, counter));
            if (json) {
                console.output().flush();
                terminal.out.print(Json.text(out -> RunJson.write(
                        outcome, captured.toString(UTF_8), run, runArguments.shown, causes, program.source(), out)));
            } else {
                runArguments.printShown();
            }
            terminal.tell(SourceArguments.notice(outcome, program.source(), console)
                    + PostMortem.text(causes, program.source()));
            if (profiled != null) {
                terminal.tell(ProfileReport.text(program, profiled.counts()));
            }
            runArguments.printStats(run.counter(), run.machine(), run.engines());
            return outcome.status();
        }
    }

    private static Outcome finishChecked(Run run, Program program, RunArguments runArguments, Terminal terminal) {
        Machine machine = run.machine();
        if (machine == null) {
            return run.finishChecked();
        }
        CheckedRun checks = new CheckedRun((MachineProgram) program, machine, runArguments.set);
        Stop stop = machine.run();
        Source source = program.source();
        for (Cause note : checks.finish()) {
            terminal.tell("note: " + Wording.harmless(note.text()) + "\n --> " + source.fileAt(note.line())
                    + (note.line() == 0 ? "" : ":" + source.lineInFile(note.line())) + "\n");
        }
        return run.endedAt(stop);
    }

    private static Engine engine(Arguments arguments) throws CommandException {
        Engine engine = arguments.choice("--engine", Engine.values()).orElse(Engine.AUTO);
        if (arguments.has("--check")
                && (arguments.has("--profile") || (engine != Engine.AUTO && engine != Engine.REFERENCE))) {
            throw CommandException.misuse(
                    "--check is a part of the reference engine, and cannot be used with another or with --profile");
        }
        if (arguments.has("--profile") && engine != Engine.AUTO && engine != Engine.TRUFFLE) {
            throw CommandException.misuse(
                    "--profile is an instrument of the truffle engine, and cannot be used with --engine "
                            + engine.text());
        }
        return arguments.has("--profile") ? Engine.TRUFFLE : engine;
    }

    @Override
    public boolean links() {
        return true;
    }
}
