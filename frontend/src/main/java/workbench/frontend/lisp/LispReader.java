package workbench.frontend.lisp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import workbench.frontend.HeapRoom;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;

/** Cuts the text into top-level forms by counting brackets, and has the grammar parse each. */
final class LispReader {
    private static final int DEEPEST_NESTING = 2000;

    /** With its part of the parse tree, which is kept until the end of its top-level form. */
    private static final int BYTES_FOR_A_TOKEN = 160;

    /** With this many atoms outside all brackets a file is not Lisp, and reading on would only fill the heap. */
    private static final int MOST_STRAY_ATOMS = 100_000;

    private final Diagnostics diagnostics;
    private final LispParser parser = new LispParser(null);
    private final Syntax syntax;
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Datum> forms = new ArrayList<>();

    LispReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.syntax = new Syntax(parser, diagnostics, "form");
    }

    /** Whether a text ends inside a bracket or a string. */
    static boolean isUnfinished(String text) {
        int depth = 0;
        for (Token token : new LispLexer(CharStreams.fromString(text)).getAllTokens()) {
            depth = token.getType() == LispLexer.OPEN_STRING ? 1 : Math.max(depth + nesting(token), 0);
        }
        return depth > 0;
    }

    List<Datum> read() {
        LispLexer lexer = new LispLexer(diagnostics.source().characters());
        List<Token> form = new ArrayList<>();
        int depth = 0;
        int strayAtoms = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (depth == 0 && token.getType() != LispLexer.OPEN && ++strayAtoms > MOST_STRAY_ATOMS) {
                diagnostics.error(
                        "bare-atom", Span.of(token), "too much of this file is outside brackets to read on", "");
                return forms;
            }
            depth = take(token, form, depth);
            if (depth > DEEPEST_NESTING) {
                diagnostics.error(
                        "too-deep",
                        Span.of(token),
                        "brackets are nested more than " + DEEPEST_NESTING + " deep here",
                        "that is the limit; move inner parts into functions");
                return new ArrayList<>();
            }
        }
        if (!form.isEmpty()) {
            recover(form);
        }
        return forms;
    }

    /** Adds a token to the form being read, finishes the form if it is whole, and returns the new depth. */
    private int take(Token token, List<Token> form, int depth) {
        if (token.getType() == LispLexer.CLOSE && depth == 0) {
            diagnostics.error(
                    "extra-bracket",
                    Span.of(token),
                    "this `)` closes nothing",
                    "remove it, or add the `(` that it belongs to");
            return 0;
        }
        form.add(token);
        HeapRoom.require((long) form.size() * BYTES_FOR_A_TOKEN);
        int deeper = depth + nesting(token);
        if (deeper == 0) {
            LispParser.TopLevelContext parsed = syntax.parse(form, parser::topLevel, "");
            if (parsed != null) {
                forms.add(new DatumBuilder(diagnostics, spellings).visit(parsed.datum()));
            }
            form.clear();
        }
        return deeper;
    }

    /**
     * An unclosed form has swallowed the rest of the file. A bracket in column 0 most likely starts the next form, so
     * reading goes on there, and later mistakes are found in the same pass.
     */
    private void recover(List<Token> rest) {
        List<Token> form = new ArrayList<>();
        int depth = 0;
        for (Token token : rest) {
            if (depth > 0 && token.getType() == LispLexer.OPEN && token.getCharPositionInLine() == 0) {
                broken(form);
                depth = 0;
            }
            depth = take(token, form, depth);
        }
        if (!form.isEmpty()) {
            broken(form);
        }
    }

    private void broken(List<Token> form) {
        Deque<Token> open = new ArrayDeque<>();
        List<Datum> atoms = new ArrayList<>();
        Token quote = null;
        for (Token token : form) {
            if (token.getType() == LispLexer.OPEN) {
                open.push(token);
            } else if (token.getType() == LispLexer.CLOSE) {
                open.pop();
            } else if (token.getType() == LispLexer.NAME) {
                atoms.add(DatumBuilder.atom(Datum.Kind.NAME, token));
            } else if (quote == null && isRunawayString(token, form)) {
                quote = token;
            }
        }
        if (quote != null) {
            DatumBuilder.unclosedString(quote, diagnostics);
        } else {
            diagnostics.error(
                    "unclosed-bracket",
                    Span.of(open.element()),
                    "this `(` is never closed",
                    "the form lacks " + (open.size() == 1 ? "one `)`" : open.size() + " `)`"));
        }
        forms.add(new Datum(
                Datum.Kind.BROKEN,
                quote == null ? "" : "\"",
                atoms,
                form.get(0).getStartIndex(),
                form.get(0).getStopIndex() + 1));
        form.clear();
    }

    /** When a quote is missing, each later quote pairs with the wrong one. The first string to cross a line is the cause. */
    private static boolean isRunawayString(Token token, List<Token> form) {
        return form.get(form.size() - 1).getType() == LispLexer.OPEN_STRING
                && (token.getType() == LispLexer.OPEN_STRING
                        || (token.getType() == LispLexer.STRING
                                && token.getText().contains("\n")));
    }

    private static int nesting(Token token) {
        return token.getType() == LispLexer.OPEN ? 1 : token.getType() == LispLexer.CLOSE ? -1 : 0;
    }
}
