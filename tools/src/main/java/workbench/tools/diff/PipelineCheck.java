package workbench.tools.diff;

import java.util.Optional;
import java.util.regex.Pattern;
import workbench.frontend.generate.Generator;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.project.Project;

/** Compares someone's pipelined simulator with ours, in all but the values that do not matter. */
final class PipelineCheck extends TracedProjectCheck {
    private static final Pattern REGISTER_0_CHANGED = Pattern.compile("reg\\[\\s*0\\s*][\\s=]*-?[1-9]");

    private final Project.Pipeline project;

    PipelineCheck(Tool tool, Criteria criteria, Project.Pipeline project) {
        super(tool, criteria);
        this.project = project;
    }

    @Override
    public Generator generatorFor(RegisteredLanguage language) throws CommandException {
        return Project.of(language).forPipeline();
    }

    @Override
    PipelineMachine boot(Lc3101Image image, StepCounter counter) {
        return project.boot(image, Console.unseen(""), counter);
    }

    @Override
    Row judge(Lc3101Image image, Sample sample, long steps) throws CommandException {
        Tool.Result result = run(tool, image, project.edition(), steps, image.size());
        String output = wholeLines(result);
        Optional<TraceMismatch> mismatch = PipelineComparison.find(boot(image, new StepCounter(steps)), output);
        Row row = TraceMismatch.verdict(ROUTE, mismatch, result);
        if (mismatch.isEmpty() || result.trouble().isPresent()) {
            return row;
        }
        Project.Pipeline other =
                new Project.Pipeline(project.edition(), project.stalls().other());
        // Stalls at most double the cycles of a run.
        if (PipelineComparison.find(other.boot(image, Console.unseen(""), new StepCounter(2 * steps)), output)
                .isEmpty()) {
            return Row.of(
                    ROUTE, Row.Status.DIFFERS, "other stall rule", otherRule(other.stalls()) + "\n" + row.detail());
        }
        return criteria()
                .excusing(
                        row,
                        () -> Optional.of("changes register 0, and this simulator keeps that at 0")
                                .filter(what ->
                                        !REGISTER_0_CHANGED.matcher(output).find()
                                                && isRightUntilRegister0Changes(image, steps, output)));
    }

    private static String otherRule(StallRule rule) {
        String name = Choices.spelling(rule);
        return "it differs only by the other stall rule: it "
                + (rule == StallRule.TEXTBOOK
                        ? "stalls whenever either register field matches, whatever the opcode"
                        : "stalls only for a register that the instruction reads")
                + "\nif your course accepts that, add `--stalls " + name + "`, or in an assignment `stalls: " + name
                + "`";
    }

    /** The first cycle after which a latch holds a value other than 0 for register 0, or -1. */
    private long cycleThatWritesRegister0(Lc3101Image image, long steps) {
        PipelineMachine machine = boot(image, new StepCounter(steps));
        while (machine.counter().steps() < steps - 1) {
            machine.step();
            Latch latch = machine.latch(Stage.MEM);
            if (latch.instruction().written() == 0 && latch.result() != 0) {
                return machine.counter().steps();
            }
        }
        return -1;
    }

    /** A simulator that keeps register 0 at 0 is still held to all that comes before such an instruction is executed. */
    private boolean isRightUntilRegister0Changes(Lc3101Image image, long steps, String output) {
        PipelineMachine machine = boot(image, new StepCounter(steps));
        long changed = cycleThatWritesRegister0(image, steps);
        return changed >= 0
                && PipelineComparison.find(machine, output).isPresent()
                && machine.counter().steps() >= changed - 2;
    }
}
