package workbench.frontend.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import workbench.frontend.text.Span;

/** Cuts one line into words, strings, marks and a marked comment. */
final class AssemblyScanner {
    private final AssemblySyntax syntax;
    private final int[] characters;
    private final int lineStart;
    private int at;

    AssemblyScanner(AssemblySyntax syntax, String line, int lineStart) {
        this.syntax = syntax;
        this.characters = line.codePoints().toArray();
        this.lineStart = lineStart;
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    List<Lexeme> scan() {
        List<Lexeme> lexemes = new ArrayList<>();
        while (at < characters.length) {
            int start = at;
            if (isSpace(characters[at])) {
                at++;
            } else {
                Lexeme.Kind kind = take();
                lexemes.add(new Lexeme(kind, new Span(lineStart + start, lineStart + at)));
            }
        }
        return lexemes;
    }

    private Lexeme.Kind take() {
        int start = at;
        int first = characters[at];
        if (startsComment()) {
            at = characters.length;
            while (characters[at - 1] == ' ' || characters[at - 1] == '\t') {
                at--;
            }
            return Lexeme.Kind.COMMENT;
        }
        if (((first == '"' && syntax.has(AssemblySyntax.Trait.STRINGS))
                        || (first == '\'' && syntax.has(AssemblySyntax.Trait.CHARACTERS)))
                && skipsQuoted(first)) {
            return Lexeme.Kind.STRING;
        }
        // A number may have a prefix and a sign before its digits.
        int digits = start;
        while (digits < characters.length && digits < start + 2 && "#$%&-+".indexOf(characters[digits]) >= 0) {
            digits++;
        }
        at = wordEnd(digits);
        if (at > digits && syntax.isNumber().test(text(start))) {
            return Lexeme.Kind.NUMBER;
        }
        at = Math.max(wordEnd(start), start + 1);
        if (!syntax.isWordCharacter(first)) {
            return Lexeme.Kind.MARK;
        }
        return syntax.registers().contains(text(start).toLowerCase(Locale.ROOT))
                ? Lexeme.Kind.REGISTER
                : Lexeme.Kind.NAME;
    }

    private boolean startsComment() {
        for (String mark : syntax.comments()) {
            if (characters[at] == mark.codePointAt(0)
                    && new String(characters, at, Math.min(mark.length(), characters.length - at)).startsWith(mark)) {
                return true;
            }
        }
        return false;
    }

    private boolean skipsQuoted(int quote) {
        for (int end = at + 1; end < characters.length; end += characters[end] == '\\' ? 2 : 1) {
            if (characters[end] == quote) {
                at = end + 1;
                return true;
            }
        }
        return false;
    }

    private int wordEnd(int start) {
        int end = start;
        while (end < characters.length && syntax.isWordCharacter(characters[end])) {
            end++;
        }
        return end;
    }

    private String text(int start) {
        return new String(characters, start, at - start);
    }
}
