package workbench.frontend.acc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.TextDecoder;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Symbols;

/** Reads a JSON image. Each mistake is reported with its line and the address of its word. */
final class AccImageReader {
    private static final String WORD_FORM =
            "a word is {\"tag\": \"INSTRUCTION\", \"instr\": {\"op\": ..., \"arg\": {\"tag\": ..., \"val\": ...}}} or {\"tag\": \"BINARY\", \"val\": ...}";

    /** The parts of the library's messages that speak of its own settings and classes. */
    private static final String FOR_PROGRAMMERS =
            " \\(code [^)]*\\)|\\s*\\((for|not recognized) .*|, from `[^`]*`|[:,]? ?enable `.*";

    private static final AccWord WRONG = new AccWord.Data(0);

    private final Diagnostics diagnostics;
    private final Source source;
    private final boolean strict;
    private final List<AccWord> words = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    AccImageReader(Diagnostics diagnostics, boolean strict) {
        this.diagnostics = diagnostics;
        this.source = diagnostics.source();
        this.strict = strict;
    }

    AccImage read(int memorySize) {
        try (JsonParser parser = new JsonFactory().createParser(withPlainSpaces(source.text()))) {
            try {
                readList(parser);
            } catch (JsonProcessingException e) {
                malformed(e, parser);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new AccImage(words, new Symbols(Map.of(), lines), memorySize);
    }

    private void readList(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            diagnostics.error(
                    "bad-image",
                    character(parser.currentTokenLocation().getCharOffset()),
                    "an image is a JSON list of words",
                    "start it with `[`");
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            JsonNode word = JsonNode.read(parser);
            if (words.size() == AccMachine.INPUT_PORT) {
                wrong(word, AccLanguage.tooLong(), "");
                return;
            }
            words.add(word(word));
            lines.add(word.line());
        }
        if (parser.nextToken() != null) {
            diagnostics.error(
                    "bad-image",
                    character(parser.currentTokenLocation().getCharOffset()),
                    "there is more text after the image's closing `]`",
                    "");
        }
    }

    private void malformed(JsonProcessingException failure, JsonParser parser) {
        String where = "the word at address " + words.size();
        if (failure instanceof JsonEOFException || failure.getOriginalMessage().contains("end-of-input")) {
            int lastLine = Math.max(source.lineCount(), 1);
            diagnostics.error(
                    "bad-json",
                    source.lineSpan(lastLine),
                    "the file ends in the middle of the image, at " + where,
                    "a bracket or a quote is not closed; was the file cut short?");
            return;
        }
        long at = (failure.getLocation() == null ? parser.currentLocation() : failure.getLocation()).getCharOffset();
        int from = (int) Math.max(0, Math.min(at - 1, source.text().length()));
        String near =
                source.text().substring(from, Math.min(from + 2, source.text().length()));
        String cause = failure.getOriginalMessage().replaceAll(FOR_PROGRAMMERS, "");
        Span span = near.chars().allMatch(c -> c < 0x80)
                ? character(at)
                : new Span(source.offset(from), source.offset(from + 2));
        diagnostics.wrongText("bad-json", span, near, "this is not valid JSON, at " + where, cause);
    }

    private AccWord word(JsonNode word) {
        JsonNode tag = word.field("tag");
        String kind = tag == null ? "" : tag.text();
        JsonNode content = word.field(kind.equals("BINARY") ? "val" : "instr");
        if (!kind.equals("BINARY") && !kind.equals("INSTRUCTION")) {
            return wrong(tag == null ? word : tag, "its \"tag\" must be \"INSTRUCTION\" or \"BINARY\"", WORD_FORM);
        }
        if (content == null) {
            return wrong(word, "it lacks its \"" + (kind.equals("BINARY") ? "val" : "instr") + "\"", WORD_FORM);
        }
        return kind.equals("BINARY") ? data(content) : instruction(content);
    }

    private AccWord data(JsonNode value) {
        String text = value.text();
        if (value.isString() && text.codePointCount(0, text.length()) == 1) {
            boolean isMalformed = text.codePointAt(0) == TextDecoder.MALFORMED;
            return isMalformed
                    ? wrong(value, "its value is not in the UTF-8 encoding", "save the file as UTF-8")
                    : new AccWord.Data(text.codePointAt(0));
        }
        if (!value.isInteger() || !Literals.fitsWord(Literals.number(text))) {
            return wrong(
                    value,
                    Wording.quote(text) + " is not a data value",
                    "a value is a string of one character, or an integer of 32 bits");
        }
        if (strict && text.startsWith("-")) {
            return wrong(
                    value,
                    "the course's simulator does not load a negative value",
                    "write " + Integer.toUnsignedLong((int) Literals.number(text)));
        }
        return new AccWord.Data((int) Literals.number(text));
    }

    private AccWord instruction(JsonNode instruction) {
        JsonNode name = instruction.field("op");
        AccOp op = name == null ? null : AccOp.spelled(name.text()).orElse(null);
        if (name == null || op == null) {
            return name == null
                    ? wrong(instruction, "it lacks its \"op\"", WORD_FORM)
                    : wrong(
                            name,
                            "there is no instruction " + Wording.quote(name.text()),
                            diagnostics.suggest(name.text(), AccOp.spellings(), ""));
        }
        JsonNode argument = instruction.field("arg");
        if (argument == null) {
            boolean needsOperand = !op.modes().contains(AccMode.NONE) || (strict && op == AccOp.NOOP);
            return needsOperand
                    ? wrong(name, "`" + op.text() + "` lacks its \"arg\"", AccLanguage.operandHelp(op))
                    : new AccWord.Code(op, AccMode.NONE, 0);
        }
        JsonNode tag = argument.field("tag");
        JsonNode value = argument.field("val");
        if (tag == null || value == null) {
            return wrong(argument, "its \"arg\" needs a \"tag\" and a \"val\"", WORD_FORM);
        }
        AccMode mode = AccMode.tagged(tag.text()).orElse(null);
        if (mode == null || !op.modes().contains(mode) || (strict && !mode.tag().equals(tag.text()))) {
            return wrong(
                    tag,
                    "`" + op.text() + "` cannot take the operand " + Wording.quote(tag.text()),
                    AccLanguage.operandHelp(op));
        }
        if (!value.isInteger() || !AccWord.fitsOperand(Literals.number(value.text()))) {
            return wrong(
                    value,
                    Wording.quote(value.text()) + " is not an operand",
                    "an operand is an integer of 20 bits, -524288 to 524287");
        }
        return new AccWord.Code(op, mode, (int) Literals.number(value.text()));
    }

    private AccWord wrong(JsonNode node, String problem, String help) {
        // Finding an offset takes a pass over the text, which is not worth it for an error that will not be shown.
        int start = diagnostics.errorCount() < Diagnostics.MOST_SHOWN
                ? source.offset(node.start())
                : Integer.MAX_VALUE - Source.MOST_BYTES;
        diagnostics.error(
                "bad-word",
                new Span(start, start + node.end() - node.start()),
                "the word at address " + words.size() + " is wrong: " + problem,
                help);
        return WRONG;
    }

    private Span character(long index) {
        int offset = source.offset((int) index);
        return new Span(offset, offset + 1);
    }

    /** JSON knows no spaces but the plain ones, so a pasted one between tokens becomes plain. */
    private static String withPlainSpaces(String text) {
        char[] characters = text.toCharArray();
        boolean inString = false;
        boolean escaped = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            inString ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            if (!inString && c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF')) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}
