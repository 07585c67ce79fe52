package workbench.runtime.toy;

import java.util.List;

/**
 * One instruction. Operands that it does not have are 0.
 *
 * @param immediate whether {@code y} is the number of {@code MOV RX n}, not a register
 */
public record ToyInstruction(ToyOp op, int x, int y, int z, boolean immediate) {
    public String text() {
        int[] operands = {x, y, z};
        StringBuilder text = new StringBuilder(op.name());
        List<ToyOp.Slot> slots = op.slots();
        for (int i = 0; i < slots.size(); i++) {
            boolean isNumber = slots.get(i) == ToyOp.Slot.LINE || (immediate && i == 1);
            text.append(isNumber ? " " : " R").append(operands[i]);
        }
        return text.toString();
    }
}
