package workbench.tools.diff;

import java.util.List;
import java.util.Optional;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Source;
import workbench.tools.Capture;
import workbench.tools.Refusal;

/** Runs the image that someone's compiler makes on our accumulator machine, against the reference evaluator. */
public record CompilerCheck(Tool tool) implements Check {
    private static final String ROUTE = "compiler";

    /** An image of 5555 words, generously indented. */
    private static final int LARGEST_IMAGE = 2 << 20;

    @Override
    public Purpose purpose() {
        return Purpose.COMPILER;
    }

    @Override
    public boolean accepts(Sample sample) {
        return sample.readStrictly()
                .program()
                .flatMap(program -> Judge.of(program, sample))
                .filter(judge -> judge.obstacle().isEmpty())
                .isPresent();
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws Refusal {
        Optional<Program> program = sample.read().program();
        if (program.isEmpty()) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        Optional<Judge> judge = Judge.of(program.get(), sample);
        long between = System.nanoTime();
        Optional<String> obstacle = sample.readStrictly().program().isEmpty()
                ? Optional.of("the program uses forms that the course's language lacks")
                : judge.isEmpty() ? Optional.of(Judge.FLOODS) : judge.get().obstacle();
        Row row = obstacle.isPresent() ? Row.skipped(ROUTE, obstacle.get()) : judge(sample, judge.orElseThrow());
        return Optional.of(new Comparison(
                sample.source().name(),
                List.of(
                        Judge.referenceRow(judge, between - start),
                        row.timed(row.steps(), System.nanoTime() - between))));
    }

    private Row judge(Sample sample, Judge judge) throws Refusal {
        String image = "program" + Targets.ACC.extension();
        Tool.Result result = tool.run(
                ROUTE,
                "program" + sample.language().extension(),
                sample.source().text(),
                image,
                new byte[0],
                LARGEST_IMAGE);
        if (result.trouble().isPresent()) {
            return result.trouble().get();
        }
        if (result.status() != 0 || result.product().isEmpty()) {
            return result.wronglyRefused(ROUTE, "image");
        }
        try {
            return TargetRoute.runText(ROUTE, new Source(image, result.product().get()), Languages.ACC, judge);
        } catch (Capture.Flood flood) {
            return Row.of(ROUTE, Row.Status.DIFFERS, "wrong output", "the image prints without end");
        }
    }
}
