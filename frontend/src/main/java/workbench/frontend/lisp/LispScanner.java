package workbench.frontend.lisp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.grammars.LispLexer;
import workbench.runtime.lisp.Builtin;

/**
 * Turns text into tokens and matches their brackets. A top-level form that is never closed is reported and left out, so
 * the parser sees only whole forms.
 */
final class LispScanner {
    private static final int DEEPEST_NESTING = 2000;

    /** With this many atoms outside all brackets a file is not Lisp, and reading on would only fill the heap. */
    private static final int MOST_STRAY_ATOMS = 100_000;

    /** The index of a bracket that was left out, because it stands between typographic quotes. */
    private static final int LEFT_OUT = -1;

    private record Bracket(Token token, int index) {}

    private final Diagnostics diagnostics;
    private final GlobalNames names;
    private final LispLexer lexer;
    private final LispTokens tokens;

    /** The brackets that are open, the innermost first. */
    private final Deque<Bracket> open = new ArrayDeque<>();

    private Atoms atoms;

    LispScanner(Diagnostics diagnostics, GlobalNames names) {
        this.diagnostics = diagnostics;
        this.names = names;
        this.lexer = new LispLexer(diagnostics.source().characters());
        this.tokens = new LispTokens(lexer);
        this.atoms = new Atoms(diagnostics.source());
    }

    /** Whether a text ends inside a bracket or a string. */
    static boolean isUnfinished(String text) {
        int depth = 0;
        for (Token token : new LispLexer(CharStreams.fromString(text)).getAllTokens()) {
            depth = switch (token.getType()) {
                case LispLexer.OPEN_STRING -> 1;
                case LispLexer.OPEN -> depth + 1;
                case LispLexer.CLOSE -> Math.max(depth - 1, 0);
                default -> depth;
            };
        }
        return depth > 0;
    }

    LispTokens scan() {
        int strayAtoms = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (open.isEmpty() && token.getType() != LispLexer.OPEN && ++strayAtoms > MOST_STRAY_ATOMS) {
                diagnostics.error(
                        "bare-atom", Span.of(token), "too much of this file is outside brackets to read on", "");
                return tokens;
            }
            take(token);
            if (open.size() > DEEPEST_NESTING) {
                diagnostics.error(
                        "too-deep",
                        Span.of(token),
                        "brackets are nested more than " + DEEPEST_NESTING + " deep here",
                        "that is the limit; move inner parts into functions");
                tokens.truncate(0);
                return tokens;
            }
        }
        if (!open.isEmpty()) {
            rescanUnclosedForm();
        }
        return tokens;
    }

    private void take(Token token) {
        boolean isLeftOut = atoms.isInPastedString() || (!open.isEmpty() && open.element().index == LEFT_OUT);
        if (token.getType() == LispLexer.OPEN) {
            open.push(new Bracket(token, isLeftOut ? LEFT_OUT : tokens.add(LispLexer.OPEN, token)));
        } else if (token.getType() == LispLexer.CLOSE) {
            close(token);
        } else {
            int type = atoms.check(token);
            if (!isLeftOut) {
                tokens.add(type, token);
            }
        }
        if (open.isEmpty()) {
            diagnostics.adopt(atoms.diagnostics());
            atoms = new Atoms(diagnostics.source());
        }
    }

    private void close(Token token) {
        Bracket opening = open.poll();
        if (opening == null) {
            diagnostics.error(
                    "extra-bracket",
                    Span.of(token),
                    "this `)` closes nothing",
                    "remove it, or add the `(` that it belongs to");
        } else if (opening.index != LEFT_OUT) {
            tokens.close(opening.index, token);
        }
    }

    /**
     * An unclosed form has swallowed the rest of the file. A bracket in column 0 most likely starts the next form, so
     * reading goes on there, and later mistakes are found in the same pass.
     */
    private void rescanUnclosedForm() {
        rewind();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (!open.isEmpty() && token.getType() == LispLexer.OPEN && token.getCharPositionInLine() == 0) {
                reportUnclosed(token.getStartIndex());
            }
            take(token);
        }
        if (!open.isEmpty()) {
            reportUnclosed(lexer.getInputStream().size());
        }
    }

    /** Drops the form that is being read, and has the lexer give its tokens again. */
    private void rewind() {
        Bracket first = open.getLast();
        lexer.reset();
        lexer.getInputStream().seek(first.token.getStartIndex());
        lexer.setCharPositionInLine(first.token.getCharPositionInLine());
        tokens.truncate(first.index);
        open.clear();
        atoms = new Atoms(diagnostics.source());
    }

    /** Reports the form that is being read as ending unclosed at an offset. The lexer is left past the token there. */
    private void reportUnclosed(int end) {
        Span bracket = Span.of(open.element().token);
        String lack = open.size() == 1 ? "one `)`" : open.size() + " `)`";
        rewind();
        // When a quote is missing, each later one pairs wrongly. The first string to cross a line is the cause.
        Token runaway = null;
        boolean lacksQuote = false;
        Builtin keyword = Builtin.DEFUN;
        for (Token token = lexer.nextToken(); token.getStartIndex() < end; token = lexer.nextToken()) {
            lacksQuote = token.getType() == LispLexer.OPEN_STRING;
            if (Keywords.isName(token.getType())) {
                assumeDefined(keyword, token);
                keyword = Keywords.builtin(token.getType());
            } else if (runaway == null
                    && (lacksQuote
                            || (token.getType() == LispLexer.STRING
                                    && token.getText().contains("\n")))) {
                runaway = token;
            }
        }
        if (lacksQuote) {
            Atoms.reportUnclosedString(requireNonNull(runaway), diagnostics);
            names.assumesAnyName = true;
        } else {
            diagnostics.error("unclosed-bracket", bracket, "this `(` is never closed", "the form lacks " + lack);
        }
    }

    /** Takes note of what an unclosed form seems to define, so that its uses raise no more errors. */
    private void assumeDefined(@Nullable Builtin keywordBefore, Token name) {
        if (keywordBefore == Builtin.SET) {
            names.assigned.add(name.getText());
        } else if (keywordBefore == Builtin.DEFUN && name.getType() == LispLexer.NAME) {
            names.assumedFunctions.add(name.getText());
        }
    }
}
