package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.EncodingContext;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.InstructionContext;
import workbench.grammars.IsaParser.RowContext;
import workbench.grammars.IsaParser.SpellingsContext;
import workbench.runtime.described.Encoding;
import workbench.runtime.described.Form;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Syntax;
import workbench.runtime.described.Width;

/** Reads how an instruction, a pseudo-instruction or a row is written and encoded. Each method gives null after an error. */
final class FormReader {
    private static final Pattern PIECE = Pattern.compile("([\\s\\u00A0]+)|[\\p{L}\\d_]+|(?s:.)");

    private final Definitions definitions;
    private final Problems problems;
    private final Lexicon lexicon;

    FormReader(Definitions definitions, Lexicon lexicon) {
        this.definitions = definitions;
        this.problems = definitions.problems;
        this.lexicon = lexicon;
    }

    @Nullable
    Form instruction(InstructionContext rule) {
        return form(rule.spellings(), rule.encoding(), false);
    }

    @Nullable
    Form row(RowContext rule) {
        return form(rule.spellings(), rule.encoding(), true);
    }

    /** The encoding of a form that has none. */
    Encoding unencoded() {
        return new Encoding("", new Width(0, definitions.memories.code().word().isDecimal(), false), 0, List.of());
    }

    private @Nullable Form form(SpellingsContext rule, @Nullable EncodingContext encoded, boolean isRow) {
        if (rule.STRING().size() > Limits.SPELLINGS) {
            problems.tooLarge(rule.getStart(), "spellings of one instruction", Limits.SPELLINGS);
            return null;
        }
        List<Operand> operands = new ArrayList<>();
        List<Syntax> spellings = new ArrayList<>();
        for (TerminalNode string : rule.STRING()) {
            int known = operands.size();
            Syntax syntax = syntax(string.getSymbol(), operands, isRow);
            if (syntax == null) {
                return null;
            }
            if (!spellings.isEmpty()
                    && (operands.size() != known
                            || syntax.pieces().stream()
                                            .filter(piece -> !piece.isLiteral())
                                            .count()
                                    != known)) {
                problems.error(
                        "bad-syntax",
                        string.getSymbol(),
                        "this spelling has other operands than the first",
                        "make it a pseudo-instruction of its own, with `=>`");
                return null;
            }
            spellings.add(syntax);
        }
        int most = isRow ? Form.MOST_IN_ROW : Limits.OPERANDS;
        if (operands.size() > most) {
            problems.tooLarge(rule.getStart(), isRow ? "operands in a row" : "operands in an instruction", most);
            return null;
        }
        Encoding encoding =
                encoded == null ? unencoded() : new EncodingReader(definitions, operands, encoded).read(isRow);
        return encoding == null ? null : new Form(spellings, operands, encoding);
    }

    private @Nullable Syntax syntax(Token string, List<Operand> operands, boolean isRow) {
        int errors = problems.count();
        List<Syntax.Piece> pieces = new ArrayList<>();
        boolean isSpaced = false;
        for (Quoted.Part part : definitions.quoted.parts(string)) {
            ExpressionContext hole = part.hole();
            if (hole != null) {
                if (!addOperand(hole.getText(), isSpaced, string, operands, pieces, isRow)) {
                    problems.unknown(
                            isRow ? "plain operand" : "operand",
                            hole.getStart(),
                            definitions.operands.keySet(),
                            "braces in a syntax hold an operand's name");
                    return null;
                }
                isSpaced = false;
            }
            for (Matcher piece = PIECE.matcher(part.text()); piece.find(); isSpaced = piece.group(1) != null) {
                if (problems.isExcused(piece.group())
                        && !definitions.operands.containsKey(piece.group())
                        && Character.isLetter(piece.group().charAt(0))) {
                    return null;
                }
                if (piece.group(1) == null && !addOperand(piece.group(), isSpaced, string, operands, pieces, isRow)) {
                    addLiteral(piece.group(), isSpaced, pieces);
                }
            }
        }
        if (pieces.isEmpty() && !isRow) {
            problems.error("bad-syntax", string, "an instruction's syntax cannot be empty", "");
        }
        String text = new Syntax("", pieces)
                .filled(operands.stream().map(Operand::name).toList());
        return problems.count() > errors
                ? null
                : new Syntax(isGlued(pieces) ? Quoted.text(string).strip() : text, pieces);
    }

    /** Whether the text needs its braces to be understood. */
    private boolean isGlued(List<Syntax.Piece> pieces) {
        return IntStream.range(1, pieces.size())
                .anyMatch(i -> !pieces.get(i).isSpaced()
                        && areOneWord(pieces.get(i - 1).text(), pieces.get(i).text()));
    }

    private boolean areOneWord(String left, String right) {
        return lexicon.isNameCharacter(left.charAt(left.length() - 1)) && lexicon.isNameCharacter(right.charAt(0));
    }

    private boolean addOperand(
            String name,
            boolean isSpaced,
            Token string,
            List<Operand> operands,
            List<Syntax.Piece> pieces,
            boolean isRow) {
        Operand operand = definitions.operands.get(name);
        if (operand == null || (isRow && operand instanceof Operand.Table)) {
            return false;
        }
        int index = operands.stream().map(Operand::name).toList().indexOf(name);
        if (index < 0) {
            index = operands.size();
            operands.add(operand);
        }
        if (pieces.stream().anyMatch(piece -> !piece.isLiteral() && piece.text().equals(name))) {
            problems.error(
                    "duplicate",
                    string,
                    "the operand " + Wording.quote(name) + " stands here twice",
                    "give each its own name, as in `operand rd, rs: r`");
        }
        pieces.add(new Syntax.Piece(name, index, isSpaced && !pieces.isEmpty()));
        return true;
    }

    private void addLiteral(String text, boolean isSpaced, List<Syntax.Piece> pieces) {
        Syntax.Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && last.isLiteral() && !isSpaced && areOneWord(last.text(), text)) {
            pieces.set(pieces.size() - 1, new Syntax.Piece(last.text() + text, Syntax.LITERAL, last.isSpaced()));
        } else {
            pieces.add(new Syntax.Piece(text, Syntax.LITERAL, isSpaced && last != null));
        }
    }
}
