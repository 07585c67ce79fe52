package workbench.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SparseMemoryTest {
    @Test
    void bytesLieInAWordFromItsLowEndUpToTheLastAddress() {
        SparseMemory memory =
                new SparseMemory("main", 32, List.of(new Segment("top", new AddressRange(0xFFFFFFF8, 4, 2))));

        memory.write(0xFFFFFFFC, 4, 0x11223344);
        memory.write(0xFFFFFFFF, 1, 0x1AB);

        assertThat(memory.peek(0xFFFFFFFC)).isEqualTo(0xAB223344);
        assertThat(memory.read(0xFFFFFFFE, 2)).isEqualTo(0xAB22);
        assertThatThrownBy(() -> memory.read(0, 1)).hasMessage("address 0x0 is outside memory");
        assertThatThrownBy(() -> memory.read(0xFFFFFFFD, 2)).hasMessage("address 0xfffffffd is not a multiple of 2");
    }

    @Test
    void narrowWordsAndDevicesKeepOnlyTheirBits() {
        SparseMemory memory = new SparseMemory("main", 16, List.of(new Segment("ram", AddressRange.first(4))));
        List<Integer> written = new ArrayList<>();
        memory.attach(9, new Device() {
            @Override
            public int read() {
                return -2;
            }

            @Override
            public void write(int value) {
                written.add(value);
            }
        });

        memory.write(3, 1, -1);
        memory.write(9, 1, 0x12345);

        assertThat(List.of(memory.read(3, 1), memory.read(9, 1))).containsExactly(0xFFFF, 0xFFFE);
        assertThat(written).containsExactly(0x2345);
        assertThat(memory.holds(9)).isFalse();
        assertThatThrownBy(() -> memory.fetch(9)).hasMessage("address 0x9 is outside memory");
    }

    @Test
    void segmentsMayNotOverlap() {
        List<Segment> segments =
                List.of(new Segment("a", AddressRange.first(4)), new Segment("b", new AddressRange(3, 1, 4)));

        assertThatThrownBy(() -> new SparseMemory("main", 32, segments)).hasMessageContaining("must not overlap");
    }

    @Test
    void aNarrowRegisterTakesSignedAndUnsignedNumbers() {
        Register register = Register.ofBits("A", 0, 16, false);

        assertThat(List.of(register.least(), register.most(), register.truncate(-1)))
                .containsExactly(-32768L, 65535L, 65535L);
    }
}
