package workbench.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An assembly program as lines that refer to each other. When a line is cut, what referred to it refers to the next. */
public record GeneratedAssembly(List<Line> lines, Style style) implements GeneratedProgram {
    /** In a line's text, this stands for its target. */
    public static final String TARGET = "@";

    public static final int NO_TARGET = -1;

    /** A line, with the labels that it bears and the one that it refers to. */
    public record Line(List<Integer> labels, String text, int target) {}

    /** How a language writes its lines. */
    public interface Style {
        /** What refers to the line at an index. */
        String reference(int index, List<Line> lines);

        /** A whole line. It has a label only if something refers to it. */
        String line(String label, String text);

        default String header(int lineCount) {
            return "";
        }

        default String footer() {
            return "";
        }
    }

    /** For a language without labels, where a line is referred to by its index. */
    public record Numbered(boolean startsWithCount) implements Style {
        @Override
        public String reference(int index, List<Line> lines) {
            return Integer.toString(index);
        }

        @Override
        public String line(String label, String text) {
            return text;
        }

        @Override
        public String header(int lineCount) {
            return startsWithCount ? lineCount + "\n" : "";
        }
    }

    /** Collects lines. */
    public static final class Writer {
        private final List<Line> lines = new ArrayList<>();
        private final List<Integer> waiting = new ArrayList<>();
        private final List<Runnable> deferred = new ArrayList<>();
        private int labels;

        public int label() {
            return labels++;
        }

        /** Puts a label on the next line. */
        public int mark(int label) {
            waiting.add(label);
            return label;
        }

        public void add(String text) {
            add(text, NO_TARGET);
        }

        public void add(String text, int target) {
            lines.add(new Line(List.copyOf(waiting), text, target));
            waiting.clear();
        }

        /** Has lines written after all the others, and returns the label of the first. */
        public int atEnd(Runnable writing) {
            int label = label();
            deferred.add(() -> {
                mark(label);
                writing.run();
            });
            return label;
        }

        public GeneratedAssembly finish(Style style) {
            for (int i = 0; i < deferred.size(); i++) {
                deferred.get(i).run();
            }
            return new GeneratedAssembly(List.copyOf(lines), style);
        }
    }

    @Override
    public String text() {
        Map<Integer, Integer> indexes = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            for (int label : lines.get(index).labels) {
                indexes.put(label, index);
            }
        }
        IntUnaryOperator indexOf = label -> indexes.getOrDefault(label, lines.size() - 1);
        Set<Integer> referred = lines.stream()
                .filter(line -> line.target != NO_TARGET)
                .map(line -> indexOf.applyAsInt(line.target))
                .collect(Collectors.toSet());
        StringBuilder text = new StringBuilder(style.header(lines.size()));
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            text.append(style.line(
                            referred.contains(index) ? style.reference(index, lines) : "",
                            line.target == NO_TARGET
                                    ? line.text
                                    : line.text.replace(
                                            TARGET, style.reference(indexOf.applyAsInt(line.target), lines))))
                    .append('\n');
        }
        return text + style.footer();
    }

    @Override
    public Set<String> features() {
        return lines.stream().flatMap(line -> featuresOf(line.text)).collect(Collectors.toSet());
    }

    /** An instruction's words without their digits, which leaves its mnemonic, its addressing modes and its signs. */
    public static Stream<String> featuresOf(String instruction) {
        return Arrays.stream(instruction.replaceAll("\\d", "").split("[\\s,]+", -1))
                .filter(word -> !word.isEmpty());
    }

    @Override
    public int cutCount() {
        return ranges().size();
    }

    @Override
    public GeneratedProgram cut(int way) {
        return without(ranges().get(way));
    }

    @Override
    public GeneratedAssembly keeping(Predicate<String> statement) {
        GeneratedAssembly kept = this;
        for (int index = lines.size() - 1; index >= 0 && kept.lines.size() > 1; index--) {
            kept = statement.test(lines.get(index).text) ? kept : kept.without(index);
        }
        return kept;
    }

    public GeneratedAssembly without(int index) {
        return without(new int[] {index, index + 1});
    }

    private GeneratedAssembly without(int[] range) {
        List<Line> kept = new ArrayList<>(lines);
        if (range[1] < lines.size()) {
            Line next = lines.get(range[1]);
            kept.set(
                    range[1],
                    new Line(
                            lines.subList(range[0], range[1] + 1).stream()
                                    .flatMap(line -> line.labels.stream())
                                    .toList(),
                            next.text,
                            next.target));
        }
        kept.subList(range[0], range[1]).clear();
        return new GeneratedAssembly(kept, style);
    }

    /** Halves, quarters and so on. Short runs start at every line, since the parts of a loop only go together. */
    private List<int[]> ranges() {
        List<int[]> ranges = new ArrayList<>();
        for (int length = lines.size() / 2; length > 0; length = length > 8 ? length / 2 : length - 1) {
            for (int from = 0; from + length <= lines.size(); from += lines.size() <= 24 ? 1 : length) {
                ranges.add(new int[] {from, from + length});
            }
        }
        return ranges;
    }
}
