package workbench.cli;

import java.util.Optional;
import java.util.OptionalLong;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Program;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.ide.build.DebugBuild;
import workbench.ide.debug.DebugPrompt;
import workbench.ide.debug.Debuggee;
import workbench.ide.debug.Debugger;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;

/** {@code workbench debug}. */
final class DebugVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand(
                        "FILE",
                        "1..*",
                        "The program, or LC3101 or LC-2K files to link. Commands come from standard input; `help` lists them.")
                .value("-i --input", "FILE", "The program's input. The command `input` adds to it.")
                .value(
                        "--target",
                        "TARGET",
                        "Debug the program as compiled for "
                                + Wording.alternatives(
                                        TargetRegistry.namesOf(options.targets().machines()))
                                + ". For Lisp and IR the default is "
                                + options.targets().defaultMachine().name() + ".")
                .flag(
                        "--optimise",
                        "Compile with optimisation, which moves code between lines and loses the names of variables.")
                .value("--max-steps", "N", "The step limit, as for `run`.");
        SourceArguments.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        Optional<RegisteredTarget> target = arguments.target(arguments.targets().machines());
        OptionalLong maxSteps = arguments.number("--max-steps", 0, Long.MAX_VALUE);
        String input = arguments.has("--input")
                ? SourceFiles.read(arguments.text("--input").orElseThrow()).text()
                : "";
        Optional<Program> read = new SourceArguments(arguments, terminal).program(arguments.operands(0));
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        RegisteredTarget machine = target.orElse(arguments.targets().defaultMachine());
        Debuggee program = target.isEmpty() && read.get() instanceof MachineProgram own
                ? Debuggee.of(own)
                : arguments.has("--optimise")
                        ? Debuggee.of(CrossCompilation.forMachine(read.get(), machine, true, arguments.languages()))
                        : DebugBuild.compiled(read.get(), machine, arguments.languages());
        PromptLoop.run(
                new DebugPrompt(new Debugger(program, input, maxSteps), terminal.out, terminal::complain), terminal);
        return 0;
    }

    @Override
    public boolean links() {
        return true;
    }
}
