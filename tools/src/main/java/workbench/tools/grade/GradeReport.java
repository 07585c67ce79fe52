package workbench.tools.grade;

import static workbench.tools.grade.ReportText.cell;
import static workbench.tools.grade.ReportText.harmless;
import static workbench.tools.grade.ReportText.plain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVPrinter;
import workbench.frontend.text.Wording;
import workbench.tools.Json;

/** Grades in each format. What a student has named or printed stays text in all of them. */
public record GradeReport(Assignment assignment, List<Grade> grades) {
    /** What {@code --format} takes. */
    public enum Format {
        TABLE,
        CSV,
        JSON,
        JUNIT,
        GRADESCOPE,
        GRADEBOOK
    }

    /** How a report in each format starts. */
    private static final Pattern START = Pattern.compile(
            "submission,score,max_score,|\\[\\{\"submission\":|\\{\"output_format\":|<\\?xml[^>]*><testsuites>"
                    + "|Student,ID,SIS User ID,SIS Login ID,Section,[^\n]*\nPoints Possible,"
                    + "|.* ([\\d.]+ / [\\d.]+|" + Grade.NOT_GRADED + ")\n");

    public static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    /** A line for each cause that has kept submissions from being graded, with the first of their names. */
    public List<String> troubles() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Grade grade : grades) {
            grade.troubles()
                    .forEach(cause -> names.computeIfAbsent(cause, key -> new ArrayList<>())
                            .add(grade.student().name()));
        }
        return names.entrySet().stream()
                .map(trouble -> {
                    int others = trouble.getValue().size() - 1;
                    return "`" + trouble.getValue().get(0) + "`"
                            + (others == 0 ? " is" : " and " + Wording.count(others, "other") + " are")
                            + " not graded: "
                            + trouble.getKey();
                })
                .toList();
    }

    /** What the reader of a report in some format should know, though every mark in it is right. */
    public List<String> warnings(Format format) {
        List<String> warnings = new ArrayList<>();
        long unknown = grades.stream()
                .filter(grade -> !grade.student().isLatenessKnown())
                .count();
        if (assignment.latePenalty().isPresent() && unknown > 0) {
            warnings.add("no `late-penalty` is taken from " + Wording.count(unknown, "submission")
                    + ", since only Canvas's download says which work is late");
        }
        if (format == Format.GRADEBOOK) {
            warnings.addAll(new Gradebook(assignment, grades).warnings());
        }
        return warnings;
    }

    public String in(Format format) {
        try {
            return switch (format) {
                case TABLE -> table();
                case CSV -> csv();
                case JSON -> Json.list(grades, (grade, json) -> write(grade, false, json));
                case JUNIT -> JunitReport.of(grades);
                case GRADEBOOK -> new Gradebook(assignment, grades).text();
                case GRADESCOPE -> Json.text(json -> write(grades.get(0), true, json));
            };
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("writing to memory cannot fail", e);
        }
    }

    private String table() {
        StringBuilder text = new StringBuilder();
        int width = grades.stream()
                .mapToInt(grade -> grade.student().name().length())
                .max()
                .orElse(1);
        for (Grade grade : grades) {
            text.append(String.format(
                    Locale.ROOT,
                    "%-" + Math.max(width, 1) + "s  %s\n",
                    Wording.harmless(grade.student().name()),
                    grade.score()
                            .map(score ->
                                    String.format(Locale.ROOT, "%6s / %s", plain(score), plain(assignment.points())))
                            .orElse(Grade.NOT_GRADED)));
            if (grade.latePenalty().signum() > 0) {
                text.append("  late: ").append(plain(grade.latePenalty())).append(" taken off\n");
            }
            failures(grade)
                    .forEach((mark, tests) -> text.append(mark.isGraded() ? "  failed " : "  could not grade ")
                            .append(Wording.harmless(tests))
                            .append('\n')
                            .append(harmless(mark.message()).indent(4)));
        }
        return text.toString();
    }

    /** Each mark but a full one once, with the names of the tests that got it. */
    private static Map<Task.Mark, String> failures(Grade grade) {
        return grade.results().stream()
                .filter(result -> !result.passed())
                .collect(Collectors.groupingBy(
                        Grade.Result::mark,
                        LinkedHashMap::new,
                        Collectors.mapping(result -> result.test().name(), Collectors.joining(", "))));
    }

    private String csv() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = ReportText.csv(text)) {
            csv.printRecord(Stream.of(
                            Stream.of("submission", "score", "max_score"),
                            assignment.tests().stream().map(test -> cell(test.name())),
                            assignment.latePenalty().stream().map(share -> "late_penalty"),
                            Stream.of("failures"))
                    .flatMap(cells -> cells));
            for (Grade grade : grades) {
                String failures = failures(grade).entrySet().stream()
                        .map(failure ->
                                failure.getValue() + ": " + failure.getKey().message())
                        .collect(Collectors.joining(" | "));
                csv.printRecord(Stream.of(
                                Stream.of(
                                        cell(grade.student().name()),
                                        plainOrNot(grade.score()),
                                        plain(assignment.points())),
                                grade.results().stream().map(result -> plainOrNot(result.score())),
                                assignment.latePenalty().stream().map(share -> plain(grade.latePenalty())),
                                Stream.of(cell(failures)))
                        .flatMap(cells -> cells));
            }
        }
        return text.toString();
    }

    private void write(Grade grade, boolean forGradescope, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (forGradescope) {
            json.writeStringField("output_format", "text");
            json.writeStringField("test_output_format", "text");
            json.writeStringField("test_name_format", "text");
            if (grade.score().isEmpty()) {
                json.writeStringField(
                        "output",
                        "This submission is " + Grade.NOT_GRADED
                                + ", through no fault of yours. Please tell the course staff.\n"
                                + harmless(String.join("\n", grade.troubles())));
            }
            writeScore(grade.score(), true, json);
        } else {
            json.writeStringField("submission", grade.student().name());
            writeScore(grade.score(), false, json);
            writeNumber("max_score", assignment.points(), json);
            json.writeStringField("status", grade.score().isPresent() ? "graded" : Grade.NOT_GRADED);
            json.writeStringField("student_id", grade.student().id());
            json.writeBooleanField("late", grade.student().isLate());
            writeNumber("late_penalty", grade.latePenalty(), json);
        }
        json.writeArrayFieldStart("tests");
        for (Grade.Result result : grade.results()) {
            json.writeStartObject();
            json.writeStringField("name", result.test().name());
            // Without a total, Gradescope would add up the tests that have a score.
            writeScore(
                    result.score()
                            .filter(score -> !forGradescope || grade.score().isPresent()),
                    forGradescope,
                    json);
            writeNumber("max_score", result.test().points(), json);
            if (result.mark().isGraded() || !forGradescope) {
                json.writeStringField("status", result.status());
            }
            json.writeStringField("output", harmless(result.mark().message()));
            json.writeStringField("visibility", result.test().visibility());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A score that is not known is null. Gradescope takes only a number there, so it gets nothing. */
    private static void writeScore(Optional<BigDecimal> score, boolean forGradescope, JsonGenerator json)
            throws IOException {
        if (score.isPresent()) {
            writeNumber("score", score.get(), json);
        } else if (!forGradescope) {
            json.writeNullField("score");
        }
    }

    private static void writeNumber(String field, BigDecimal number, JsonGenerator json) throws IOException {
        json.writeFieldName(field);
        json.writeNumber(plain(number));
    }

    private static String plainOrNot(Optional<BigDecimal> score) {
        return score.map(ReportText::plain).orElse(Grade.NOT_GRADED);
    }
}
