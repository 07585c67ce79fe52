package workbench.frontend.lc3101;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.text.Diagnostics;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;

/** The help that goes with each syntax error of assembly text. */
final class Lc3101SyntaxHelp {
    private final Lc3101Dialect dialect;
    private final Diagnostics diagnostics;

    Lc3101SyntaxHelp(Lc3101Dialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    static String forRegister(Lc3101Op op) {
        return "a register is a number from 0 to 7; the form is `" + op.form() + "`";
    }

    /** For a label that has no instruction after it, but this token. */
    String forLoneLabel(String label, Token next) {
        return next.getType() == Lc3101Lexer.NUMBER
                ? "whatever starts in column 0 is a label; "
                        + Lc3101Idioms.of(dialect).help(label, diagnostics, "a number needs `.fill` before it")
                : "put the instruction on the same line as its label";
    }

    String forUnknownOpcode(String opcode, boolean isBeforeOpcode) {
        Optional<Lc3101Op> foreign = Lc3101Op.spelled(opcode);
        if (foreign.isPresent()) {
            return "it belongs to a related machine: use "
                    + Arrays.stream(Lc3101Dialect.values())
                            .filter(other -> other.ops().contains(foreign.get()))
                            .map(other -> "`--lang " + other.text() + "`")
                            .collect(Collectors.joining(" or "));
        }
        if (opcode.matches("\\w+:")) {
            return "a label starts in column 0, has no colon, and stands on the line of its instruction";
        }
        return isBeforeOpcode
                ? "if it is a label, it must start in column 0, with no space before it"
                : Lc3101Idioms.of(dialect)
                        .help(
                                opcode,
                                diagnostics,
                                "the opcodes are " + String.join(" ", Lc3101Idioms.opcodes(dialect)));
    }

    /** For an error among the fields that follow an opcode. */
    static String forFields(SyntaxError error, Token opcode) {
        Lc3101Op op = Lc3101Op.spelled(opcode.getText()).orElse(null);
        String form = "the form is `" + (op == null ? ".fill value" : op.form()) + "`";
        if (error.kind() == SyntaxError.Kind.OPERAND_COUNT) {
            return form + ", with spaces or tabs between the fields";
        }
        if (error.text().endsWith(",")) {
            return "there are no commas between fields; " + form;
        }
        return op != null && error.rule() instanceof Lc3101Parser.RegisterContext ? forRegister(op) : form;
    }
}
