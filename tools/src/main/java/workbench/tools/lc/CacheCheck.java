package workbench.tools.lc;

import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.generate.Generator;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;

/** Compares someone's simulator of a cache with ours. */
final class CacheCheck extends TracedProjectCheck {
    private final Project.Cached project;

    CacheCheck(Tool tool, Criteria criteria, Project.Cached project) {
        super(tool, criteria);
        this.project = project;
    }

    @Override
    public Generator generator(RegisteredLanguage language) throws CommandException {
        Generator generator = Project.generators(language).forCache(project.shape());
        if (project.shape().isEmpty()
                && !Stream.of("{block}", "{sets}", "{ways}").allMatch(tool.command()::mentions)) {
            throw CommandException.misuse(
                    "the simulator must be told each cache's shape; put {block} {sets} {ways} into its command, or give the one shape that it has, such as 4,2,1");
        }
        return generator;
    }

    @Override
    Edition edition() {
        return project.edition();
    }

    @Override
    Machine boot(Lc3101Image image, StepCounter counter) {
        return image.boot(Console.unseen(""), counter, false);
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return outsideSubset(sample)
                .or(() -> image(sample).filter(image -> canJudge(sample)).flatMap(this::departure));
    }

    private Optional<String> departure(Lc3101Image image) {
        Lc3101Machine machine = image.boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT), false);
        OpenValues open = new OpenValues(machine, image.size());
        try {
            while (true) {
                open.beforeStep();
                machine.step();
            }
        } catch (Stop halt) {
            return open.steered();
        }
    }

    @Override
    Row judge(Lc3101Image image, Sample sample, long steps) throws CommandException {
        CacheShape shape = project.shapeFor(sample.source().name());
        ToolCommand command = tool.command()
                .with("{block}", shape.block())
                .with("{sets}", shape.sets())
                .with("{ways}", shape.ways());
        Tool shaped = new Tool(command, tool.timeout());
        Tool.Result result = run(shaped, image, project.edition(), steps, 0);
        String output = wholeLines(result);
        CacheComparison comparison =
                new CacheComparison(image, shape, project.edition(), criteria().compare(), output);
        Optional<TraceMismatch> mismatch = comparison.find();
        Row row = TraceMismatch.verdict(ROUTE, mismatch, result)
                .noting(mismatch.filter(any -> result.trouble().isEmpty())
                        .map(first -> formatHint(
                                first,
                                (edition, compare) -> new CacheComparison(image, shape, edition, compare, output)
                                        .find()
                                        .isEmpty()))
                        .orElse(""));
        if (row.differs() || comparison.wrongStatistics().isEmpty()) {
            return criteria().excusing(row, () -> outsideSubset(sample).or(comparison::departure));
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
