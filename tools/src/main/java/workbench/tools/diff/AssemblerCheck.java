package workbench.tools.diff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import workbench.frontend.Language;
import workbench.frontend.generate.Purpose;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Image;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Compares someone's assembler with ours: its words for a right program, and its exit status for a wrong one. */
public record AssemblerCheck(Tool tool, Criteria criteria) implements Check {
    private static final String ROUTE = "assembler";

    /** The errors that the course asks an assembler to catch. */
    private static final Set<String> COURSE_ERRORS =
            Set.of("undefined-label", "duplicate-label", "out-of-range", "unknown-opcode");

    @Override
    public Purpose purpose() {
        return Purpose.ASSEMBLER;
    }

    @Override
    public boolean accepts(Sample sample) {
        return criteria.beyondCourse() || departure(sample).isEmpty();
    }

    @Override
    public Optional<String> departure(Sample sample) {
        ReadResult readResult = sample.read();
        if (readResult.program().isEmpty()) {
            return errors(readResult).anyMatch(AssemblerCheck::mustBeCaught)
                    ? Optional.empty()
                    : Optional.of("has an error that an assembler need not catch (" + readResult.firstError() + ")");
        }
        return sample.strictError();
    }

    private static Stream<Diagnostic> errors(ReadResult readResult) {
        return readResult.diagnostics().shown().stream().filter(Diagnostic::isError);
    }

    private static boolean mustBeCaught(Diagnostic error) {
        return COURSE_ERRORS.contains(error.code());
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        ReadResult readResult = sample.read();
        Row ours = Row.of(
                "reference", Row.Status.REFERENCE, readResult.program().isEmpty() ? "rejected" : "assembled", "");
        long start = System.nanoTime();
        Row theirs = criteria.excusing(judge(sample, readResult), () -> departure(sample));
        return Optional.of(new Comparison(
                sample.source().name(), List.of(ours, theirs.timed(OptionalLong.empty(), System.nanoTime() - start))));
    }

    private Row judge(Sample sample, ReadResult readResult) throws CommandException {
        Source source = sample.source();
        Image image = readResult.program().orElse(null) instanceof MachineProgram program ? program.image() : null;
        Language language = sample.language().definition();
        if (image != null && image.whyNoObjectFile().isPresent()) {
            return Row.skipped(ROUTE, image.whyNoObjectFile().get());
        }
        Optional<Image> ours = Optional.ofNullable(image);
        String words = (language.hasBinaryFiles()
                        ? ours.flatMap(right -> right.objectBytes(false)).flatMap(language::textOf)
                        : ours.flatMap(right -> right.objectFile(criteria.hex())))
                .orElse("");
        Tool.Result result = tool.run(
                ROUTE,
                new Tool.Job(
                        "program" + sample.language().extension(),
                        source.text(),
                        "program" + sample.language().objectExtension(),
                        sample.input(),
                        words.length()));
        if (result.trouble().isPresent()) {
            return result.trouble().get();
        }
        if (image == null) {
            Diagnostic error = errors(readResult)
                    .filter(AssemblerCheck::mustBeCaught)
                    .findFirst()
                    .orElseGet(() -> errors(readResult).findFirst().orElseThrow());
            return result.status() == 1
                    ? Row.of(ROUTE, Row.Status.AGREES, "rejected", "")
                    : Row.of(
                            ROUTE,
                            Row.Status.DIFFERS,
                            "missed " + error.code(),
                            "it must reject this program with exit status 1, and gave " + result.status() + "\n"
                                    + "line " + source.line(error.span().start()) + ": " + error.message());
        }
        if (result.status() != 0 || result.product().isEmpty()) {
            return result.wronglyRefused(ROUTE, "output file");
        }
        Optional<String> product =
                language.hasBinaryFiles() ? language.textOf(result.productBytes()) : result.product();
        if (product.isEmpty()) {
            return Row.of(ROUTE, Row.Status.DIFFERS, "wrong format", "the output file ends within a word");
        }
        return LineDifference.find(words, product.get())
                .map(difference -> differing(difference, words, image, source))
                .orElse(Row.of(ROUTE, Row.Status.AGREES, "assembled", ""));
    }

    private static Row differing(LineDifference difference, String words, Image image, Source source) {
        OptionalInt address = image.addressOfObjectLine(words, (int)
                words.chars().limit(difference.offset()).filter(c -> c == '\n').count());
        int line = address.isPresent() ? image.symbols().line(address.getAsInt()) : 0;
        return Row.of(
                ROUTE,
                Row.Status.DIFFERS,
                difference.kind(),
                (address.isPresent()
                                ? "the word at address " + Integer.toUnsignedString(address.getAsInt())
                                : "an origin or a word of data")
                        + (difference.isFormat() ? " is not in the course's format" : " is wrong")
                        + (line == 0
                                ? ""
                                : "\nline " + line + ": "
                                        + source.lineText(line).strip())
                        + "\n" + difference.pair());
    }
}
