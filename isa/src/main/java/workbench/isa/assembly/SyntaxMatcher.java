package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.described.Form;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Syntax;

/**
 * Reads a line by one syntax after another. It works on characters, not tokens, since a syntax may build one word from
 * several pieces. It remembers how far the best attempt got and what was expected there, which makes the error message.
 */
final class SyntaxMatcher {
    /** Tables whose rows can split a word in many ways could otherwise take time without end. */
    private static final int MOST_ROWS_TRIED = 100_000;

    /**
     * What an attempt needed where it failed.
     *
     * @param piece null for the end of the line
     * @param form the form that the piece is of, which may be a row of one of the candidate's tables
     */
    record Expectation(Mnemonics.Candidate candidate, Syntax.@Nullable Piece piece, Form form) {}

    private final Cursor cursor;
    private final Mnemonics mnemonics;
    private final Lexicon lexicon;
    private final int start;
    private final List<Expectation> expectations = new ArrayList<>();
    private int furthest;
    private int rowsTried;

    SyntaxMatcher(Cursor cursor, Mnemonics mnemonics, Lexicon lexicon) {
        this.cursor = cursor;
        this.mnemonics = mnemonics;
        this.lexicon = lexicon;
        this.start = cursor.at;
        this.furthest = start;
    }

    /** The rest of the line as a candidate has it, or null. */
    @Nullable
    Match match(Mnemonics.Candidate candidate) {
        int slots = candidate.form().slotCount();
        Match match = new Match(
                candidate,
                new long[slots],
                new Argument[slots],
                new String[slots],
                new Syntax[slots],
                cursor.restFrom(start));
        cursor.at = start;
        return matchFrom(0, match) ? match : null;
    }

    int start() {
        return start;
    }

    int furthest() {
        return furthest;
    }

    List<Expectation> expectations() {
        return expectations;
    }

    private boolean matchFrom(int index, Match match) {
        List<Syntax.Piece> pieces = match.candidate().syntax().pieces();
        if (index == pieces.size()) {
            return cursor.endsStatement() || fail(match, null, match.form());
        }
        Syntax.Piece piece = pieces.get(index);
        if (piece.isLiteral() || !(match.form().operands().get(piece.operand()) instanceof Operand.Table table)) {
            return matchPiece(piece, match.form(), 0, match) && matchFrom(index + 1, match);
        }
        if (!reach(piece)) {
            return false;
        }
        int from = cursor.at;
        int rowSlots = match.form().rowSlots(piece.operand());
        for (int row = 0; row < table.rows().size() && rowsTried < MOST_ROWS_TRIED; row++) {
            for (Syntax spelling : table.rows().get(row).spellings()) {
                rowsTried++;
                cursor.at = from;
                Arrays.fill(match.arguments(), rowSlots, rowSlots + Form.MOST_IN_ROW, null);
                if (matchRow(spelling, table.rows().get(row), rowSlots, match)) {
                    match.slots()[piece.operand()] = row;
                    match.spellings()[piece.operand()] = spelling;
                    if (matchFrom(index + 1, match)) {
                        return true;
                    }
                }
            }
        }
        cursor.at = from;
        return fail(match, piece, match.form());
    }

    /** A row that fails at its first piece has not been begun, so it is the table that was expected. */
    private boolean matchRow(Syntax spelling, Form row, int firstSlot, Match match) {
        List<Syntax.Piece> pieces = spelling.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            if ((i == 0 && !isIgnored(pieces.get(0)))
                    ? !take(pieces.get(0), row, firstSlot, match)
                    : !matchPiece(pieces.get(i), row, firstSlot, match)) {
                return false;
            }
        }
        return true;
    }

    private boolean matchPiece(Syntax.Piece piece, Form form, int firstSlot, Match match) {
        if (piece.isLiteral() && piece.text().equals(",") && lexicon.has(Lexicon.Rule.OPTIONAL_COMMAS)) {
            return !cursor.isInsideWord();
        }
        if (isIgnored(piece)) {
            return reach(piece);
        }
        return reach(piece) && (take(piece, form, firstSlot, match) || fail(match, piece, form));
    }

    /** A syntax may have an ignored mark, for disassembly to write. The line has a space there, or nothing. */
    private boolean isIgnored(Syntax.Piece piece) {
        return piece.isLiteral() && lexicon.ignoredMarks().contains(piece.text());
    }

    /** Moves to where a piece may start. Spaces may stand anywhere but within a word, and must stand between two. */
    private boolean reach(Syntax.Piece piece) {
        int before = cursor.at;
        if (piece.isSpaced() && cursor.isInsideWord() && !lexicon.has(Lexicon.Rule.IGNORED_SPACES)) {
            return false;
        }
        cursor.skipSpaces();
        boolean isGlued = !piece.isSpaced() && !piece.isLiteral() && cursor.isWordCharacter(before - 1);
        if (isGlued && cursor.text.substring(before, cursor.at).indexOf(',') < 0) {
            cursor.at = before;
        }
        return true;
    }

    private boolean take(Syntax.Piece piece, Form form, int firstSlot, Match match) {
        if (piece.isLiteral()) {
            return cursor.take(piece.text(), lexicon.has(Lexicon.Rule.CASELESS_MNEMONICS));
        }
        int slot = firstSlot + piece.operand();
        if (form.operands().get(piece.operand()) instanceof Operand.InRegister file) {
            String name = cursor.text.substring(cursor.at, cursor.markedWordEnd());
            int index = mnemonics.register(name) - file.first();
            if (index < 0 || index >= file.count()) {
                return false;
            }
            cursor.at += name.length();
            match.slots()[slot] = index;
            match.registerNames()[slot] = name;
            return true;
        }
        match.arguments()[slot] = cursor.argument(0);
        return match.arguments()[slot] != null;
    }

    /** Notes what was expected here. A failure within a word counts as one at its start, if at all. */
    private boolean fail(Match match, Syntax.@Nullable Piece piece, Form form) {
        if (cursor.isInsideWord() && !lexicon.has(Lexicon.Rule.IGNORED_SPACES)) {
            return false;
        }
        if (cursor.at > furthest) {
            furthest = cursor.at;
            expectations.clear();
        }
        if (cursor.at == furthest && expectations.size() < Diagnostics.MOST_SHOWN) {
            expectations.add(new Expectation(match.candidate(), piece, form));
        }
        return false;
    }
}
