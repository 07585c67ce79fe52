package workbench.tools.grade;

import static workbench.tools.grade.ReportText.harmless;

import java.io.StringWriter;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Grades as Jenkins reads them: a test suite for each submission. */
final class JunitReport {
    private JunitReport() {}

    static String of(List<Grade> grades) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("testsuites");
        for (Grade grade : grades) {
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", harmless(grade.student().name()));
            xml.writeAttribute("tests", Integer.toString(grade.results().size()));
            xml.writeAttribute("failures", count(grade, result -> result.mark().isGraded() && !result.passed()));
            xml.writeAttribute("errors", count(grade, result -> !result.mark().isGraded()));
            xml.writeAttribute("skipped", "0");
            for (Grade.Result result : grade.results()) {
                testCase(grade, result, xml);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
        return text + "\n";
    }

    private static String count(Grade grade, Predicate<Grade.Result> counts) {
        return Long.toString(grade.results().stream().filter(counts).count());
    }

    private static void testCase(Grade grade, Grade.Result result, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", harmless(grade.student().name()));
        xml.writeAttribute("name", harmless(result.test().name()));
        if (!result.passed()) {
            xml.writeStartElement(result.mark().isGraded() ? "failure" : "error");
            xml.writeAttribute("type", result.status());
            xml.writeAttribute(
                    "message",
                    harmless(result.mark().message()).lines().findFirst().orElse(""));
            xml.writeCharacters(harmless(result.mark().message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
