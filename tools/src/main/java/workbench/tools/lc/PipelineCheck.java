package workbench.tools.lc;

import java.util.Optional;
import java.util.regex.Pattern;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.generate.Generator;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;

/** Compares someone's pipelined simulator with ours, in all but the values that do not matter. */
final class PipelineCheck extends TracedProjectCheck {
    private static final Pattern REGISTER_0_CHANGED = Pattern.compile("reg\\[\\s*0\\s*][\\s=]*-?[1-9]");

    private final Project.Pipeline project;

    PipelineCheck(Tool tool, Criteria criteria, Project.Pipeline project) {
        super(tool, criteria);
        this.project = project;
    }

    @Override
    public Generator generator(RegisteredLanguage language) throws CommandException {
        return Project.generators(language).forPipeline();
    }

    @Override
    PipelineMachine boot(Lc3101Image image, StepCounter counter) {
        return project.boot(image, Console.unseen(""), counter);
    }

    @Override
    Edition edition() {
        return project.edition();
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return outsideSubset(sample)
                .or(() -> image(sample)
                        .filter(image -> !criteria().syllabus().hasHazards() && canJudge(sample))
                        .flatMap(FirstHazard::in)
                        .map(FirstHazard::what));
    }

    /** Leaving hazards out is the user's own choice, so it holds beyond the course too. */
    @Override
    public boolean accepts(Sample sample) {
        return super.accepts(sample)
                && (!criteria().beyondCourse() || departure(sample).isEmpty());
    }

    @Override
    Row judge(Lc3101Image image, Sample sample, long steps) throws CommandException {
        Tool.Result result = run(tool, image, project.edition(), steps, image.size());
        String output = wholeLines(result);
        Optional<TraceMismatch> mismatch =
                find(image, project.edition(), project.stalls(), criteria().compare(), output);
        if (mismatch.isEmpty()) {
            return TraceMismatch.verdict(ROUTE, mismatch, result);
        }
        Optional<TraceMismatch> byOtherRule = find(
                image, project.edition(), project.stalls().other(), criteria().compare(), output);
        if (project.takesEitherRule()
                && byOtherRule
                        .filter(other -> other.steps <= mismatch.get().steps)
                        .isEmpty()) {
            return byOtherRule.isEmpty()
                    ? TraceMismatch.verdict(ROUTE, byOtherRule, result)
                    : differing(image, sample, byOtherRule.get(), result);
        } else if (byOtherRule.isEmpty()
                && result.trouble().isEmpty()
                && criteria().syllabus().hasHazards()) {
            return Row.of(
                    ROUTE,
                    Row.Status.DIFFERS,
                    "other stall rule",
                    otherRule(project.stalls().other()) + "\n" + mismatch.get().detail);
        }
        return differing(image, sample, mismatch.get(), result);
    }

    private static Optional<TraceMismatch> find(
            Lc3101Image image, Edition edition, StallRule stalls, Criteria.Compare compare, String output) {
        PipelineMachine machine =
                new PipelineMachine(image, edition, stalls, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
        return compare == Criteria.Compare.STATES
                ? PipelineStates.find(machine, output)
                : PipelineComparison.find(machine, output);
    }

    /** A simulator is still held to all that comes before a thing that its course leaves open. */
    private Row differing(Lc3101Image image, Sample sample, TraceMismatch mismatch, Tool.Result result) {
        Row row = TraceMismatch.verdict(ROUTE, Optional.of(mismatch), result);
        Optional<FirstHazard> hazard = FirstHazard.in(image).filter(first -> first.cycle() < mismatch.steps);
        if (hazard.isPresent() && !criteria().syllabus().hasHazards()) {
            return Row.skipped(
                    ROUTE,
                    "the tool differs, but only programs without hazards are judged: this one "
                            + hazard.get().what());
        }
        String hint = result.trouble().isPresent()
                ? ""
                : formatHint(
                        mismatch,
                        (edition, compare) -> find(image, edition, project.stalls(), compare, result.output())
                                .isEmpty());
        boolean isAtFirstHazard =
                hazard.filter(first -> first.cycle() + 1 == mismatch.steps).isPresent();
        return criteria()
                .excusing(
                        row.noting(
                                hint.isEmpty() && isAtFirstHazard
                                        ? "\nthat is the program's first hazard; if your course's programs have none, add `--no-hazards`"
                                        : hint),
                        () -> outsideSubset(sample)
                                .or(() -> Optional.of("changes register 0, and this simulator keeps that at 0")
                                        .filter(what -> !REGISTER_0_CHANGED
                                                        .matcher(result.output())
                                                        .find()
                                                && writesRegister0Before(image, mismatch.steps))));
    }

    private static String otherRule(StallRule rule) {
        String name = Choices.spelling(rule);
        return "it differs only by the other stall rule: it "
                + (rule == StallRule.TEXTBOOK
                        ? "stalls whenever either register field matches, whatever the opcode"
                        : "stalls only for a register that the instruction reads")
                + "\nif your course accepts that, add `--stalls " + name
                + "` or `--stalls either`, or in an assignment `stalls: " + name + "`";
    }

    /** Whether an instruction that gives register 0 another value than 0 has reached EX by a cycle. */
    private boolean writesRegister0Before(Lc3101Image image, long cycle) {
        PipelineMachine machine = boot(image, new StepCounter(StepCounter.NO_LIMIT));
        try {
            while (machine.counter().steps() < cycle + 2) {
                machine.step();
                Latch latch = machine.latch(Stage.MEM);
                if (latch.instruction().written() == 0 && latch.result() != 0) {
                    return true;
                }
            }
            return false;
        } catch (Stop halt) {
            return false;
        }
    }
}
