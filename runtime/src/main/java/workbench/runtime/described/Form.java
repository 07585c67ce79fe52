package workbench.runtime.described;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.WordField;

/**
 * How an instruction or a table's row is written and encoded. A pseudo-instruction has a form with no words.
 *
 * <p>The values of an instruction's operands are kept in slots. Each operand has the slot of its own index, which holds
 * a number, a register's index or a table's row. The operands of the rows come after those.
 *
 * @param spellings the first is the one that a disassembly uses
 */
public record Form(List<Syntax> spellings, List<Operand> operands, Encoding encoding) {
    public static final int MOST_IN_ROW = 4;

    public Syntax syntax() {
        return spellings.get(0);
    }

    public int slotCount() {
        return rowSlots(operands.size());
    }

    /** The slot of the first operand of the row that a table operand has. */
    public int rowSlots(int operand) {
        return operands.size() + operand * MOST_IN_ROW;
    }

    /** The words that have these slots. */
    public int[] encode(long[] slots) {
        return encode(slots, 0);
    }

    private int[] encode(long[] slots, int first) {
        long[] codes = Arrays.copyOfRange(slots, first, first + operands.size());
        for (int i = 0; i < codes.length; i++) {
            if (operands.get(i) instanceof Operand.Table table) {
                codes[i] = table.rows().get((int) codes[i]).encode(slots, rowSlots(i))[0];
            }
        }
        return encoding.encode(codes);
    }

    /** The slots that some words have, or null if the words are not of this form. */
    public long @Nullable [] decode(int[] words) {
        if (!encoding.matches(words)) {
            return null;
        }
        long[] slots = new long[slotCount()];
        return decode(words, slots, 0) ? slots : null;
    }

    private boolean decode(int[] words, long[] slots, int first) {
        for (int i = 0; i < operands.size(); i++) {
            long code = encoding.code(i, words);
            if (operands.get(i) instanceof Operand.Table table) {
                slots[i] = rowWith((int) code, table, slots, rowSlots(i));
                if (slots[i] < 0) {
                    return false;
                }
            } else if (operands.get(i) instanceof Operand.InRegister register && code >= register.count()) {
                return false;
            } else {
                slots[first + i] = operands.get(i).slotValue(code);
            }
        }
        return true;
    }

    private static int rowWith(int code, Operand.Table table, long[] slots, int first) {
        int[] word = {code};
        for (int row = 0; row < table.rows().size(); row++) {
            Form form = table.rows().get(row);
            if (form.encoding.matches(word) && form.decode(word, slots, first)) {
                return row;
            }
        }
        return -1;
    }

    /** The parts of one of an instruction's words, from its highest digit down. Constants side by side are one part. */
    List<WordField> fields(int[] words, int index) {
        Width width = encoding.word();
        String[] names = new String[width.size()];
        Arrays.fill(names, "");
        for (Encoding.Field field : encoding.fields()) {
            if (field.word() == index && (field.isConstant() || field.isOperand())) {
                Arrays.fill(
                        names,
                        field.position(),
                        field.position() + field.size(),
                        field.isConstant()
                                ? "opcode"
                                : operands.get(field.operand()).name());
            }
        }
        List<WordField> fields = new ArrayList<>();
        for (int top = names.length, position = top - 1; position >= 0; position--) {
            if (position == 0 || !names[position - 1].equals(names[position])) {
                fields.add(WordField.of(
                        names[position], words[index], position, top - position, width.isDecimal() ? 10 : 2));
                top = position;
            }
        }
        return fields;
    }
}
