package workbench.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeepStackTest {
    private static int depth(int left) {
        return left == 0 ? 0 : 1 + depth(left - 1);
    }

    @Test
    void aStackThatTheSystemRefusesGivesWayToASmallerOne() {
        assertThat(DeepStack.call(1L << 30, () -> depth(200_000), allowing(DeepStack.FOR_TREES)))
                .isEqualTo(200_000);
        assertThatThrownBy(() -> DeepStack.call(1L << 30, () -> 0, allowing(DeepStack.FOR_TREES - 1)))
                .isInstanceOf(OutOfMemoryError.class);
    }

    private static DeepStack.Starter allowing(long most) {
        return new DeepStack.Starter() {
            @Override
            Thread start(Runnable work, long bytes) {
                if (bytes > most) {
                    throw new OutOfMemoryError("unable to create native thread");
                }
                return super.start(work, bytes);
            }
        };
    }

    @Test
    void whatTheWorkThrowsReachesTheCaller() {
        assertThatThrownBy(() -> DeepStack.call(0, () -> List.of().get(0)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> DeepStack.call(0, () -> depth(-1))).isInstanceOf(StackOverflowError.class);
    }

    @Test
    void anInterruptionReachesTheWorkAndStaysWithTheCaller() {
        Thread.currentThread().interrupt();
        boolean wasInterrupted = DeepStack.call(0, () -> {
            try {
                Thread.sleep(60_000);
                return false;
            } catch (InterruptedException e) {
                return true;
            }
        });
        assertThat(List.of(wasInterrupted, Thread.interrupted())).containsOnly(true);
    }
}
