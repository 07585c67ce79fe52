package workbench.runtime.acc;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;

/** Carries on with an accumulator program that returned to an address for which no code was compiled. */
public final class AccResumer implements Resumer {
    public AccResumer() {}

    @Override
    public Machine resume(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        int[] memory = Resumer.region(regions, MEMORY, AccImage.DEFAULT_MEMORY, AccImage.MOST_MEMORY);
        int[] packed = Resumer.region(regions, CODE, 1, memory.length);
        AccWord.@Nullable Code[] code = new AccWord.Code[memory.length];
        for (int address = 0; address < packed.length; address++) {
            code[address] = packed[address] == 0 ? null : AccWord.Code.unpacked(packed[address]);
        }
        int[] registers = Resumer.region(regions, REGISTERS, AccMachine.REGISTER_COUNT, AccMachine.REGISTER_COUNT);
        return new AccMachine(registers, new DenseMemory(memory), code, console, counter);
    }
}
