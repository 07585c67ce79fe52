package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.grammars.Lc3101BaseVisitor;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * A line that takes a word.
 *
 * @param op null for {@code .fill}
 * @param fields null if the line was too wrong to make a word of
 */
record Lc3101Statement(
        int line, @Nullable Lc3101Op op, @Nullable List<Lc3101Field> fields) {
    static Lc3101Statement wrong(int line) {
        return new Lc3101Statement(line, null, null);
    }

    /** Makes a statement from the parse tree of an instruction that has all its fields. */
    static final class Builder extends Lc3101BaseVisitor<Lc3101Statement> {
        @Override
        public Lc3101Statement visitRegisters(Lc3101Parser.RegistersContext instruction) {
            return make(instruction, instruction.register(0), instruction.register(1), instruction.register(2));
        }

        @Override
        public Lc3101Statement visitImmediate(Lc3101Parser.ImmediateContext instruction) {
            return make(instruction, instruction.register(0), instruction.register(1), instruction.offset());
        }

        @Override
        public Lc3101Statement visitLink(Lc3101Parser.LinkContext instruction) {
            return make(instruction, instruction.register(0), instruction.register(1));
        }

        @Override
        public Lc3101Statement visitBare(Lc3101Parser.BareContext instruction) {
            return make(instruction);
        }

        @Override
        public Lc3101Statement visitFill(Lc3101Parser.FillContext fill) {
            return make(fill, fill.value());
        }

        private static Lc3101Statement make(
                Lc3101Parser.InstructionContext instruction, ParserRuleContext... operands) {
            List<Lc3101Field> fields = new ArrayList<>(operands.length);
            for (ParserRuleContext operand : operands) {
                fields.add(Lc3101Field.of(operand));
            }
            Token opcode = instruction.getStart();
            return new Lc3101Statement(
                    opcode.getLine(), Lc3101Op.spelled(opcode.getText()).orElse(null), fields);
        }
    }
}
