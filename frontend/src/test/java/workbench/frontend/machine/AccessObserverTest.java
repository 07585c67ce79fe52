package workbench.frontend.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;

class AccessObserverTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.as|'\tlw 0 1 3\n\tsw 0 1 9\n\thalt\n\t.fill 7'|fetch 0, read 3, set 1, fetch 1, write 9, fetch 2",
                "a.as|'\tcmov 1 2 3\n\tlw 0 1 -1'|fetch 0, fetch 1",
                "a.hw1|3 4 8 1 0|fetch 0, fetch 1, read 4, set 0, fetch 2, fetch 3, write 1, fetch 4",
                "a.toy|'STORE R1 R2\nLOAD R3 R2\nEXIT'|fetch 0, write 0, fetch 1, read 0, set 3, fetch 2",
                "a.acc|'inc *2\nhalt\n.word 0'|fetch 0, set 2, read 2, set 3, set 3, write 2, fetch 1",
                "a.sma|'MOVE R0, R1'|fetch 0, set 1"
            })
    void everyInterpreterReportsItsAccessesInOrder(String name, String text, String expected) {
        Machine machine =
                ((MachineProgram) Fixtures.program(name, text)).image().boot(Console.unseen(""), new StepCounter(10));
        List<String> accesses = new ArrayList<>();
        machine.observe(new AccessObserver() {
            @Override
            public void fetch(int address, int size) {
                accesses.add("fetch " + address);
            }

            @Override
            public void read(Memory memory, int address, int size) {
                accesses.add("read " + address);
            }

            @Override
            public void write(Memory memory, int address, int size) {
                accesses.add("write " + address);
            }

            @Override
            public void writeRegister(int index) {
                accesses.add("set " + index);
            }
        });

        machine.run();

        assertThat(String.join(", ", accesses)).isEqualTo(expected);
    }
}
