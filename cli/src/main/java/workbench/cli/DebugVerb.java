package workbench.cli;

import java.util.Optional;
import java.util.OptionalLong;
import workbench.backend.Targets;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.tools.Compiled;
import workbench.tools.Refusal;
import workbench.tools.debug.DebugPrompt;
import workbench.tools.debug.Debugger;

/** {@code workbench debug}. */
final class DebugVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("FILE", "1", "The program. Commands come from standard input; `help` lists them.")
                .value("-i --input", "FILE", "The program's input. The command `input` adds to it.")
                .value(
                        "--target",
                        "TARGET",
                        "Debug the program as compiled for acc or lc3101. For Lisp and IR the default is acc.")
                .flag(
                        "--optimise",
                        "Compile with optimisation, which moves code between lines and keeps globals out of memory.")
                .value("--max-steps", "N", "The step limit, as for `run`.");
        Sources.declare(options);
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws Refusal, UnreadableSource {
        Optional<Targets> target = arguments.choice("--target", Targets.machines());
        OptionalLong maxSteps = arguments.number("--max-steps", 0, Long.MAX_VALUE);
        String input = arguments.has("--input")
                ? SourceReader.read(arguments.text("--input").orElseThrow()).text()
                : "";
        Optional<Program> read = new Sources(arguments, terminal).program(arguments.operand(0, ""));
        if (read.isEmpty()) {
            return Main.FAILED;
        }
        MachineProgram program = target.isEmpty() && read.get() instanceof MachineProgram own
                ? own
                : Compiled.forMachine(read.get(), target.orElse(Targets.ACC), arguments.has("--optimise"));
        Conversation.hold(
                new DebugPrompt(new Debugger(program, input, maxSteps), terminal.out, terminal::complain), terminal);
        return 0;
    }
}
