package workbench.isa.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Syntax;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;

/**
 * A line that has been read as an instruction or a pseudo-instruction. The arrays are by {@link Form slot}.
 *
 * @param slots the registers and the rows. A number's slot is filled once the number is known
 * @param registerNames each register as it was written
 * @param spellings the spelling that was used for each row
 */
record Match(
        Mnemonics.Candidate candidate,
        long[] slots,
        @Nullable Argument[] arguments,
        @Nullable String[] registerNames,
        @Nullable Syntax[] spellings,
        Span span) {
    Form form() {
        return candidate.form();
    }

    /** The operand that a slot belongs to. */
    Operand operand(int slot) {
        List<Operand> operands = form().operands();
        if (slot < operands.size()) {
            return operands.get(slot);
        }
        int owner = (slot - operands.size()) / Form.MOST_IN_ROW;
        return ((Operand.Table) operands.get(owner))
                .rows()
                .get((int) slots[owner])
                .operands()
                .get(slot - form().rowSlots(owner));
    }

    /** Whether an expression over the operands needs no label. */
    boolean hasOnlyNumbersIn(Effect expression) {
        for (Expression.OperandValue operand : expression.all(Expression.OperandValue.class)) {
            Argument argument = arguments[operand.slot()];
            if (argument != null && !argument.isNumber()) {
                return false;
            }
        }
        return true;
    }
}
