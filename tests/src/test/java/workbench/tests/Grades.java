package workbench.tests;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** What {@code grade} has made of some submissions. */
record Grades(Cli.Result result) {
    static final String RIGHT = "\tlw\t0\t1\tn\n\thalt\nn\t.fill\t42\n";
    static final String WRONG = RIGHT.replace("42", "41");
    static final String ANSWER_TEST = "lang: lc3101\nfile: answer.as\ntests:\n  - expect: {reg1: 42}\n";

    static Grades of(Path folder, String assignment, Object... arguments) {
        return new Grades(
                Cli.run("grade", Cli.write(folder, "a.yml", assignment), List.of(arguments), "--format", "csv"));
    }

    /** Each row as its name and its score. */
    List<String> rows() {
        return records().map(row -> row.get(0) + ": " + row.get(1)).toList();
    }

    List<String> scores() {
        return records().map(row -> row.get(1)).toList();
    }

    private Stream<CSVRecord> records() {
        try {
            return CSVFormat.DEFAULT.parse(new StringReader(result.out())).getRecords().stream()
                    .skip(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
