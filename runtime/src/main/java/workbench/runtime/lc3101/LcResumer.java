package workbench.runtime.lc3101;

import java.util.Map;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;

/** Carries on with an LC3101 or LC-2K program that has rewritten or left its compiled code. */
public final class LcResumer implements Resumer {
    public LcResumer() {}

    @Override
    public Machine resume(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        int[] registers = Resumer.region(regions, REGISTERS, LcMachine.REGISTER_COUNT, LcMachine.REGISTER_COUNT);
        int[] memory = Resumer.region(regions, MEMORY, LcMachine.MEMORY_SIZE, LcMachine.MEMORY_SIZE);
        for (LcDialect dialect : LcDialect.values()) {
            if (dialect.text().equals(machine)) {
                return new LcMachine(dialect, registers, memory, true, console, counter);
            }
        }
        throw new IllegalArgumentException(machine + " is not of the LC3101 family");
    }
}
