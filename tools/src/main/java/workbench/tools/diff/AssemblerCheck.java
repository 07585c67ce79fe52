package workbench.tools.diff;

import java.util.Optional;
import java.util.OptionalInt;
import workbench.frontend.Language;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Image;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Compares someone's assembler with ours: its words for a right program, and its exit status for a wrong one. */
public record AssemblerCheck(Tool tool, Criteria criteria) implements Check {
    private static final String ROUTE = "assembler";

    @Override
    public Purpose purpose() {
        return Purpose.ASSEMBLER;
    }

    @Override
    public boolean accepts(Sample sample) {
        return (criteria.beyondCourse() ? ChosenInstructions.departure(sample, criteria.syllabus()) : departure(sample))
                .isEmpty();
    }

    @Override
    public Optional<String> departure(Sample sample) {
        ReadResult readResult = sample.read();
        return ChosenInstructions.departure(sample, criteria.syllabus())
                .or(() -> readResult.program().isEmpty()
                        ? Rejection.ofAssembler(sample, criteria.syllabus()).departure(readResult.diagnostics())
                        : sample.strictError());
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        ReadResult readResult = sample.read();
        long start = System.nanoTime();
        return Rejection.comparison(
                readResult.diagnostics(),
                "assembled",
                criteria.excusing(judge(sample, readResult), () -> departure(sample)),
                start);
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
            return Rejection.ofAssembler(sample, criteria.syllabus()).verdict(readResult.diagnostics(), result);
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
