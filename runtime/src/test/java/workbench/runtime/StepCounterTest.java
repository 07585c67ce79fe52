package workbench.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepCounterTest {
    @ParameterizedTest
    @CsvSource({
        "1, the limit of 1 step was reached",
        "262144, the limit of 262144 steps was reached",
        "600000, the limit of 600000 steps was reached"
    })
    void exactlyTheLimitIsGrantedHoweverManySlicesItTakes(long limit, String message) {
        StepCounter counter = new StepCounter(limit);
        long taken = 0;
        for (; taken <= limit && counter.affords(1); taken++) {
            counter.count();
        }
        assertThat(taken).isEqualTo(limit).isEqualTo(counter.steps());
        assertThat(counter.exhausted()).hasMessage(message);
    }

    @Test
    void severalStepsAreGrantedTogetherOrNotAtAll() {
        StepCounter counter = new StepCounter(10);
        assertThat(List.of(counter.affords(11), counter.affords(10))).containsExactly(false, true);
    }

    @Test
    void stepsBeyondTheLimitDoNotCount() {
        StepCounter counter = new StepCounter(10);
        counter.budget = counter.refill(0) - 13;
        assertThat(counter.steps()).isEqualTo(10);
        assertThat(counter.affords(0)).isFalse();
    }

    @Test
    void theUsersLimitReplacesTheLanguagesAndItsMeaning() {
        Limit quota = new Limit(7, Reason.QUOTA_USED);
        assertThat(quota.counter(OptionalLong.empty()).exhausted()).hasMessageContaining("after the 7 instructions");
        assertThat(quota.counter(OptionalLong.of(7)).exhausted().reason()).isEqualTo(Reason.STEP_LIMIT);
        assertThat(quota.counter(OptionalLong.of(7)).isLimited()).isTrue();
        assertThat(quota.counter(OptionalLong.of(0)).isLimited()).isFalse();
    }

    @Test
    void anInterruptionEndsTheRunUntilItIsWithdrawn() {
        StepCounter counter = new StepCounter(StepCounter.NO_LIMIT);
        Thread.currentThread().interrupt();
        boolean affords = counter.affords(1);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(List.of(affords, counter.isInterrupted())).containsExactly(false, true);
        assertThat(counter.exhausted()).hasMessage("interrupted after 0 steps");
        counter.resume();
        assertThat(List.of(counter.affords(1), counter.isInterrupted())).containsExactly(true, false);
    }
}
