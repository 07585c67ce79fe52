package workbench.ide.lsp;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;

/**
 * Converts between offsets in a program, which count code points, and positions in one of its files, which count UTF-16 units.
 *
 * @param firstColumn the column at which the file's first line starts
 */
record Positions(String uri, Source.Part part, int firstColumn) {

    int offset(Position position) {
        Source file = part.file();
        int line = (int) Math.max(Math.min(position.getLine() + 1L, file.allLines()), 1);
        String text = file.lineText(line);
        int units = position.getLine() >= file.allLines()
                ? text.length()
                : position.getCharacter() - (line == 1 ? firstColumn : 0);
        return part.offset()
                + file.lineStart(line)
                + text.codePointCount(0, Math.max(Math.min(units, text.length()), 0));
    }

    Position position(int offset) {
        Source file = part.file();
        int line = file.line(Math.max(offset - part.offset(), 0));
        int points = Math.max(Math.min(offset - part.offset() - file.lineStart(line), length(line)), 0);
        return new Position(
                line - 1, file.lineText(line).offsetByCodePoints(0, points) + (line == 1 ? firstColumn : 0));
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    /** The part of a span in each of its lines, unless that is empty. */
    List<Range> rangesByLine(Span span) {
        Range whole = range(span);
        int first = whole.getStart().getLine();
        int last = whole.getEnd().getLine();
        return IntStream.rangeClosed(first, last)
                .mapToObj(index -> new Range(
                        index == first ? whole.getStart() : new Position(index, 0),
                        index == last ? whole.getEnd() : line(index + 1).getEnd()))
                .filter(range -> !range.getStart().equals(range.getEnd()))
                .toList();
    }

    /** A whole line of the file, without its end. */
    Range line(int line) {
        int start = part.offset() + part.file().lineStart(line);
        return range(new Span(start, start + length(line)));
    }

    private int length(int line) {
        String text = part.file().lineText(line);
        return text.codePointCount(0, text.length());
    }
}
