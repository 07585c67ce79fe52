package workbench.frontend.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.frontend.text.Source;

/** A program as plain lines in one or more files. A cut that leaves a label without its line is for the caller to refuse. */
public record GeneratedFiles(List<List<String>> files) implements GeneratedProgram {
    @Override
    public String text() {
        return files.stream().map(GeneratedFiles::textOf).collect(Collectors.joining("\n"));
    }

    private static String textOf(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Several files are numbered as the courses number those of one test. */
    @Override
    public Source source(String stem, String extension) {
        return Source.joined(IntStream.range(0, files.size())
                .mapToObj(index ->
                        new Source(stem + (files.size() == 1 ? "" : "_" + index) + extension, textOf(files.get(index))))
                .toList());
    }

    @Override
    public int cutCount() {
        return cuts().size();
    }

    @Override
    public GeneratedProgram cut(int way) {
        return cuts().get(way);
    }

    /** Without a file, without all the lines that have a label in them, without one line, and without one line's label. */
    private List<GeneratedFiles> cuts() {
        List<GeneratedFiles> cuts = new ArrayList<>();
        for (int file = 0; file < files.size(); file++) {
            int dropped = file;
            cuts.add(edited((index, line) -> index.file == dropped ? "" : line));
        }
        for (String label : files.stream()
                .flatMap(List::stream)
                .map(line -> line.substring(0, line.indexOf('\t')))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList()) {
            cuts.add(edited((index, line) -> line.startsWith(label + "\t") || line.endsWith("\t" + label) ? "" : line));
            cuts.add(edited((index, line) -> line.endsWith("\t" + label) ? "" : line));
        }
        for (int file = 0; file < files.size(); file++) {
            for (int number = 0; number < files.get(file).size(); number++) {
                Index chosen = new Index(file, number);
                cuts.add(edited((index, line) -> index.equals(chosen) ? "" : line));
                cuts.add(edited((index, line) -> index.equals(chosen) ? line.substring(line.indexOf('\t')) : line));
            }
        }
        cuts.removeIf(cut -> cut.files.isEmpty() || cut.equals(this));
        return cuts;
    }

    private record Index(int file, int line) {}

    /** A line that becomes empty is left out, and so is a file. */
    private GeneratedFiles edited(BiFunction<Index, String, String> edit) {
        return new GeneratedFiles(IntStream.range(0, files.size())
                .mapToObj(file -> IntStream.range(0, files.get(file).size())
                        .mapToObj(line -> edit.apply(
                                new Index(file, line), files.get(file).get(line)))
                        .filter(line -> !line.isEmpty())
                        .toList())
                .filter(lines -> !lines.isEmpty())
                .toList());
    }

    @Override
    public Set<String> features() {
        return files.stream()
                .flatMap(List::stream)
                .map(line -> line.split("\t", -1)[1])
                .collect(Collectors.toSet());
    }
}
