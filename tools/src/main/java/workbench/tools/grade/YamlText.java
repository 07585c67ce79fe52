package workbench.tools.grade;

import workbench.runtime.TextDecoder;

/** Mends what pasting and saving do to YAML, without moving any character. */
final class YamlText {
    private YamlText() {}

    /**
     * A non-breaking space outside quotes becomes a plain one. Bytes that are not UTF-8 become a character that the
     * library takes, so that they are harmless in a comment.
     */
    static String cleaned(String text) {
        StringBuilder cleaned = new StringBuilder();
        int quote = 0;
        int last = '\n';
        for (int c : text.codePoints().toArray()) {
            boolean opens = quote == 0 && (c == '"' || c == '\'') && !Character.isLetterOrDigit(last);
            quote = opens ? c : c == '\n' || (c == quote && last != '\\') ? 0 : quote;
            cleaned.appendCodePoint(
                    c == TextDecoder.MALFORMED ? 0xFFFD : quote == 0 && Character.isSpaceChar(c) ? ' ' : c);
            last = c;
        }
        return cleaned.toString();
    }
}
