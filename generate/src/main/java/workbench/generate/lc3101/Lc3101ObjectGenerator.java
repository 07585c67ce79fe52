package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.GeneratedFiles;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.ObjectModule;

/** Writes files that are full of labels, for an assembler of objects and for a linker. They need not run. */
final class Lc3101ObjectGenerator {
    /** Some of these start with others, which an assembler that compares too few characters takes for the same. */
    private static final List<String> GLOBALS =
            List.of("N4", "N45", "N", "Sum", "Sums", "Total", "Main", "Z9", "A", "Table1", "Table2", "Stack1");

    private static final List<String> LOCALS = List.of("a", "loop", "n4", "n45", "one", "done", "z", "stack");

    /** Courses stop at six objects. */
    private static final int MOST_FILES = 6;

    private final RandomChoices random;
    private final Lc3101Dialect dialect;
    private final Syllabus syllabus;
    private final InstructionSubset subset;
    private final List<Lc3101Op> ops;
    private final List<String> unused = new ArrayList<>(GLOBALS);

    /** A file's labels, one for each line and empty where it has none. */
    private record Outline(int textSize, List<String> labels) {
        List<String> defined() {
            return labels.stream().filter(label -> !label.isEmpty()).toList();
        }
    }

    Lc3101ObjectGenerator(RandomChoices random, Lc3101Dialect dialect, Syllabus syllabus, InstructionSubset subset) {
        this.random = random;
        this.dialect = dialect;
        this.syllabus = syllabus;
        this.subset = subset;
        this.ops = dialect.ops().stream().filter(op -> subset.covers(op.text())).toList();
    }

    /** Every third has an error that an assembler must catch, and they take turns. */
    GeneratedProgram oneFile() {
        List<String> lines = lines(outline(8), GLOBALS);
        String twice = random.word("twice Twice") + "\t.fill\t1\n";
        List<String> wrong = Lc3101Mistakes.inTurn(
                random,
                syllabus.errorsOr(AssemblyError.USUAL),
                List.of(
                        Map.entry(AssemblyError.UNDEFINED_LABEL, "\t" + random.word("lw sw") + "\t0\t1\tnosuch"),
                        Map.entry(AssemblyError.UNDEFINED_LABEL, "\tbeq\t0\t0\tAway"),
                        Map.entry(AssemblyError.DUPLICATE_LABEL, twice + twice),
                        Map.entry(
                                AssemblyError.OUT_OF_RANGE,
                                "\t" + random.word("lw sw beq") + "\t0\t1\t" + random.word("32768 -32769")),
                        Map.entry(AssemblyError.UNKNOWN_OPCODE, "\tsub\t1\t2\t3"),
                        Map.entry(AssemblyError.UNDEFINED_LABEL, "\t.fill\tnosuch")),
                dialect);
        wrong.stream()
                .filter(subset::covers)
                .forEach(line -> lines.add(line.contains(".fill") ? lines.size() : 0, line));
        if (Lc3101Writer.isLong(random)) {
            lengthen(lines);
        }
        return Lc3101Writer.asTyped(new GeneratedFiles(List.of(lines)), random);
    }

    /** Every fourth has an error that a linker must catch. */
    GeneratedProgram files() {
        boolean isLong = Lc3101Writer.isLong(random);
        List<Outline> outlines = IntStream.range(
                        0, !isLong && random.oneIn(8) ? random.between(1, MOST_FILES) : random.between(2, 3))
                .mapToObj(file -> outline(5))
                .toList();
        List<String> globals = outlines.stream()
                .flatMap(outline -> outline.defined().stream())
                .filter(ObjectModule::isGlobal)
                .toList();
        List<List<String>> files =
                outlines.stream().map(outline -> lines(outline, globals)).toList();
        if (isLong) {
            lengthen(random.pick(files));
        }
        List<String> last = files.get(files.size() - 1);
        switch (Math.floorMod(random.seed(), 16)) {
            case 0, 12 -> {
                files.get(0).add("Twice\t.fill\t" + random.word("1 Twice"));
                last.add(files.size() == 1 ? "\t.fill\tNosuch" : "Twice\t.fill\t2");
            }
            case 4 -> random.pick(files).add(ObjectModule.STACK + "\t.fill\t0");
            case 8 -> last.add("\t.fill\tNosuch");
            default -> {}
        }
        return new GeneratedFiles(files);
    }

    /** Puts a local and a global label beyond address 255 of a file, and has its text and its data refer to them. */
    private void lengthen(List<String> lines) {
        if (subset.covers("noop") && random.oneIn(2)) {
            lines.addAll(0, Collections.nCopies(Lc3101Writer.FILLER, "\tnoop"));
        } else {
            lines.addAll(Collections.nCopies(Lc3101Writer.FILLER, "\t.fill\t0"));
        }
        lines.addAll(
                0,
                Stream.of("\tlw\t0\t1\tfar", "\tsw\t0\t1\tFar")
                        .filter(subset::covers)
                        .toList());
        lines.addAll(List.of("far\t.fill\tFar", "Far\t.fill\tfar"));
    }

    private Outline outline(int most) {
        int textSize = random.oneIn(8) ? 0 : random.between(1, most);
        int size = textSize + (textSize > 0 && random.oneIn(8) ? 0 : random.between(1, most - 1));
        List<String> locals = new ArrayList<>(LOCALS);
        List<String> labels = new ArrayList<>();
        while (labels.size() < size) {
            List<String> names = random.oneIn(2) ? locals : unused;
            labels.add(names.isEmpty() || random.oneIn(3) ? "" : names.remove(random.below(names.size())));
        }
        return new Outline(textSize, labels);
    }

    private List<String> lines(Outline outline, List<String> globals) {
        List<String> lines = new ArrayList<>();
        for (String label : outline.labels) {
            lines.add(label + "\t"
                    + (lines.size() < outline.textSize
                            ? instruction(outline, globals)
                            : ".fill\t"
                                    + (random.oneIn(3)
                                            ? random.pick(List.of(0, 5, -1, 40_000, -40_000, Integer.MAX_VALUE))
                                            : label(outline, globals))));
        }
        return lines;
    }

    private String instruction(Outline outline, List<String> globals) {
        Lc3101Op access = random.oneIn(3) ? Lc3101Op.SW : Lc3101Op.LW;
        Lc3101Op op = random.oneIn(3) || !ops.contains(access) ? random.pick(ops) : access;
        String registers = "\t" + random.below(8) + "\t" + random.between(1, 7);
        boolean isNumber =
                random.oneIn(6) || (op == Lc3101Op.BEQ && outline.defined().isEmpty());
        return op.text()
                + switch (op.fields()) {
                    case NONE -> "";
                    case TWO_REGISTERS -> registers;
                    case THREE_REGISTERS -> registers + "\t" + random.between(1, 7);
                    case OFFSET ->
                        registers + "\t"
                                + (isNumber
                                        ? Integer.toString(random.between(-3, 9))
                                        : op == Lc3101Op.BEQ
                                                ? random.pick(outline.defined())
                                                : label(outline, globals));
                };
    }

    private String label(Outline outline, List<String> globals) {
        List<String> names = random.oneIn(3) ? globals : outline.defined();
        return names.isEmpty() || random.oneIn(8) ? ObjectModule.STACK : random.pick(names);
    }
}
