package workbench.tools;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;

/** The list that {@code check --json} prints. */
public final class DiagnosticsJson {
    private DiagnosticsJson() {}

    public static void write(List<Diagnostics> files, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Diagnostics file : files) {
            for (Diagnostic diagnostic : file.shown()) {
                write(diagnostic, file.source(), json);
            }
        }
        json.writeEndArray();
    }

    private static void write(Diagnostic diagnostic, Source source, JsonGenerator json) throws IOException {
        Span span = diagnostic.span();
        json.writeStartObject();
        json.writeStringField("file", source.fileAt(source.line(span.start())));
        json.writeNumberField("line", source.lineInFile(source.line(span.start())));
        json.writeNumberField("column", source.column(span.start()));
        json.writeNumberField("endLine", source.lineInFile(source.line(span.end())));
        json.writeNumberField("endColumn", source.column(span.end()));
        json.writeStringField("severity", diagnostic.severity());
        json.writeStringField("code", diagnostic.code());
        json.writeStringField("message", diagnostic.message());
        json.writeStringField("help", diagnostic.help());
        json.writeEndObject();
    }
}
