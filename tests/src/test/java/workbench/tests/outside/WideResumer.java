package workbench.tests.outside;

import java.util.Map;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;

/** Takes over from a jar, which has no other way to get this machine's interpreter. */
public final class WideResumer implements Resumer {
    public WideResumer() {}

    @Override
    public Machine resume(String name, Map<String, int[]> regions, Console console, StepCounter counter) {
        Machine machine = WideMachine.blank(console, counter);
        machine.regions()
                .forEach((region, words) -> System.arraycopy(
                        Resumer.region(regions, region, words.length, words.length), 0, words, 0, words.length));
        return machine;
    }
}
