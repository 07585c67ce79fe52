package workbench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        GeneratedFiles cut = edited(cuts().get(way));
        return cut.files.isEmpty() ? this : cut;
    }

    /** Without a file, without all the lines that have a label in them, without some lines, and without one line's label. */
    private List<Edit> cuts() {
        List<Edit> cuts = new ArrayList<>();
        for (int file = 0; file < files.size(); file++) {
            cuts.add(without(file, 0, files.get(file).size()));
        }
        for (String label : files.stream()
                .flatMap(List::stream)
                .map(line -> line.substring(0, line.indexOf('\t')))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList()) {
            cuts.add((file, number, line) -> line.startsWith(label + "\t") || line.endsWith("\t" + label) ? "" : line);
            cuts.add((file, number, line) -> line.endsWith("\t" + label) ? "" : line);
        }
        for (int file = 0; file < files.size(); file++) {
            List<String> lines = files.get(file);
            for (int start = 0, end = 0; start < lines.size(); start = end) {
                while (end < lines.size() && lines.get(end).equals(lines.get(start))) {
                    end++;
                }
                // A run of equal lines only makes its file long, so it is cut by halves.
                for (int count = end - start; count > 0; count /= 2) {
                    cuts.add(without(file, start, start + count));
                }
                cuts.add(withoutLabel(file, start));
            }
        }
        return cuts;
    }

    private interface Edit {
        String apply(int file, int number, String line);
    }

    private static Edit without(int inFile, int from, int to) {
        return (file, number, line) -> file == inFile && number >= from && number < to ? "" : line;
    }

    private static Edit withoutLabel(int inFile, int at) {
        return (file, number, line) -> file == inFile && number == at ? line.substring(line.indexOf('\t')) : line;
    }

    /** A line that becomes empty is left out, and so is a file. */
    private GeneratedFiles edited(Edit edit) {
        return new GeneratedFiles(IntStream.range(0, files.size())
                .mapToObj(file -> IntStream.range(0, files.get(file).size())
                        .mapToObj(line -> edit.apply(file, line, files.get(file).get(line)))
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
