package workbench.frontend.acc;

import org.antlr.v4.runtime.ParserRuleContext;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Span;
import workbench.grammars.AccParser;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;

/** Makes instructions and values of the text form, once every label has its address. */
final class AccOperands {
    private final Diagnostics diagnostics;
    private final Labels labels;

    AccOperands(Diagnostics diagnostics, Labels labels) {
        this.diagnostics = diagnostics;
        this.labels = labels;
    }

    AccWord instruction(AccParser.InstructionContext instruction, int address) {
        AccOp op = AccOp.spelled(instruction.getStart().getText()).orElseThrow();
        ParserRuleContext operand = instruction.getChild(ParserRuleContext.class, 0);
        AccMode mode = mode(instruction, op);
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

    private static AccMode mode(AccParser.InstructionContext instruction, AccOp op) {
        if (instruction.immediate() != null) {
            return AccMode.IMMEDIATE;
        } else if (instruction.absolute() != null) {
            return AccMode.ABSOLUTE;
        } else if (instruction.stack() != null) {
            return instruction.stack().stars.getText().equals("*") ? AccMode.STACK : AccMode.STACK_INDIRECT;
        } else if (instruction.relative() != null) {
            return AccMode.RELATIVE;
        }
        // A label alone is the target of a jump or a call, in that instruction's first mode.
        return instruction.reference() != null ? op.modes().get(0) : AccMode.NONE;
    }

    private long number(ParserRuleContext operand, AccMode mode, int address) {
        int origin = mode == AccMode.RELATIVE ? address : 0;
        if (operand instanceof AccParser.StackContext stack) {
            return stack.number() == null ? 0 : Literals.number(stack.number().getText());
        } else if (operand instanceof AccParser.ReferenceContext reference) {
            return address(reference) - origin;
        }
        AccParser.ValueContext value = operand.getChild(AccParser.ValueContext.class, 0);
        return value == null ? 0 : value(value) - (value.reference() != null ? origin : 0);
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
        return address(value.reference());
    }

    private long address(AccParser.ReferenceContext reference) {
        long offset = reference.sign == null
                ? 0
                : Literals.number(reference.sign.getText() + reference.NUMBER().getText());
        return labels.address(reference.NAME().getText(), Span.of(reference.getStart()))
                        .orElse(0)
                + offset;
    }
}
