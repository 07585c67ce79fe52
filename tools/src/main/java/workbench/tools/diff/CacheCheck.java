package workbench.tools.diff;

import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.course.CourseRules;
import workbench.frontend.generate.Generator;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.project.Project;

/** Compares someone's simulator of a cache with ours. */
final class CacheCheck extends TracedProjectCheck {
    private final Project.Cached project;

    CacheCheck(Tool tool, Criteria criteria, Project.Cached project) {
        super(tool, criteria);
        this.project = project;
    }

    @Override
    public Generator generatorFor(RegisteredLanguage language) throws CommandException {
        Generator generator = Project.of(language).forCache(project.shape());
        if (project.shape().isEmpty()
                && !Stream.of("{block}", "{sets}", "{ways}").allMatch(tool.command()::mentions)) {
            throw CommandException.misuse(
                    "the simulator must be told each cache's shape; put {block} {sets} {ways} into its command, or give the one shape that it has, such as 4,2,1");
        }
        return generator;
    }

    @Override
    Machine boot(Lc3101Image image, StepCounter counter) {
        return image.boot(Console.unseen(""), counter, false);
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return image(sample).filter(image -> canJudge(sample)).flatMap(image -> departure(image, sample));
    }

    private Optional<String> departure(Lc3101Image image, Sample sample) {
        CourseRules rules = sample.language().definition().courseRules(image);
        Machine machine = boot(image, new StepCounter(StepCounter.NO_LIMIT));
        try {
            Optional<String> departure = rules.departure(machine);
            for (; departure.isEmpty(); departure = rules.departure(machine)) {
                machine.step();
            }
            return departure;
        } catch (Stop halt) {
            return Optional.empty();
        }
    }

    @Override
    Row judge(Lc3101Image image, Sample sample, long steps) throws CommandException {
        CacheShape shape = project.shapeFor(sample.source().name());
        Tool shaped = new Tool(tool.command().withShape(shape), tool.timeout());
        Tool.Result result = run(shaped, image, project.edition(), steps, 0);
        CacheComparison comparison = new CacheComparison(image, shape, project.edition(), wholeLines(result));
        Row row = TraceMismatch.verdict(ROUTE, comparison.find(), result);
        if (row.differs() || comparison.wrongStatistics().isEmpty()) {
            return criteria().excusing(row, () -> departure(image, sample));
        }
        return criteria().beyondCourse()
                ? Row.of(
                        ROUTE,
                        Row.Status.DIFFERS,
                        "wrong statistics",
                        "the trace is right, but the statistics are not\n" + comparison.wrongStatistics())
                : Row.of(
                        ROUTE,
                        Row.Status.AGREES,
                        row.result(),
                        "the statistics are wrong, but the course does not compare them; --beyond-course does\n"
                                + comparison.wrongStatistics());
    }
}
