package workbench.runtime.lc3101;

import java.util.Map;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;

/** Carries on with an LC3101 or LC-2K program that has rewritten or left its compiled code. */
public final class Lc3101Resumer implements Resumer {
    public Lc3101Resumer() {}

    @Override
    public Machine resume(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        int[] registers =
                Resumer.region(regions, REGISTERS, Lc3101Machine.REGISTER_COUNT, Lc3101Machine.REGISTER_COUNT);
        int[] memory = Resumer.region(regions, MEMORY, Lc3101Machine.MEMORY_SIZE, Lc3101Machine.MEMORY_SIZE);
        for (Lc3101Dialect dialect : Lc3101Dialect.values()) {
            if (dialect.text().equals(machine)) {
                return new Lc3101Machine(dialect, registers, new DenseMemory(memory), true, console, counter);
            }
        }
        throw new IllegalArgumentException(machine + " is not of the LC3101 family");
    }
}
