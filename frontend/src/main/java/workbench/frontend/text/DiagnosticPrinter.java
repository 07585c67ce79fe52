package workbench.frontend.text;

/** Shows diagnostics for a person: the message, the line as it was written with the place marked, and the help. */
public final class DiagnosticPrinter {
    private static final int WIDEST_EXCERPT = 120;
    private static final int TAB_STOP = 8;
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";

    private final boolean colour;

    public DiagnosticPrinter(boolean colour) {
        this.colour = colour;
    }

    public String print(Diagnostics diagnostics) {
        StringBuilder text = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics.shown()) {
            print(diagnostic, diagnostics.source(), text);
        }
        if (diagnostics.hiddenCount() > 0) {
            text.append("... and ").append(diagnostics.hiddenCount()).append(" more, not shown\n");
        }
        return text.toString();
    }

    private void print(Diagnostic diagnostic, Source source, StringBuilder text) {
        Span span = diagnostic.span();
        Span first = diagnostic.first();
        int line = source.line(span.start());
        String gutter = " "
                .repeat(Integer.toString(Math.max(
                                source.lineInFile(line),
                                first == null ? 0 : source.lineInFile(source.line(first.start()))))
                        .length());
        String tint = diagnostic.isError() ? RED : YELLOW;
        text.append(paint(tint, diagnostic.severity()))
                .append(": ")
                .append(Wording.harmless(diagnostic.message()))
                .append('\n');
        boolean isInOtherFile = first != null && !source.partAt(line).equals(source.partAt(source.line(first.start())));
        position(source, span, gutter, "--> ", text);
        if (first != null && !isInOtherFile) {
            excerpt(source, first, gutter, new Marker('-', BLUE, " first defined here"), text);
        }
        excerpt(source, span, gutter, new Marker('^', tint, ""), text);
        if (first != null && isInOtherFile) {
            position(source, first, gutter, "::: ", text);
            excerpt(source, first, gutter, new Marker('-', BLUE, " first defined here"), text);
        }
        if (!diagnostic.help().isEmpty()) {
            text.append(gutter)
                    .append(paint(BLUE, " = "))
                    .append("help: ")
                    .append(Wording.harmless(diagnostic.help()))
                    .append('\n');
        }
        text.append('\n');
    }

    private void position(Source source, Span span, String gutter, String arrow, StringBuilder text) {
        int line = source.line(span.start());
        text.append(gutter + paint(BLUE, arrow) + Wording.harmless(source.fileAt(line)) + ":" + source.lineInFile(line)
                + ":" + source.column(span.start()) + "\n");
        text.append(gutter).append(paint(BLUE, " |")).append('\n');
    }

    private record Marker(char stroke, String tint, String label) {}

    private void excerpt(Source source, Span span, String gutter, Marker marker, StringBuilder text) {
        int line = source.line(span.start());
        int[] characters = source.lineText(line).codePoints().toArray();
        int start = Math.min(source.column(span.start()) - 1, characters.length);
        int from = start < WIDEST_EXCERPT * 3 / 4 ? 0 : start - WIDEST_EXCERPT / 4;
        int to = Math.min(characters.length, from + WIDEST_EXCERPT);
        int end = Math.min(start + span.end() - span.start(), to);
        String lead = from > 0 ? "..." : "";
        int markStart = width(spaced(lead + new String(characters, from, start - from)));
        int markEnd = width(spaced(lead + new String(characters, from, end - from)));
        String shown = spaced(lead + new String(characters, from, to - from)) + (to < characters.length ? "..." : "");
        String number = Integer.toString(source.lineInFile(line));
        text.append(paint(BLUE, gutter.substring(number.length()) + number + " |"))
                .append((" " + shown).stripTrailing())
                .append('\n');
        text.append(gutter).append(paint(BLUE, " | ")).append(" ".repeat(markStart));
        text.append(paint(
                        marker.tint,
                        String.valueOf(marker.stroke).repeat(Math.max(markEnd - markStart, 1)) + marker.label))
                .append('\n');
    }

    /** Tabs become spaces, so that the marks line up whatever the terminal's tab stops. */
    private static String spaced(String line) {
        StringBuilder spaced = new StringBuilder();
        Wording.harmless(line)
                .codePoints()
                .forEach(c -> spaced.append(
                        c == '\t'
                                ? " ".repeat(TAB_STOP - width(spaced.toString()) % TAB_STOP)
                                : Character.toString(c)));
        return spaced.toString();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    private String paint(String code, String text) {
        return colour ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
