package workbench.tools.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's text with the way in which it was saved, so that a new text can be saved in the same way. */
public record SavedText(String text, Charset charset, boolean hasMark, String lineEnd) {
    private static final String MARK = "\uFEFF";

    /** Bytes of an unknown encoding are taken one by one, which gives each of them back as it was. */
    public static SavedText of(byte[] bytes) {
        int first = bytes.length < 2 ? 0 : (Byte.toUnsignedInt(bytes[0]) << Byte.SIZE) | Byte.toUnsignedInt(bytes[1]);
        Charset charset =
                first == 0xFFFE ? StandardCharsets.UTF_16LE : first == 0xFEFF ? StandardCharsets.UTF_16BE : UTF_8;
        if (!Arrays.equals(new String(bytes, charset).getBytes(charset), bytes)) {
            charset = StandardCharsets.ISO_8859_1;
        }
        String whole = new String(bytes, charset);
        Matcher lineEnd = Pattern.compile("\r\n?|\n").matcher(whole);
        return new SavedText(
                whole.substring(whole.startsWith(MARK) ? 1 : 0).replaceAll("\r\n?", "\n"),
                charset,
                whole.startsWith(MARK),
                lineEnd.find() ? lineEnd.group() : "\n");
    }

    /** The last line gets its end if it has none. */
    public byte[] bytesOf(List<String> lines) {
        return ((hasMark ? MARK : "")
                        + String.join(lineEnd, lines)
                        + (lines.get(lines.size() - 1).isEmpty() ? "" : lineEnd))
                .getBytes(charset);
    }
}
