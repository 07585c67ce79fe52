package workbench.isa.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaLexer;

/** Cuts a description's tokens into declarations, and drops the line ends that only lay the text out. */
final class DeclarationSplitter {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final Set<String> UNFINISHED = Set.of(
            ",", "=", "=>", "?", ":", "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "==", "!=", "<", "<=",
            ">", ">=", "and", "or", "else");

    private final List<? extends Token> tokens;
    private final Problems problems;
    private int at;

    DeclarationSplitter(List<? extends Token> tokens, Problems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** The declarations whose brackets match. */
    List<List<Token>> split() {
        List<List<Token>> declarations = new ArrayList<>();
        while ((at = afterLineEnds(at)) < tokens.size() && problems.count() <= Diagnostics.MOST_SHOWN) {
            int start = at;
            List<Token> declaration = next();
            if (declaration != null) {
                declarations.add(declaration);
            } else {
                skipBroken(start);
            }
        }
        return declarations;
    }

    private @Nullable List<Token> next() {
        List<Token> declaration = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        int inStatement = 0;
        for (; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            String text = token.getText();
            if (token.getType() == IsaLexer.NEWLINE) {
                at = afterLineEnds(at) - 1;
                if (isLayout(declaration.get(declaration.size() - 1), open.peek())) {
                    continue;
                } else if (open.isEmpty()) {
                    break;
                }
            } else if (OPENERS.contains(text)) {
                open.push(token);
            } else if (CLOSERS.contains(text) && !open.isEmpty()) {
                if (OPENERS.indexOf(open.element().getText()) != CLOSERS.indexOf(text)) {
                    break;
                }
                open.pop();
            }
            declaration.add(token);
            inStatement = "\n;{".contains(text) ? 0 : inStatement + 1;
            if (exceeds(open.size(), Limits.NESTED_BRACKETS, "brackets within each other")
                    || exceeds(inStatement, Limits.TOKENS_IN_STATEMENT, "words and marks in a statement")
                    || exceeds(declaration.size(), Limits.TOKENS_IN_DECLARATION, "words and marks in a declaration")) {
                return null;
            }
        }
        if (open.isEmpty()) {
            return declaration;
        }
        String opener = open.element().getText();
        problems.error(
                "syntax",
                open.element(),
                "this " + Wording.quote(opener) + " is never closed",
                "add its `" + CLOSERS.charAt(OPENERS.indexOf(opener)) + "`");
        return null;
    }

    private boolean exceeds(int count, int most, String what) {
        if (count > most) {
            problems.tooLarge(tokens.get(at), what, most);
        }
        return count > most;
    }

    /** Whether the line end here separates nothing, given the token before it and the bracket that it is in. */
    private boolean isLayout(Token before, @Nullable Token bracket) {
        if (at + 1 == tokens.size()) {
            return false;
        }
        Token after = tokens.get(at + 1);
        String text = after.getText();
        if (bracket != null) {
            return !bracket.getText().equals("{")
                    || UNFINISHED.contains(before.getText())
                    || text.equals("else")
                    || text.equals("{");
        }
        boolean isIndented = after.getCharPositionInLine() > 0;
        return (UNFINISHED.contains(before.getText()) && (isIndented || !startsDeclaration(after)))
                || Set.of("{", "[", "=>", "when").contains(text)
                || isHelp(at + 1);
    }

    /** A string by itself is a line of help, unless the next line shows it to be an instruction's syntax. */
    private boolean isHelp(int index) {
        int following = afterLineEnds(index + 1);
        return tokens.get(index).getType() == IsaLexer.STRING
                && (following == tokens.size()
                        || (following > index + 1
                                && !Set.of("[", "=>", "when")
                                        .contains(tokens.get(following).getText())));
    }

    private int afterLineEnds(int index) {
        int after = index;
        while (after < tokens.size() && tokens.get(after).getType() == IsaLexer.NEWLINE) {
            after++;
        }
        return after;
    }

    /** Goes on at the next declaration that is not indented. */
    private void skipBroken(int start) {
        for (at = start + 1; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.getCharPositionInLine() == 0 && startsDeclaration(token)) {
                break;
            }
        }
        DeclarationParser.excuseDeclared(tokens.subList(start, at), problems);
    }

    private static boolean startsDeclaration(Token token) {
        return token.getType() == IsaLexer.STRING || DeclarationParser.FORMS.containsKey(token.getText());
    }
}
