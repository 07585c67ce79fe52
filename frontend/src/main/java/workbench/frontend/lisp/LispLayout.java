package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Source;
import workbench.grammars.LispLexer;

/** Indents each line by the brackets around it. A body goes two columns in, and other arguments go under the first. */
final class LispLayout {
    private static final Set<String> WITH_BODY = Set.of("defun", "let", "while", "loop", "progn", "set");
    private static final int BODY = 2;

    /** A list that is open. */
    private static final class OpenList {
        final int line;
        int indent;
        int items;
        boolean alignsArguments;

        OpenList(int line, int column) {
            this.line = line;
            this.indent = column + 1;
        }
    }

    private final Source source;
    private final Deque<OpenList> open = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();

    /** How far the last line that was laid out has moved to the right. */
    private int shift;

    LispLayout(Source source) {
        this.source = source;
    }

    List<String> lines() {
        for (Token token : new LispLexer(source.characters()).getAllTokens()) {
            int line = source.line(token.getStartIndex());
            layOutThrough(line);
            note(token, line, source.column(token.getStartIndex()) - 1 + shift);
            // The spaces in a string that spans lines are a part of it.
            for (int last = source.line(token.getStopIndex()); line < last; line++) {
                String whole = source.lineText(line);
                lines.set(
                        line - 1,
                        lines.get(line - 1) + whole.substring(withoutEnd(whole).length()));
                lines.add(withoutEnd(source.lineText(line + 1)));
                shift = 0;
            }
        }
        layOutThrough(source.allLines());
        return lines;
    }

    private void layOutThrough(int last) {
        while (lines.size() < last) {
            String written = source.lineText(lines.size() + 1);
            String text = withoutEnd(written.replaceFirst("^\\h+", ""));
            int indent = open.isEmpty() ? 0 : open.element().indent;
            lines.add(text.isEmpty() ? "" : " ".repeat(indent) + text);
            shift = indent - (withoutEnd(written).length() - text.length());
        }
    }

    private static String withoutEnd(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == ' ' || line.charAt(end - 1) == '\t')) {
            end--;
        }
        return line.substring(0, end);
    }

    private void note(Token token, int line, int column) {
        if (token.getType() == LispLexer.CLOSE) {
            open.poll();
            return;
        }
        OpenList around = open.peek();
        if (around != null && around.items == 0 && token.getType() != LispLexer.OPEN) {
            // At the top, a list that starts with a name may be a definition without `defun`.
            around.alignsArguments =
                    !WITH_BODY.contains(token.getText()) && (open.size() > 1 || token.getType() != LispLexer.NAME);
            around.indent += BODY - 1;
        } else if (around != null && around.items == 1 && around.alignsArguments && around.line == line) {
            around.indent = column;
        }
        if (around != null) {
            around.items++;
        }
        if (token.getType() == LispLexer.OPEN) {
            open.push(new OpenList(line, column));
        }
    }
}
