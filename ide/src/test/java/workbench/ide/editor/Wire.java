package workbench.ide.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** Collects what an editor sends, and gives it all to a server. */
public final class Wire {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    public void raw(String text) {
        sent.writeBytes(text.getBytes(UTF_8));
    }

    public void frame(String json) {
        raw("Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json);
    }

    /** All that a server writes must be messages, and none may show a Java exception. */
    public List<JsonObject> replies(BiConsumer<InputStream, OutputStream> server) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        server.accept(new ByteArrayInputStream(sent.toByteArray()), out);
        assertThat(out.toString(UTF_8)).startsWith("Content-Length: ").doesNotContain("java.", "Internal error");
        return Arrays.stream(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n", -1))
                .skip(1)
                .map(json -> JsonParser.parseString(json).getAsJsonObject())
                .toList();
    }

    /** JSON that is written with single quotes. */
    public static String json(String text) {
        return text.replace('\'', '"');
    }
}
