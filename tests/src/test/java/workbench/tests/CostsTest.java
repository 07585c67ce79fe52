package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;

/**
 * What compiled programs cost. No other test notices an optimisation that stops working, or one that starts to. When a
 * change is meant to move these figures, put the new ones into {@code costs.csv}.
 */
class CostsTest {
    /** The time is in ticks on the accumulator machine, and in steps on LC3101. */
    @ParameterizedTest
    @CsvFileSource(resources = "/costs.csv", numLinesToSkip = 1)
    void anImageTakesTheWordsAndTimeOnFile(String name, String target, int words, long time) throws CommandException {
        MachineProgram compiled = CrossCompilation.forMachine(
                Samples.program(name), TargetRegistry.BUILT_IN.named(target).orElseThrow(), true, Fixtures.LANGUAGES);
        Machine machine = compiled.image().boot(Console.unseen(Samples.input(name)), new StepCounter(10_000_000));
        machine.run();
        assertThat(compiled.image().size() + ","
                        + (machine.countsTicks()
                                ? machine.counter().ticks
                                : machine.counter().steps()))
                .isEqualTo(words + "," + time);
    }
}
