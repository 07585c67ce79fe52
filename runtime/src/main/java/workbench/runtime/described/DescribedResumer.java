package workbench.runtime.described;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;

/** Takes over from a described machine's compiled code. A jar carries the description with it, packed. */
public final class DescribedResumer implements Resumer {
    private final @Nullable Description description;

    /** For a jar, which then calls {@link #withData}. */
    public DescribedResumer() {
        this.description = null;
    }

    public DescribedResumer(Description description) {
        this.description = description;
    }

    @Override
    public byte[] data() {
        return DescriptionPacker.pack(requireNonNull(description));
    }

    @Override
    public Resumer withData(byte[] data) {
        return new DescribedResumer(DescriptionUnpacker.unpack(data));
    }

    @Override
    public void prepare(Console console) {
        if (requireNonNull(description).architecture().rules().readsLines()) {
            console.input().endLastLine();
        }
    }

    @Override
    public Machine resume(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        return DescribedMachine.resumed(requireNonNull(description), regions, console, counter);
    }

    /** The IR has no exit status, so a program that has one hands it over in two registers. */
    @Override
    public Stop finish(String machine, Map<String, int[]> regions, Console console, StepCounter counter) {
        Architecture architecture = requireNonNull(description).architecture();
        int[] registers = requireNonNull(regions.get(REGISTERS));
        return registers[architecture.ownWord(Architecture.HAS_EXITED)] != 0
                ? Stop.exit(registers[architecture.ownWord(Architecture.EXIT_STATUS)])
                : Resumer.super.finish(machine, regions, console, counter);
    }
}
