package workbench.frontend.toy;

import java.util.Arrays;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.Glossary;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.syntax.Term;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.grammars.ToyLexer;
import workbench.grammars.ToyParser;
import workbench.runtime.toy.ToyOp;

/** The words for the parts of {@code Toy.g4}, and the help for each of its syntax errors. */
final class ToyGlossary implements Glossary, SyntaxError.Listener {
    private static final Term INSTRUCTION = Term.instruction("an instruction", "operand-count");
    private static final Term REGISTER = Term.operand("a register", "bad-operand");
    private static final Term SOURCE = Term.operand("a number or a register", "bad-operand");
    private static final Term TARGET = Term.operand("a line number", "bad-operand");

    private final Diagnostics diagnostics;

    ToyGlossary(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public @Nullable Term term(int rule) {
        return switch (rule) {
            case ToyParser.RULE_instruction -> INSTRUCTION;
            case ToyParser.RULE_register -> REGISTER;
            case ToyParser.RULE_source -> SOURCE;
            case ToyParser.RULE_target -> TARGET;
            default -> null;
        };
    }

    @Override
    public TokenKind kindOf(int tokenType) {
        return switch (tokenType) {
            case Token.EOF, ToyLexer.COMMENT -> TokenKind.END;
            case ToyLexer.COMMA -> TokenKind.PUNCTUATION;
            case ToyLexer.STRAY -> TokenKind.STRAY;
            default -> TokenKind.WORD;
        };
    }

    @Override
    public @Nullable String unknownInstruction(Token found) {
        return found.getType() == ToyLexer.WORD ? Glossary.super.unknownInstruction(found) : null;
    }

    @Override
    public void onError(SyntaxError error) {
        error.report(diagnostics, help(error));
    }

    static Idioms idioms() {
        return new Idioms(
                Map.of(
                        "li", "`MOV R1 5` puts a number in a register",
                        "addi", "put the number in a register: `MOV R2 1`, then `ADD R1 R1 R2`",
                        "subi", "put the number in a register: `MOV R2 1`, then `SUB R1 R1 R2`",
                        "neg", "subtract it from a register that holds 0: `SUB R1 R0 R1`",
                        "cmp", "`BEQ` and `BLT` compare two registers themselves",
                        "beqz", "compare with a register that holds 0: `BEQ R1 R0 line`",
                        "bne", "use `BEQ` to skip a `JMP`",
                        "bgt", "swap the registers of a `BLT`",
                        "bge", "use `BLT` to skip a `JMP`",
                        "ble", "use a `BLT` and then a `BEQ`"),
                Arrays.stream(ToyOp.values()).map(ToyOp::name).toList());
    }

    private String help(SyntaxError error) {
        if (error.kind() == SyntaxError.Kind.UNKNOWN_INSTRUCTION) {
            return diagnostics
                            .source()
                            .lineText(error.found().getLine())
                            .strip()
                            .startsWith(error.text() + ":")
                    ? "there are no labels; a jump names the number of an instruction, from 0"
                    : idioms().help(
                                    error.text(),
                                    diagnostics,
                                    "the instructions are " + String.join(" ", error.keywords()));
        }
        boolean foundNumber = error.found().getType() == ToyLexer.NUMBER;
        Token keyword = error.keyword();
        if (keyword == null) {
            return foundNumber && error.found().getTokenIndex() == 0 ? "only the first line is a count" : "";
        }
        ToyOp op = ToyOp.spelled(keyword.getText()).orElseThrow();
        return "the form is `" + op.form() + "`" + (op == ToyOp.MOV ? " or `MOV RX RY`" : "")
                + (foundNumber && error.kind() == SyntaxError.Kind.WRONG_OPERAND
                        ? "; put the number in a register with `MOV` first"
                        : "");
    }
}
