package workbench.frontend.acc;

import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.AccParser;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;

/** Makes instructions and values of the text form, once every label has its address. */
final class AccOperands {
    private static final AccWord WRONG = new AccWord.Data(0);

    private final Diagnostics diagnostics;
    private final Labels labels;

    AccOperands(Diagnostics diagnostics, Labels labels) {
        this.diagnostics = diagnostics;
        this.labels = labels;
    }

    AccWord instruction(AccParser.InstructionContext instruction, int address) {
        String name = instruction.NAME().getText();
        AccOp op = AccOp.spelled(name).orElse(null);
        if (op == null) {
            diagnostics.error(
                    "unknown-opcode",
                    Span.of(instruction.getStart()),
                    "there is no instruction " + Wording.quote(name),
                    AccFacts.allIdioms().help(name, diagnostics, "if it is a label, end it with `:`"));
            return WRONG;
        }
        AccParser.OperandContext operand = instruction.operand();
        AccMode mode = mode(operand, op);
        if (mode == null || !op.modes().contains(mode)) {
            diagnostics.error(
                    "bad-operand",
                    Span.of(operand == null ? instruction : operand),
                    operand == null
                            ? "`" + op.text() + "` needs an operand"
                            : "`" + op.text() + "` cannot take this operand",
                    AccLanguage.operandHelp(op)
                            + (op.modes().contains(AccMode.RELATIVE) ? ", or just a label after it" : ""));
            return WRONG;
        }
        long number = operand == null ? 0 : number(operand, mode, address);
        if (operand != null && !AccWord.fitsOperand(number)) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(operand),
                    "this operand does not fit in 20 bits",
                    "an operand is -524288 to 524287; put a larger constant in a `.word`");
        }
        return new AccWord.Code(op, mode, (int) number);
    }

    int word(AccParser.ValueContext value) {
        long number = value(value);
        if (!Literals.fitsWord(number)) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(value),
                    "this value does not fit in a 32-bit word",
                    "a word holds -2147483648 to 4294967295");
        }
        return (int) number;
    }

    /** A bare label is allowed where it can mean only one thing: as the target of a jump or a call. */
    private static @Nullable AccMode mode(AccParser.@Nullable OperandContext operand, AccOp op) {
        if (operand instanceof AccParser.BareContext bare) {
            boolean isTarget = bare.value().NAME() != null
                    && (op == AccOp.CALL || op == AccOp.JMP || op.operands() == AccOp.Operands.NEARBY);
            return isTarget ? op.modes().get(0) : null;
        }
        if (operand instanceof AccParser.StackContext stack) {
            return stack.stars.getText().equals("*") ? AccMode.STACK : AccMode.STACK_INDIRECT;
        }
        if (operand instanceof AccParser.RelativeContext) {
            return AccMode.RELATIVE;
        }
        return operand == null
                ? AccMode.NONE
                : operand instanceof AccParser.ImmediateContext ? AccMode.IMMEDIATE : AccMode.ABSOLUTE;
    }

    private long number(AccParser.OperandContext operand, AccMode mode, int address) {
        if (operand instanceof AccParser.StackContext stack) {
            return stack.number() == null ? 0 : Literals.number(stack.number().getText());
        }
        AccParser.ValueContext value = operand.getRuleContext(AccParser.ValueContext.class, 0);
        return value == null ? 0 : value(value) - (mode == AccMode.RELATIVE && value.NAME() != null ? address : 0);
    }

    private long value(AccParser.ValueContext value) {
        if (value.number() != null) {
            return Literals.number(value.getText());
        }
        if (value.CHARACTER() != null) {
            String character = Literals.string(value.getText());
            if (!OddCharacters.reportEncoding(value.getText(), Span.of(value), diagnostics)
                    && character.codePointCount(0, character.length()) > 1) {
                diagnostics.error(
                        "bad-operand", Span.of(value), "this is not an escape", "the escapes are \\n \\t \\r \\\\ \\'");
            }
            return character.codePointAt(0);
        }
        long offset = value.sign == null
                ? 0
                : Literals.number(value.sign.getText() + value.NUMBER().getText());
        return labels.address(value.NAME().getText(), Span.of(value.getStart())).orElse(0) + offset;
    }
}
