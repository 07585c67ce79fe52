package workbench.tools.lc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.course.LcProjects;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.generate.Generator;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.ObjectModule;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.LineDifference;
import workbench.tools.diff.Rejection;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;

/** Gives someone's linker our objects of a program's files, and compares its words, or its exit status for files that do not link. */
record LinkerCheck(Tool tool, Criteria criteria) implements Check {
    private static final String ROUTE = "linker";
    private static final Rejection REJECTION =
            new Rejection(ROUTE, Set.of("duplicate-global", "stack-defined", "undefined-global"), false);
    private static final int MOST_OBJECTS = 6;

    @Override
    public Purpose purpose() {
        return Purpose.ASSEMBLER;
    }

    @Override
    public Generator generator(RegisteredLanguage language) throws CommandException {
        if (!tool.command().mentions(ToolCommand.IN)) {
            throw CommandException.misuse(
                    "a linker takes several files, so its command needs {in}, as in './linker {in} {out}'");
        }
        return Project.generators(language).forLinker();
    }

    private static LcProjects projects(Sample sample) {
        return sample.language().definition().offer(LcProjects.class).orElseThrow();
    }

    /** Nothing if a file does not assemble. */
    private static Optional<List<ObjectModule>> objects(Sample sample) {
        List<ObjectModule> objects = new ArrayList<>();
        for (Source.Part part : sample.source().parts()) {
            Diagnostics diagnostics = new Diagnostics(part.file());
            objects.add(projects(sample).object(diagnostics, false));
            if (diagnostics.hasErrors()) {
                return Optional.empty();
            }
        }
        return Optional.of(objects);
    }

    @Override
    public Diagnostics diagnose(Sample sample) {
        Diagnostics diagnostics = new Diagnostics(sample.source());
        projects(sample).link(diagnostics, false);
        return diagnostics;
    }

    @Override
    public boolean canJudge(Sample sample) {
        return objects(sample).isPresent();
    }

    @Override
    public boolean accepts(Sample sample) {
        return canJudge(sample) && departure(sample).isEmpty();
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return sample.source().parts().size() > MOST_OBJECTS
                ? Optional.of("has more than " + MOST_OBJECTS + " files")
                : REJECTION.departure(diagnose(sample));
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        Optional<List<ObjectModule>> objects = objects(sample);
        if (objects.isEmpty()) {
            return Optional.empty();
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        objects.get()
                .forEach(object -> files.put(
                        "program_" + files.size() + ".obj",
                        object.file(criteria.hex()).getBytes(UTF_8)));
        Diagnostics diagnostics = new Diagnostics(sample.source());
        Lc3101Image image = projects(sample).link(diagnostics, false);
        String words = image.objectFile(criteria.hex()).orElseThrow();
        long start = System.nanoTime();
        Tool.Result result = tool.run(ROUTE, new Tool.Job(files, "program.mc", new byte[0], words.length()));
        Row row = result.trouble()
                .orElseGet(() -> diagnostics.hasErrors()
                        ? REJECTION.verdict(diagnostics, result)
                        : result.status() != 0 || result.product().isEmpty()
                                ? result.wronglyRefused(ROUTE, "output file")
                                : LineDifference.find(words, result.product().get())
                                        .map(difference -> differing(
                                                difference,
                                                (int) words.chars()
                                                        .limit(difference.offset())
                                                        .filter(c -> c == '\n')
                                                        .count(),
                                                image,
                                                objects.get(),
                                                sample.source()))
                                        .orElse(Row.of(ROUTE, Row.Status.AGREES, "linked", "")));
        return Rejection.comparison(diagnostics, "linked", criteria.excusing(row, () -> departure(sample)), start);
    }

    private static Row differing(
            LineDifference difference, int address, Lc3101Image image, List<ObjectModule> objects, Source source) {
        int line = image.symbols().line(address);
        String detail = "the word at address " + address
                + (difference.isFormat() ? " is not in the course's format" : " is wrong")
                + (line == 0
                        ? ""
                        : "\n" + source.fileAt(line) + ":" + source.lineInFile(line) + ": "
                                + source.lineText(line).strip())
                + "\n" + difference.pair();
        int text = 0;
        int data = objects.stream().mapToInt(object -> object.text().size()).sum();
        for (ObjectModule object : difference.isFormat() ? List.<ObjectModule>of() : objects) {
            for (ObjectModule.Relocation relocation : object.relocations()) {
                if ((relocation.isInData() ? data : text) + relocation.place() == address) {
                    int target = image.words().get(address) & 0xFFFF;
                    return Row.of(
                            ROUTE,
                            Row.Status.DIFFERS,
                            "wrong relocation",
                            detail + "\nthis is the relocation `" + relocation.line() + "`, whose address is " + target
                                    + ": " + reason(relocation, object, text, data));
                }
            }
            text += object.text().size();
            data += object.data().size();
        }
        return Row.of(
                ROUTE,
                Row.Status.DIFFERS,
                difference.kind(),
                detail
                        + (line == 0 || difference.isFormat()
                                ? ""
                                : "\nno relocation names this word; all the texts come first, and then all the data"));
    }

    private static String reason(ObjectModule.Relocation relocation, ObjectModule object, int text, int data) {
        if (ObjectModule.isGlobal(relocation.label())) {
            return (relocation.label().equals(ObjectModule.STACK)
                            ? "the number of words in the output"
                            : "where the global's section now starts, plus its place")
                    + "; it replaces " + (relocation.isInData() ? "the word" : "the low 16 bits");
        }
        int old = object.addressIn(relocation);
        boolean isInText = old < object.text().size();
        return "the local is word "
                + (isInText
                        ? old + " of its file's text, which now starts at " + text
                        : old - object.text().size() + " of its file's data, which now starts at " + data);
    }
}
