package workbench.translate.acc;

import java.util.List;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccWord;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** Lowers the accumulator machine's reads and writes. */
abstract sealed class AccMemory permits AccProgramMemory, AccRegionMemory {
    final int size;

    /** The instructions as numbers, up to the last of them, with 0 for data. */
    final int[] instructions;

    AccMemory(List<AccWord> words, int size) {
        this.size = size;
        int end = words.size();
        while (end > 1 && words.get(end - 1) instanceof AccWord.Data) {
            end--;
        }
        instructions = new int[Math.max(end, 1)];
        for (int address = 0; address < end; address++) {
            instructions[address] = words.get(address) instanceof AccWord.Code code ? code.packed() : 0;
        }
    }

    /** The region that holds the instructions. */
    abstract Region code(StateFunction state);

    /** Must come before a read or a write. */
    abstract void check(Value address, boolean isOnStack, Translation code);

    /** Must come before a push to this address. */
    abstract void checkPush(Value top, Translation code);

    abstract Value read(Value address, Translation code);

    abstract void write(Value address, Value value, Translation code);

    boolean isData(int address) {
        return address >= 0
                && address < size
                && address != AccMachine.INPUT_PORT
                && address != AccMachine.OUTPUT_PORT
                && (address >= instructions.length || instructions[address] == 0);
    }
}
