package workbench.generate.described;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/** Assembles and runs a generated program, to find the line that is to blame if it does not end well. */
record Trial(Language language, AssemblyStyle style) {
    private static final int MOST_STEPS = 2000;

    /** What a run must keep to, beside ending well. */
    record Rules(InstructionSubset subset, boolean keepsToCourse) {}

    boolean haveSameWords(GeneratedProgram one, GeneratedProgram other) {
        Optional<String> words = words(one);
        return words.isPresent() && words.equals(words(other));
    }

    /** What a run without input prints. */
    String printed(GeneratedProgram generated) {
        Capture capture = new Capture(Integer.MAX_VALUE);
        image(generated)
                .ifPresent(image -> image.boot(capture.console(new byte[0]), new StepCounter(MOST_STEPS))
                        .run());
        return capture.text();
    }

    private Optional<String> words(GeneratedProgram generated) {
        return image(generated)
                .filter(image -> image.whyNoObjectFile().isEmpty())
                .map(Image::sections)
                .map(List::toString);
    }

    private Optional<Image> image(GeneratedProgram generated) {
        Diagnostics diagnostics = new Diagnostics(new Source("", generated.text()));
        return language.read(diagnostics, new ReadOptions(true, OptionalInt.empty())) instanceof MachineProgram program
                        && !diagnostics.hasErrors()
                ? Optional.of(program.image())
                : Optional.empty();
    }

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

    /** The index of a line that has an error, or, with rules, of the one that made the run break them, fault or go on for ever. */
    OptionalInt culprit(GeneratedAssembly generated, String input, Optional<Rules> rules) {
        Source source = new Source("", generated.text());
        Diagnostics diagnostics = new Diagnostics(source);
        Program program = language.read(diagnostics, new ReadOptions(true, OptionalInt.empty()));
        int line = diagnostics.shown().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> source.line(error.span().start()))
                .orElseGet(() -> rules.map(
                                kept -> lineToBlame(((MachineProgram) requireNonNull(program)).image(), input, kept))
                        .orElse(0));
        int index = style.indexOf(line, source.text());
        return line == 0
                        || index >= generated.lines().size()
                        || generated.lines().size() == 1
                ? OptionalInt.empty()
                : OptionalInt.of(index);
    }

    private int lineToBlame(Image image, String input, Rules rules) {
        Machine machine = image.boot(Console.unseen(input), new StepCounter(MOST_STEPS));
        CourseRules course = rules.keepsToCourse ? language.courseRules(image) : any -> Optional.empty();
        List<String> departures = new ArrayList<>();
        course.watch(machine, departures::add);
        int last = 0;
        int lastBackward = 0;
        try {
            while (true) {
                int from = machine.pc();
                last = image.symbols().line(from) > 0 ? image.symbols().line(from) : last;
                if (course.departure(machine).isPresent() || !rules.subset.covers(machine.instruction(from))) {
                    return last;
                }
                machine.run(1);
                if (!departures.isEmpty()) {
                    return last;
                }
                lastBackward = Integer.compareUnsigned(machine.pc(), from) <= 0 ? last : lastBackward;
            }
        } catch (Stop stop) {
            boolean loops =
                    stop.reason() == Reason.STEP_LIMIT && image.symbols().line(machine.pc()) > 0;
            return stop.reason() == Reason.HALT ? 0 : loops ? lastBackward : last;
        }
    }
}
