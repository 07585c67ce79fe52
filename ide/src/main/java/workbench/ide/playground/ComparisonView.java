package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.ide.playground.page.PageRequest;
import workbench.runtime.StepCounter;
import workbench.tools.CommandException;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.Sample;

/** A program's run on every engine and target. It starts a second JVM, which no other view needs. */
final class ComparisonView {
    private static final long MOST_STEPS = 1_000_000;

    /** One step of a Lisp program can run all of its text, so a longer program gets fewer. */
    private static final long MOST_WORK = 200_000_000;

    private ComparisonView() {}

    static void write(PageRequest request, JsonGenerator json) throws CommandException, IOException {
        Program program = request.program();
        long steps = Math.min(MOST_STEPS, MOST_WORK / (program.source().text().length() + 1));
        boolean keepsOwnLimit = program.limit().steps() != StepCounter.NO_LIMIT
                && program.limit().steps() <= steps;
        Sample sample = new Sample(
                program.source(),
                request.read().language(),
                ReadOptions.DEFAULT,
                request.text("input").getBytes(UTF_8),
                keepsOwnLimit ? OptionalLong.empty() : OptionalLong.of(steps),
                steps);
        try (DifferentialCheck check = new DifferentialCheck(request.targets().all())) {
            check.compare(sample).orElseThrow().write(json);
        }
    }
}
