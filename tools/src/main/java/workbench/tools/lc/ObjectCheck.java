package workbench.tools.lc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import workbench.frontend.course.LcProjects;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Wording;
import workbench.generate.Generator;
import workbench.runtime.lc3101.ObjectModule;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.ChosenInstructions;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Rejection;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;

/** Compares the objects that someone's assembler writes with ours. The two tables may be in any order. */
record ObjectCheck(Tool tool, Criteria criteria) implements Check {
    private static final String ROUTE = "assembler";

    @Override
    public Purpose purpose() {
        return Purpose.ASSEMBLER;
    }

    @Override
    public Generator generator(RegisteredLanguage language) throws CommandException {
        return Project.generators(language).forObjects();
    }

    @Override
    public boolean accepts(Sample sample) {
        return departure(sample).isEmpty();
    }

    private static ObjectModule assemble(Sample sample, Diagnostics diagnostics, boolean strict) {
        return sample.language()
                .definition()
                .offer(LcProjects.class)
                .orElseThrow()
                .object(diagnostics, strict);
    }

    @Override
    public Diagnostics diagnose(Sample sample) {
        Diagnostics diagnostics = new Diagnostics(sample.source());
        assemble(sample, diagnostics, false);
        return diagnostics;
    }

    @Override
    public Optional<String> departure(Sample sample) {
        Diagnostics lenient = diagnose(sample);
        Diagnostics strict = new Diagnostics(sample.source());
        assemble(sample, strict, true);
        return ChosenInstructions.departure(sample, criteria.syllabus())
                .or(() -> Rejection.ofAssembler(sample, criteria.syllabus())
                        .departure(lenient.hasErrors() ? lenient : strict));
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        Diagnostics diagnostics = new Diagnostics(sample.source());
        ObjectModule ours = assemble(sample, diagnostics, false);
        String text = ours.file(criteria.hex());
        long start = System.nanoTime();
        Tool.Result result = tool.run(
                ROUTE, new Tool.Job("program.as", sample.source().text(), "program.obj", new byte[0], text.length()));
        Row row = result.trouble()
                .orElseGet(() -> diagnostics.hasErrors()
                        ? Rejection.ofAssembler(sample, criteria.syllabus()).verdict(diagnostics, result)
                        : result.status() != 0 || result.product().isEmpty()
                                ? result.wronglyRefused(ROUTE, "output file")
                                : judge(
                                        ours,
                                        text.lines().toList(),
                                        result.product()
                                                .get()
                                                .lines()
                                                .map(CountedLines::plain)
                                                .filter(line -> !line.isEmpty())
                                                .toList()));
        return Rejection.comparison(diagnostics, "assembled", criteria.excusing(row, () -> departure(sample)), start);
    }

    /** The header comes last, since a count is wrong whenever a table is, and the table says more. */
    private static Row judge(ObjectModule module, List<String> ours, List<String> theirs) {
        for (int index = 1; index <= module.size(); index++) {
            String actual = index < theirs.size() ? theirs.get(index) : "";
            if (!actual.equals(ours.get(index))) {
                int inData = index - 1 - module.text().size();
                return differs(
                        "wrong word",
                        "word " + (inData < 0 ? index - 1 + " of the text" : inData + " of the data") + " is wrong\n"
                                + CountedLines.pair(ours.get(index), actual));
            }
        }
        int start = 1 + module.size();
        List<String> tables = theirs.subList(Math.min(start, theirs.size()), theirs.size());
        int symbols = (int) tables.stream()
                .takeWhile(line -> !Character.isDigit(line.charAt(0)))
                .count();
        String header = theirs.isEmpty() ? "" : theirs.get(0);
        return inTable("symbol", ours.subList(start, start + module.symbols().size()), tables.subList(0, symbols))
                .or(() -> inTable(
                        "relocation",
                        ours.subList(start + module.symbols().size(), ours.size()),
                        tables.subList(symbols, tables.size())))
                .orElse(
                        header.equals(ours.get(0))
                                ? Row.of(ROUTE, Row.Status.AGREES, "assembled", "")
                                : differs(
                                        "wrong header",
                                        "the header is wrong: it counts the text, the data, the symbols and the relocations\n"
                                                + CountedLines.pair(ours.get(0), header)));
    }

    private static Optional<Row> inTable(String kind, List<String> ours, List<String> theirs) {
        List<String> surplus = new ArrayList<>(theirs);
        List<String> missing =
                ours.stream().filter(line -> !surplus.remove(line)).toList();
        if (missing.isEmpty() && surplus.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(differs(
                "wrong " + kind,
                "the " + kind + " table is wrong, in whatever order"
                        + missing.stream()
                                .limit(1)
                                .map(line -> "\nit lacks " + Wording.quote(line))
                                .collect(Collectors.joining())
                        + surplus.stream()
                                .limit(1)
                                .map(line -> "\nit should not have " + Wording.quote(line)
                                        + (ours.contains(line) ? " again" : ""))
                                .collect(Collectors.joining())));
    }

    private static Row differs(String kind, String detail) {
        return Row.of(ROUTE, Row.Status.DIFFERS, kind, detail);
    }
}
