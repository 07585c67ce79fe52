package workbench.tools.yaml;

import java.util.List;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import workbench.runtime.TextDecoder;

/** Mends what pasting and saving do to YAML, without moving any character. */
public final class YamlText {
    private static final int WIDE_SPACE = 0x3000;

    private YamlText() {}

    /** Bytes that are not UTF-8 become a character that the library takes, so that they are harmless in a comment. */
    static String readable(String text) {
        int[] characters = text.codePoints()
                .map(c -> c == TextDecoder.MALFORMED ? 0xFFFD : c)
                .toArray();
        return new String(characters, 0, characters.length);
    }

    public static boolean hasOddSpaces(String text) {
        return text.chars().anyMatch(YamlText::isOddSpace);
    }

    private static boolean isOddSpace(int c) {
        return c != ' ' && Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    /**
     * For a file that was pasted from a page or a PDF. Its odd spaces become plain ones where they indent and separate,
     * and stay as they are inside a value. The values are found by parsing the text with all of them made plain.
     */
    static String withPlainSpaces(String text, LoadSettings settings) {
        int[] written = text.codePoints().toArray();
        int[] mended = written.clone();
        boolean isIndenting = true;
        for (int at = 0; at < written.length; at++) {
            // After the indentation of a block of text, a wide space is its first character.
            boolean startsText = isIndenting
                    && written[at] == WIDE_SPACE
                    && at > 0
                    && mended[at - 1] == ' '
                    && written[at - 1] != WIDE_SPACE;
            mended[at] = isOddSpace(written[at]) && !startsText ? ' ' : written[at];
            isIndenting = mended[at] == '\n' || (isIndenting && mended[at] == ' ');
        }
        String plain = new String(mended, 0, mended.length);
        try {
            for (Event event : new Parse(settings).parseString(plain)) {
                if (event instanceof ScalarEvent value) {
                    restore(value, written, mended);
                }
            }
        } catch (YamlEngineException wrongAnyway) {
            return plain;
        }
        return new String(mended, 0, mended.length);
    }

    /** Puts back the spaces of one value, but for those that indent its later lines. */
    private static void restore(ScalarEvent value, int[] written, int[] mended) {
        int at = value.getStartMark().map(Mark::getIndex).orElse(0);
        int end = value.getEndMark().map(Mark::getIndex).orElse(0);
        List<String> lines = List.of(new String(mended, at, end - at).split("\n", -1));
        boolean isBlock = value.getScalarStyle() == ScalarStyle.LITERAL || value.getScalarStyle() == ScalarStyle.FOLDED;
        int blockIndent = lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .mapToInt(YamlText::indent)
                .min()
                .orElse(0);
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            int length = line.codePointCount(0, line.length());
            int kept = index == 0 ? (isBlock ? length : 0) : isBlock ? Math.min(blockIndent, length) : indent(line);
            System.arraycopy(written, at + kept, mended, at + kept, length - kept);
            at += length + 1;
        }
    }

    private static int indent(String line) {
        return (int) line.chars().takeWhile(c -> c == ' ').count();
    }
}
