package workbench.tools;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Makes JSON text with a generator of Jackson's, which starts far sooner than its object mapper. */
public final class Json {
    /** Writes one value. */
    public interface Content<E extends Exception> {
        void write(JsonGenerator json) throws IOException, E;
    }

    private Json() {}

    /** The value on one line, with its newline. */
    public static <E extends Exception> String text(Content<E> content) throws E {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            content.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Writes one item of a list. */
    public interface Item<T> {
        void write(T item, JsonGenerator json) throws IOException;
    }

    public static <T> String list(List<T> items, Item<T> writer) {
        return text(json -> {
            json.writeStartArray();
            for (T item : items) {
                writer.write(item, json);
            }
            json.writeEndArray();
        });
    }
}
