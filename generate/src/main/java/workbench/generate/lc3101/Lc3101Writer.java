package workbench.generate.lc3101;

import java.util.List;
import java.util.stream.IntStream;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.generate.Restyled;

/** Collects the lines of a generated program. */
final class Lc3101Writer {
    /** With this many more words, addresses pass 255, and a linked program stays within the courses' 300 words. */
    static final int FILLER = 258;

    private static final GeneratedAssembly.Style STYLE = new GeneratedAssembly.Style() {
        @Override
        public String reference(int index, List<GeneratedAssembly.Line> lines) {
            String text = lines.get(index).text();
            return text.startsWith("\t")
                    ? (index % 3 == 0 ? "Lbl" : "a") + index
                    : text.substring(0, text.indexOf('\t'));
        }

        @Override
        public String line(String label, String text) {
            return text.startsWith("\t") ? label + text : text;
        }
    };

    final GeneratedAssembly.Writer lines = new GeneratedAssembly.Writer();

    /** The label of a new word of data. */
    int word(int number) {
        return lines.atEnd(() -> lines.add("\t.fill\t" + number));
    }

    /** The label of a new word that holds a label's address. */
    int address(int target) {
        return lines.atEnd(() -> lines.add("\t.fill\t" + GeneratedAssembly.TARGET, target));
    }

    void add(String op, int a, int b, int last) {
        lines.add("\t" + op + "\t" + a + "\t" + b + "\t" + last);
    }

    void refer(String op, int a, int b, int label) {
        lines.add("\t" + op + "\t" + a + "\t" + b + "\t" + GeneratedAssembly.TARGET, label);
    }

    GeneratedAssembly finish() {
        return lines.finish(STYLE);
    }

    /** A branch over so many words that its offset, and every address after it, needs more than a byte. */
    void longBranch() {
        int after = lines.label();
        refer("beq", 0, 0, after);
        IntStream.range(0, FILLER).forEach(i -> lines.add("\tnoop"));
        lines.mark(after);
    }

    /** Stores a register far beyond the program, by an offset alone, and loads it back. */
    void farWord(RandomChoices random, int from, int to) {
        int offset = random.pick(List.of(1024, 4097, (int) Short.MAX_VALUE));
        add("sw", 0, from, offset);
        add("lw", 0, to, offset);
    }

    /** Whether it is a long program's turn. Those seeds have no error, which would hide all else. */
    static boolean isLong(RandomChoices random) {
        return Math.floorMod(random.seed(), 6) == 5;
    }

    /** The courses' parsers take any blanks between fields and any text after them, but no empty line. */
    static GeneratedProgram asTyped(GeneratedProgram program, RandomChoices random) {
        return new Restyled(
                program,
                random.swarm(List.of(
                        Restyled.Habit.trailingComments(random, random.pick(List.of("", "", "# ", "; ", "//"))),
                        Restyled.Habit.spacesForTabs(random),
                        Restyled.Habit.trailingBlanks(random))));
    }
}
