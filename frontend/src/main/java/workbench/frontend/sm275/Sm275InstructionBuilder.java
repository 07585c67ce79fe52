package workbench.frontend.sm275;

import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import workbench.frontend.text.Literals;
import workbench.grammars.Sm275BaseVisitor;
import workbench.grammars.Sm275Parser;
import workbench.runtime.sm275.Sm275Instruction;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;

/** Makes an instruction from a parse tree that has no errors. */
final class Sm275InstructionBuilder extends Sm275BaseVisitor<Sm275Instruction> {
    private final String text;

    /** {@code text} is the line as it was written. */
    Sm275InstructionBuilder(String text) {
        this.text = text;
    }

    /** A number that no cell can hold is no mistake. It sets the overflow flag when the line runs. */
    @Override
    public Sm275Instruction visitRead(Sm275Parser.ReadContext read) {
        long number = Literals.number(read.number().getText());
        return make(read, number == (byte) number ? (int) number : Sm275Machine.UNDEFINED, place(read.cell()));
    }

    @Override
    public Sm275Instruction visitWrite(Sm275Parser.WriteContext write) {
        return make(write, place(write.place()), 0);
    }

    @Override
    public Sm275Instruction visitMove(Sm275Parser.MoveContext move) {
        return make(move, place(move.place(0)), place(move.place(1)));
    }

    @Override
    public Sm275Instruction visitArithmetic(Sm275Parser.ArithmeticContext arithmetic) {
        return make(arithmetic, place(arithmetic.place(0)), place(arithmetic.place(1)));
    }

    @Override
    public Sm275Instruction visitCompare(Sm275Parser.CompareContext compare) {
        return make(compare, place(compare.register(0)), place(compare.register(1)));
    }

    @Override
    public Sm275Instruction visitBare(Sm275Parser.BareContext bare) {
        return make(bare, 0, 0);
    }

    private Sm275Instruction make(Sm275Parser.InstructionContext instruction, int x, int y) {
        return new Sm275Instruction(Sm275Op.valueOf(inUpperCase(instruction)), x, y, text);
    }

    private static int place(ParserRuleContext operand) {
        return Sm275Machine.NAMES.indexOf(inUpperCase(operand));
    }

    private static String inUpperCase(ParserRuleContext rule) {
        return rule.getStart().getText().toUpperCase(Locale.ROOT);
    }
}
