package workbench.frontend.lisp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Syntax;
import workbench.grammars.LispLexer;
import workbench.grammars.LispParser;

/** Cuts the text into top-level forms by counting brackets, and has the grammar parse each. */
final class LispReader {
    private static final int DEEPEST_NESTING = 2000;

    /** A longer form is parsed a stretch at a time, since a token and its parse tree take five times the room of its datum. */
    private static final int LONGEST_STRETCH = 10_000;

    /** With this many atoms outside all brackets a file is not Lisp, and reading on would only fill the heap. */
    private static final int MOST_STRAY_ATOMS = 100_000;

    private final Diagnostics diagnostics;
    private final LispParser parser = new LispParser(null);
    private final Syntax syntax;
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Datum> forms = new ArrayList<>();
    private final LispLexer lexer;

    /** The tokens of the form that is being read, and where its open brackets are among them. */
    private final List<Token> form = new ArrayList<>();

    private final Deque<Integer> open = new ArrayDeque<>();
    private DatumBuilder builder;

    LispReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.syntax = new Syntax(parser, diagnostics, "form");
        this.lexer = new LispLexer(diagnostics.source().characters());
        this.builder = new DatumBuilder(diagnostics.source(), spellings);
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
        int strayAtoms = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (open.isEmpty() && token.getType() != LispLexer.OPEN && ++strayAtoms > MOST_STRAY_ATOMS) {
                diagnostics.error(
                        "bare-atom", Span.of(token), "too much of this file is outside brackets to read on", "");
                return forms;
            }
            take(token);
            if (open.size() > DEEPEST_NESTING) {
                diagnostics.error(
                        "too-deep",
                        Span.of(token),
                        "brackets are nested more than " + DEEPEST_NESTING + " deep here",
                        "that is the limit; move inner parts into functions");
                return new ArrayList<>();
            }
        }
        if (!form.isEmpty()) {
            recover();
        }
        return forms;
    }

    /** Adds a token to the form being read, and finishes the form if it is whole. */
    private void take(Token token) {
        if (token.getType() == LispLexer.OPEN) {
            open.push(form.size());
        } else if (token.getType() == LispLexer.CLOSE && open.poll() == null) {
            diagnostics.error(
                    "extra-bracket",
                    Span.of(token),
                    "this `)` closes nothing",
                    "remove it, or add the `(` that it belongs to");
            return;
        }
        form.add(token);
        if (open.isEmpty()) {
            forms.add(builder.visit(parse(form)));
            diagnostics.adopt(builder.diagnostics());
            startForm();
        } else if (form.size() > LONGEST_STRETCH && token.getType() != LispLexer.OPEN_STRING) {
            parseSoFar();
        }
    }

    /** Gives the builder what each open group holds by now, outermost first, and keeps only their brackets. */
    private void parseSoFar() {
        List<Integer> starts = new ArrayList<>(open);
        List<Token> tokens = List.copyOf(form);
        form.clear();
        open.clear();
        for (int level = starts.size() - 1; level >= 0; level--) {
            List<Token> group = new ArrayList<>(
                    tokens.subList(starts.get(level), level == 0 ? tokens.size() : starts.get(level - 1)));
            group.add(new CommonToken(LispLexer.CLOSE));
            builder.beginGroup((LispParser.GroupContext) parse(group));
            open.push(form.size());
            form.add(group.get(0));
        }
    }

    /** Tokens whose brackets match are always a datum. */
    private LispParser.DatumContext parse(List<Token> tokens) {
        return requireNonNull(syntax.parse(tokens, parser::topLevel, "")).datum();
    }

    private void startForm() {
        form.clear();
        open.clear();
        builder = new DatumBuilder(diagnostics.source(), spellings);
    }

    /**
     * An unclosed form has swallowed the rest of the file. A bracket in column 0 most likely starts the next form, so
     * reading goes on there, and later mistakes are found in the same pass.
     */
    private void recover() {
        rewind();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (!open.isEmpty() && token.getType() == LispLexer.OPEN && token.getCharPositionInLine() == 0) {
                broken(token.getStartIndex());
            }
            take(token);
        }
        if (!form.isEmpty()) {
            broken(lexer.getInputStream().size());
        }
    }

    /** Drops the form that is being read, and has the lexer give its tokens again. */
    private void rewind() {
        Token first = form.get(0);
        lexer.reset();
        lexer.getInputStream().seek(first.getStartIndex());
        lexer.setCharPositionInLine(first.getCharPositionInLine());
        startForm();
    }

    /** Reports the form that is being read as ending unclosed at an offset. The lexer is left past the token there. */
    private void broken(int end) {
        Span first = Span.of(form.get(0));
        Span bracket = Span.of(form.get(open.element()));
        String lack = open.size() == 1 ? "one `)`" : open.size() + " `)`";
        rewind();
        List<Datum> atoms = new ArrayList<>();
        // When a quote is missing, each later one pairs wrongly. The first string to cross a line is the cause.
        Token runaway = null;
        boolean lacksQuote = false;
        for (Token token = lexer.nextToken(); token.getStartIndex() < end; token = lexer.nextToken()) {
            lacksQuote = token.getType() == LispLexer.OPEN_STRING;
            if (token.getType() == LispLexer.NAME) {
                atoms.add(builder.shared(Datum.Kind.NAME, token));
            } else if (runaway == null
                    && (lacksQuote
                            || (token.getType() == LispLexer.STRING
                                    && token.getText().contains("\n")))) {
                runaway = token;
            }
        }
        if (lacksQuote) {
            DatumBuilder.unclosedString(requireNonNull(runaway), diagnostics);
        } else {
            diagnostics.error("unclosed-bracket", bracket, "this `(` is never closed", "the form lacks " + lack);
        }
        forms.add(new Datum(Datum.Kind.BROKEN, lacksQuote ? "\"" : "", atoms, first.start(), first.end()));
    }

    private static int nesting(Token token) {
        return token.getType() == LispLexer.OPEN ? 1 : token.getType() == LispLexer.CLOSE ? -1 : 0;
    }
}
