package workbench.tools.grade;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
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
        GRADESCOPE
    }

    public String in(Format format) {
        try {
            return switch (format) {
                case TABLE -> table();
                case CSV -> csv();
                case JSON -> Json.list(grades, (grade, json) -> write(grade, false, json));
                case JUNIT -> junit();
                case GRADESCOPE -> Json.text(json -> write(grades.get(0), true, json));
            };
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("writing to memory cannot fail", e);
        }
    }

    private String table() {
        StringBuilder text = new StringBuilder();
        int width = grades.stream()
                .mapToInt(grade -> grade.submission().length())
                .max()
                .orElse(1);
        for (Grade grade : grades) {
            text.append(String.format(
                    Locale.ROOT,
                    "%-" + Math.max(width, 1) + "s  %6s / %s\n",
                    Wording.harmless(grade.submission()),
                    plain(grade.score()),
                    plain(assignment.points())));
            failures(grade)
                    .forEach((message, tests) -> text.append("  failed ")
                            .append(Wording.harmless(tests))
                            .append('\n')
                            .append(harmless(message).indent(4)));
        }
        return text.toString();
    }

    /** Each message once, with the names of the tests that it failed. */
    private static Map<String, String> failures(Grade grade) {
        return grade.results().stream()
                .filter(result -> !result.passed())
                .collect(Collectors.groupingBy(
                        result -> result.mark().message(),
                        LinkedHashMap::new,
                        Collectors.mapping(result -> result.test().name(), Collectors.joining(", "))));
    }

    private String csv() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            csv.printRecord(Stream.of(
                            Stream.of("submission", "score", "max_score"),
                            assignment.tests().stream().map(test -> cell(test.name())),
                            Stream.of("failures"))
                    .flatMap(cells -> cells));
            for (Grade grade : grades) {
                String failures = failures(grade).entrySet().stream()
                        .map(failure -> failure.getValue() + ": " + failure.getKey())
                        .collect(Collectors.joining(" | "));
                csv.printRecord(Stream.of(
                                Stream.of(cell(grade.submission()), plain(grade.score()), plain(assignment.points())),
                                grade.results().stream().map(result -> plain(result.score())),
                                Stream.of(cell(failures)))
                        .flatMap(cells -> cells));
            }
        }
        return text.toString();
    }

    /**
     * A spreadsheet takes what starts with one of these signs for a formula, unless an apostrophe comes first. In some
     * countries it also starts a new cell at a semicolon or a tab.
     */
    private static String cell(String text) {
        return Wording.harmless(text.replace('\n', ' '))
                .replaceAll("(^|[;\t])(?=[\\s\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])", "$1'");
    }

    private void write(Grade grade, boolean forGradescope, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (forGradescope) {
            json.writeStringField("output_format", "text");
            json.writeStringField("test_output_format", "text");
            json.writeStringField("test_name_format", "text");
        } else {
            json.writeStringField("submission", grade.submission());
        }
        scores(grade.score(), forGradescope ? null : assignment.points(), json);
        json.writeArrayFieldStart("tests");
        for (Grade.Result result : grade.results()) {
            json.writeStartObject();
            json.writeStringField("name", result.test().name());
            scores(result.score(), result.test().points(), json);
            json.writeStringField("status", result.status());
            json.writeStringField("output", harmless(result.mark().message()));
            json.writeStringField("visibility", result.test().visibility());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void scores(BigDecimal score, @Nullable BigDecimal most, JsonGenerator json) throws IOException {
        json.writeFieldName("score");
        json.writeNumber(plain(score));
        if (most != null) {
            json.writeFieldName("max_score");
            json.writeNumber(plain(most));
        }
    }

    private String junit() throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("testsuites");
        for (Grade grade : grades) {
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", harmless(grade.submission()));
            xml.writeAttribute("tests", Integer.toString(grade.results().size()));
            xml.writeAttribute(
                    "failures",
                    Long.toString(grade.results().stream()
                            .filter(result -> !result.passed())
                            .count()));
            for (Grade.Result result : grade.results()) {
                testCase(grade, result, xml);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
        return text + "\n";
    }

    private static void testCase(Grade grade, Grade.Result result, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", harmless(grade.submission()));
        xml.writeAttribute("name", harmless(result.test().name()));
        if (!result.passed()) {
            xml.writeStartElement("failure");
            xml.writeAttribute(
                    "message",
                    harmless(result.mark().message()).lines().findFirst().orElse(""));
            xml.writeCharacters(harmless(result.mark().message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** Lines with no character that a terminal would obey or that XML cannot hold. */
    private static String harmless(String text) {
        return text.lines()
                .map(Wording::harmless)
                .collect(Collectors.joining("\n"))
                .replaceAll("[\uFFFE\uFFFF]", "\uFFFD");
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
