package workbench.frontend.described.generate;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.GeneratedAssembly;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/** Assembles and runs a generated program, to find the line that is to blame if it does not end well. */
record Trial(Language language, AssemblyStyle style) {
    private static final int MOST_STEPS = 2000;

    /** Whether a statement halts the machine by itself. */
    boolean halts(String statement) {
        String text = style.header(1) + (style.line("", statement) + "\n").repeat(2);
        Diagnostics diagnostics = new Diagnostics(new Source("", text));
        if (!(language.read(diagnostics, ReadOptions.DEFAULT) instanceof MachineProgram program)
                || diagnostics.hasErrors()) {
            return false;
        }
        return program.image()
                        .boot(Console.unseen(""), new StepCounter(1))
                        .run()
                        .reason()
                == Reason.HALT;
    }

    /** The index of a line that has an error, or, if asked, of the one that made the run fault or go on for ever. */
    OptionalInt culprit(GeneratedAssembly generated, String input, boolean runs) {
        Source source = new Source("", generated.text());
        Diagnostics diagnostics = new Diagnostics(source);
        Program program = language.read(diagnostics, new ReadOptions(true, OptionalInt.empty()));
        int line = diagnostics.shown().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> source.line(error.span().start()))
                .orElseGet(() -> runs ? lineToBlame(((MachineProgram) requireNonNull(program)).image(), input) : 0);
        int index = style.indexOf(line, source.text());
        return line == 0
                        || index >= generated.lines().size()
                        || generated.lines().size() == 1
                ? OptionalInt.empty()
                : OptionalInt.of(index);
    }

    private static int lineToBlame(Image image, String input) {
        Machine machine = image.boot(Console.unseen(input), new StepCounter(MOST_STEPS));
        int last = 0;
        int lastBackward = 0;
        try {
            while (true) {
                int from = machine.pc();
                last = image.symbols().line(from) > 0 ? image.symbols().line(from) : last;
                machine.run(1);
                lastBackward = Integer.compareUnsigned(machine.pc(), from) <= 0 ? last : lastBackward;
            }
        } catch (Stop stop) {
            boolean loops =
                    stop.reason() == Reason.STEP_LIMIT && image.symbols().line(machine.pc()) > 0;
            return stop.reason() == Reason.HALT ? 0 : loops ? lastBackward : last;
        }
    }
}
