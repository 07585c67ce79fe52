package workbench.frontend.acc;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value with its place in the text, which Jackson's own tree does not keep. Lists are not looked into, since no
 * word of an image has one.
 *
 * @param start its first character's index in the text
 */
record JsonNode(JsonToken token, String text, Map<String, JsonNode> fields, int line, int start, int end) {
    /** Reads the value that the parser stands at. */
    static JsonNode read(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        int start = (int) parser.currentTokenLocation().getCharOffset();
        String text = parser.getText();
        int end = start + text.length() + (token == JsonToken.VALUE_STRING ? 2 : 0);
        Map<String, JsonNode> fields = new HashMap<>();
        if (token == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, read(parser));
            }
        } else {
            parser.skipChildren();
        }
        return new JsonNode(token, text, fields, line, start, end);
    }

    boolean isInteger() {
        return token == JsonToken.VALUE_NUMBER_INT;
    }

    boolean isString() {
        return token == JsonToken.VALUE_STRING;
    }

    /** A field that is there and is not null. */
    @Nullable
    JsonNode field(String name) {
        JsonNode field = fields.get(name);
        return field == null || field.token == JsonToken.VALUE_NULL ? null : field;
    }
}
