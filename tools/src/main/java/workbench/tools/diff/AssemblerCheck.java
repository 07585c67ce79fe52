package workbench.tools.diff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.frontend.generate.Purpose;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Image;
import workbench.tools.Reading;
import workbench.tools.Refusal;

/** Compares someone's assembler with ours: its words for a right program, and its exit status for a wrong one. */
public record AssemblerCheck(Tool tool, boolean hex) implements Check {
    private static final String ROUTE = "assembler";

    @Override
    public Purpose purpose() {
        return Purpose.ASSEMBLER;
    }

    @Override
    public boolean accepts(Sample sample) {
        return sample.read().program().isEmpty()
                || sample.readStrictly().program().isPresent();
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws Refusal {
        Reading reading = sample.read();
        Row ours =
                Row.of("reference", Row.Status.REFERENCE, reading.program().isEmpty() ? "rejected" : "assembled", "");
        long start = System.nanoTime();
        Row theirs = !accepts(sample)
                ? Row.skipped(ROUTE, "the course does not allow this text; `check --strict` says why")
                : judge(sample, reading);
        return Optional.of(new Comparison(
                sample.source().name(), List.of(ours, theirs.timed(OptionalLong.empty(), System.nanoTime() - start))));
    }

    private Row judge(Sample sample, Reading reading) throws Refusal {
        Source source = sample.source();
        Image image = reading.program().orElse(null) instanceof MachineProgram program ? program.image() : null;
        String words = image == null ? "" : image.objectFile(hex).orElse("");
        Tool.Result result = tool.run(
                ROUTE,
                "program" + sample.language().extension(),
                source.text(),
                "program" + sample.language().objectExtension(),
                new byte[0],
                words.length());
        if (result.trouble().isPresent()) {
            return result.trouble().get();
        }
        if (image == null) {
            Diagnostic error = reading.diagnostics().shown().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            return result.status() == 1
                    ? Row.of(ROUTE, Row.Status.AGREES, "rejected", "")
                    : Row.of(
                            ROUTE,
                            Row.Status.DIFFERS,
                            "missed " + error.code(),
                            "it must reject this program with exit status 1, and gave " + result.status() + "\n"
                                    + reading.firstError());
        }
        if (result.status() != 0 || result.product().isEmpty()) {
            return result.wronglyRefused(ROUTE, "output file");
        }
        return LineDifference.find(words, result.product().get())
                .map(difference -> {
                    int address = (int) words.chars()
                            .limit(difference.offset())
                            .filter(c -> c == '\n')
                            .count();
                    int line = image.symbols().line(address);
                    return Row.of(
                            ROUTE,
                            Row.Status.DIFFERS,
                            difference.kind(),
                            "the word at address " + address
                                    + (difference.isFormat() ? " is not in the course's format" : " is wrong")
                                    + (line == 0
                                            ? ""
                                            : "\nline " + line + ": "
                                                    + source.lineText(line).strip()) + "\n" + difference.pair());
                })
                .orElse(Row.of(ROUTE, Row.Status.AGREES, "assembled", ""));
    }
}
