package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import workbench.frontend.text.Source;

/** Writes an object file that has each source line after its address and its bytes, in the columns of CS:APP's yas. */
final class Listing {
    /** The margin has room for ten bytes, and an address of four digits makes it a column wider. */
    private static final int MARGIN = 28;

    private static final int LEAST_DIGITS = 3;

    /** Where a line has left the assembler, and whether it has a label or a statement. */
    private record Row(long next, boolean hasAddress) {}

    /** Some bytes that a line has placed. */
    private record Stretch(int line, Layout.Block block, long start, long end) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();

    /** Notes some addresses of the line that is being read. */
    void place(Layout.Block block, long start, long end) {
        int line = rows.size() + 1;
        Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null && last.line == line && last.block.equals(block) && last.end == start) {
            stretches.set(stretches.size() - 1, new Stretch(line, block, last.start, end));
        } else {
            stretches.add(new Stretch(line, block, start, end));
        }
    }

    void endLine(long next, boolean hasAddress) {
        rows.add(new Row(next, hasAddress));
    }

    /** For a program without errors, once its words are written. */
    String text(Source source) {
        StringBuilder text = new StringBuilder();
        Row afterEnd = new Row(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).next, false);
        int lineCount = Math.max(source.allLines() - 1, rows.size());
        for (int line = 1, next = 0; line <= lineCount; line++) {
            int first = next;
            for (; next < stretches.size() && stretches.get(next).line == line; next++) {
                Stretch stretch = stretches.get(next);
                text.append(margin(stretch.start, true, bytes(stretch)));
                text.append(next == first ? source.lineText(line) : "").append('\n');
            }
            if (next == first) {
                Row row = line <= rows.size() ? rows.get(line - 1) : afterEnd;
                text.append(margin(row.next, row.hasAddress, ""))
                        .append(source.lineText(line))
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String bytes(Stretch stretch) {
        StringBuilder digits = new StringBuilder();
        for (long address = stretch.start; address < stretch.end; address++) {
            digits.append(HexFormat.of().toHexDigits((byte) stretch.block.wordAt(address)));
        }
        return digits.toString();
    }

    private static String margin(long address, boolean isShown, String bytes) {
        String digits = Long.toHexString(address);
        boolean isLong = digits.length() > LEAST_DIGITS;
        String start = isLong ? "0x" + digits + ":" : "0x" + "0".repeat(LEAST_DIGITS - digits.length()) + digits + ": ";
        String shown = isShown ? start + bytes : "";
        return shown + " ".repeat(Math.max(MARGIN + (isLong ? 1 : 0) - shown.length(), 1)) + "| ";
    }
}
