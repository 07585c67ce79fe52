package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import workbench.frontend.Prompt;
import workbench.frontend.course.CourseRules;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.generate.GeneratedAssembly;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Trace;
import workbench.runtime.machine.TraceSettings;

/**
 * What a course's simulator prints for a program, and which step each part of that tells of.
 *
 * @param steps for each step, where its part of the text starts, and what was executed
 * @param departure the first step that the course does not define
 * @param prompts the parts of the text that each simulator words in its own way
 */
record CourseOutput(
        String text, Outcome outcome, List<Step> steps, Optional<Departure> departure, List<Prompts.Prompt> prompts) {
    /** Traces grow with every step, and nobody reads a longer one. */
    static final long MOST_STEPS = 100_000;

    /** A step. It {@code writesUnseen} if it stores beyond the words that a trace shows. */
    record Step(int offset, String instruction, String where, boolean writesUnseen) {
        Step writingUnseen() {
            return new Step(offset, instruction, where, true);
        }

        String described() {
            return "`" + instruction + "` (" + where + ")";
        }
    }

    /** A machine whose course has a trace prints that. One used at a prompt prints the prompt, and any other its result. */
    static CourseOutput of(MachineProgram program, Sample sample, long mostSteps, Criteria criteria, boolean atPrompt) {
        Image image = program.image();
        Capture capture = new Capture(Observation.MOST_OUTPUT);
        Console console = capture.console(sample.input());
        StepCounter counter = new StepCounter(mostSteps);
        Trace trace = image.hasCourseTrace()
                ? image.trace(new TraceSettings(console, Output.unseen(), criteria.hex(), false), counter)
                : new Plain(
                        image.boot(console, counter), atPrompt ? promptOf(sample.language(), console) : "", program);
        List<Step> steps = new ArrayList<>();
        Machine machine = trace.machine();
        CourseRules rules = sample.language().definition().courseRules(image);
        InstructionSubset subset = sample.language().definition().subset(criteria.syllabus(), Purpose.SIMULATOR);
        List<Departure> departures = new ArrayList<>();
        List<Prompts.Prompt> prompts = new ArrayList<>();
        CourseRules.Watcher watcher = new CourseRules.Watcher() {
            @Override
            public void departs(String what) {
                if (departures.isEmpty()) {
                    console.output().flush();
                    String when = steps.isEmpty()
                            ? ""
                            : " in step " + steps.size() + " (" + steps.get(steps.size() - 1).where + ")";
                    departures.add(new Departure(what + when, capture.size()));
                }
            }

            @Override
            public void prompts(String text) {
                console.output().flush();
                prompts.add(
                        new Prompts.Prompt(capture.size(), capture.size() + text.getBytes(UTF_8).length, steps.size()));
            }
        };
        rules.watch(machine, watcher);
        machine.observe(new AccessObserver() {
            @Override
            public void write(Memory memory, int address, int size) {
                if (trace.hides(address)) {
                    steps.set(steps.size() - 1, steps.get(steps.size() - 1).writingUnseen());
                }
            }
        });
        Stop stop = trace.run(() -> {
            console.output().flush();
            int line = image.symbols().line(machine.pc());
            String where = "address " + machine.formatAddress(machine.pc()) + (line == 0 ? "" : ", line " + line);
            steps.add(new Step(capture.size(), machine.instruction(machine.pc()), where, false));
            if (departures.isEmpty()) {
                subset.departure(steps.get(steps.size() - 1).instruction)
                        .or(() -> rules.departure(machine))
                        .ifPresent(watcher::departs);
            }
        });
        rules.departure(stop).ifPresent(watcher::departs);
        return new CourseOutput(
                capture.text(),
                image.outcome(stop, machine),
                steps,
                departures.stream().findFirst(),
                prompts);
    }

    private static String promptOf(RegisteredLanguage language, Console console) {
        return language.definition()
                .prompt(new Prompt.Context(console, diagnostics -> {}, notice -> {}, false))
                .filter(Prompt::isAlwaysShown)
                .map(Prompt::text)
                .orElse("");
    }

    /** It without the prompt that its last step ends it with. */
    CourseOutput withoutHaltingText() {
        byte[] bytes = text.getBytes(UTF_8);
        Prompts.Prompt last = prompts.isEmpty() ? null : prompts.get(prompts.size() - 1);
        return last == null
                        || last.end() < bytes.length
                        || outcome.reason() != Reason.HALT
                        || last.step() < steps.size()
                ? this
                : new CourseOutput(
                        new String(bytes, 0, last.start(), UTF_8),
                        outcome,
                        steps,
                        departure,
                        prompts.subList(0, prompts.size() - 1));
    }

    /** The step that a place in the text tells of, in words. */
    String stepAt(int index) {
        int step = stepsBefore(index);
        String doubt = IntStream.range(0, step - 1)
                .filter(earlier -> steps.get(earlier).writesUnseen)
                .boxed()
                .reduce((first, last) -> last)
                .map(earlier -> "\nthe mistake may also be in step " + (earlier + 1) + ", which executed "
                        + steps.get(earlier).described() + ": no trace shows the word that it wrote")
                .orElse("");
        return step == 0
                ? "before the first step"
                : "after step " + step + ", which executed "
                        + steps.get(step - 1).described() + doubt;
    }

    /** The mnemonic of the step that a place in the text tells of, or nothing before the first. */
    String mnemonicAt(int index) {
        int step = stepsBefore(index);
        return step == 0
                ? ""
                : GeneratedAssembly.featuresOf(steps.get(step - 1).instruction)
                        .findFirst()
                        .orElse("");
    }

    private int stepsBefore(int index) {
        int offset = text.substring(0, index).getBytes(UTF_8).length;
        return (int) steps.stream().filter(taken -> taken.offset <= offset).count();
    }

    /** Prints only what the program does, with a prompt before each line of it if the course has one. */
    private static final class Plain extends Trace {
        private final Machine machine;
        private final String prompt;
        private final MachineProgram program;
        private int prompts;

        Plain(Machine machine, String prompt, MachineProgram program) {
            this.machine = machine;
            this.prompt = prompt;
            this.program = program;
        }

        @Override
        public Machine machine() {
            return machine;
        }

        @Override
        protected void step() {
            int line = program.image().symbols().line(machine.pc());
            int wanted = line > 0 ? line : (int) program.source().text().lines().count() + 1;
            for (; prompts < wanted; prompts++) {
                machine.console().output().print(prompt);
            }
            machine.step();
        }

        @Override
        protected void end(Stop stop) {
            machine.report(stop);
        }
    }
}
