package workbench.frontend.toy;

import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.ToyBaseVisitor;
import workbench.grammars.ToyParser;
import workbench.runtime.toy.ToyInstruction;
import workbench.runtime.toy.ToyMachine;
import workbench.runtime.toy.ToyOp;

/** Makes an instruction from its parse tree, and checks the ranges of its registers and numbers. */
final class ToyInstructionBuilder extends ToyBaseVisitor<ToyInstruction> {
    private final Diagnostics diagnostics;

    ToyInstructionBuilder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public ToyInstruction visitMove(ToyParser.MoveContext move) {
        ToyParser.SourceContext source = move.source();
        boolean isImmediate = source.NUMBER() != null;
        return new ToyInstruction(
                ToyOp.MOV, register(move.register()), isImmediate ? number(source) : register(source), 0, isImmediate);
    }

    @Override
    public ToyInstruction visitArithmetic(ToyParser.ArithmeticContext arithmetic) {
        return make(
                arithmetic,
                register(arithmetic.register(0)),
                register(arithmetic.register(1)),
                register(arithmetic.register(2)));
    }

    @Override
    public ToyInstruction visitBranch(ToyParser.BranchContext branch) {
        return make(branch, register(branch.register(0)), register(branch.register(1)), number(branch.target()));
    }

    @Override
    public ToyInstruction visitJump(ToyParser.JumpContext jump) {
        return make(jump, number(jump.target()), 0, 0);
    }

    @Override
    public ToyInstruction visitTransfer(ToyParser.TransferContext transfer) {
        return make(transfer, register(transfer.register(0)), register(transfer.register(1)), 0);
    }

    @Override
    public ToyInstruction visitPrint(ToyParser.PrintContext print) {
        return make(print, register(print.register()), 0, 0);
    }

    @Override
    public ToyInstruction visitExit(ToyParser.ExitContext exit) {
        return make(exit, 0, 0, 0);
    }

    private static ToyInstruction make(ToyParser.InstructionContext instruction, int x, int y, int z) {
        return new ToyInstruction(
                ToyOp.valueOf(instruction.getStart().getText().toUpperCase(Locale.ROOT)), x, y, z, false);
    }

    private int register(ParserRuleContext operand) {
        Token token = operand.getStart();
        long register =
                operand.exception == null ? Literals.number(token.getText().substring(1)) : 0;
        if (register >= ToyMachine.GENERAL_REGISTERS) {
            diagnostics.error(
                    "bad-register",
                    Span.of(token),
                    "there is no register " + Wording.quote(token.getText()),
                    "the registers are R0 to R31");
        }
        return (int) register;
    }

    private int number(ParserRuleContext operand) {
        Token token = operand.getStart();
        long number = operand.exception == null ? Literals.number(token.getText()) : 0;
        if (number != (int) number) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(token),
                    Wording.quote(token.getText()) + " does not fit in 32 bits",
                    "a number is -2147483648 to 2147483647");
        }
        return (int) number;
    }
}
