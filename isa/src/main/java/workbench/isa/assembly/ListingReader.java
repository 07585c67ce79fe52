package workbench.isa.assembly;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.OptionalLong;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Lexicon;

/** Loads a {@link Listing}: the bytes of each line that starts with an address. All else in it is for people. */
final class ListingReader {
    private static final String PREFIX = "0x";

    private final Assembly assembly;
    private final Diagnostics diagnostics;

    ListingReader(Assembly assembly) {
        this.assembly = assembly;
        this.diagnostics = assembly.diagnostics;
    }

    /** Whether the first line with anything in its margin has an address there. */
    static boolean recognises(Source source) {
        for (int line = 1; line <= source.allLines(); line++) {
            String text = source.lineText(line).strip();
            if (!text.isEmpty() && !text.startsWith("|")) {
                return addressOf(text).isPresent() && text.contains("|");
            }
        }
        return false;
    }

    static OptionalInt addressOf(String line) {
        String text = line.strip();
        int colon = text.indexOf(':');
        OptionalLong address = hasPrefix(text) && colon >= 0
                ? Lexicon.digits(text.substring(PREFIX.length(), colon).strip(), 16)
                : OptionalLong.empty();
        return address.isPresent() && address.getAsLong() >>> Integer.SIZE == 0
                ? OptionalInt.of((int) address.getAsLong())
                : OptionalInt.empty();
    }

    private static boolean hasPrefix(String text) {
        return text.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    Assembled read() {
        Source source = diagnostics.source();
        boolean hasAddress = false;
        int lineCount = source.lineCount();
        for (int line = 1; line <= lineCount; line++) {
            String text = source.lineText(line).strip();
            if (hasPrefix(text)) {
                hasAddress = true;
                load(text, line, source.lineSpan(line));
            }
        }
        if (!hasAddress) {
            diagnostics.error(
                    "bad-word",
                    new Span(0, 0),
                    "no line of this listing starts with an address",
                    "`workbench assemble` makes a listing from a source file");
        }
        Assembled program = assembly.finish();
        return new Assembled(
                program.sections(),
                program.entry(),
                program.end(),
                program.symbols().withInstructions(null),
                source.text());
    }

    private void load(String text, int line, Span span) {
        OptionalInt address = addressOf(text);
        if (address.isEmpty()) {
            diagnostics.error(
                    "bad-word", span, "expected an address and a colon", "a line looks like `0x014: 6020 | ...`");
            return;
        }
        int[] bytes = leadingBytes(text.substring(text.indexOf(':') + 1).strip());
        Layout layout = assembly.layout;
        if (bytes.length > 0) {
            if (address.getAsInt() != layout.address()) {
                layout.moveTo(Integer.toUnsignedLong(address.getAsInt()), span);
            }
            assembly.add(new Emission.Text(bytes, layout.block(), layout.reserve(bytes.length, line, span)));
        }
    }

    private static int[] leadingBytes(String text) {
        int[] bytes = new int[text.length() / 2];
        for (int count = 0; count < bytes.length; count++) {
            OptionalLong pair = Lexicon.digits(text.substring(2 * count, 2 * count + 2), 16);
            if (pair.isEmpty()) {
                return Arrays.copyOf(bytes, count);
            }
            bytes[count] = (int) pair.getAsLong();
        }
        return bytes;
    }
}
