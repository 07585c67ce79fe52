package workbench.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    /** Users' images hold these codes, and their IR files these names. */
    @Test
    void theReasonsKeepTheirCodes() {
        assertThat(IntStream.rangeClosed(0, 18)
                        .mapToObj(code -> Reason.withCode(code).orElseThrow().name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(
                        "HALT DIVISION_BY_ZERO STACK_OVERFLOW BAD_ADDRESS BAD_CHARACTER BAD_INSTRUCTION CODE_AS_DATA UNDEFINED_REGISTER"
                                + " REWRITES_CODE LEAVES_CODE MEMORY_TOO_SMALL STEP_LIMIT RAISED BAD_INPUT END_OF_INPUT INTERRUPTED QUOTA_USED LEFT_PROGRAM OUT_OF_RANGE");
    }

    @ParameterizedTest
    @CsvSource({
        "1, DIVISION_BY_ZERO, division by zero",
        "11, RAISED, the step limit was reached",
        "0, RAISED, the program raised a fault",
        "16, RAISED, the program raised a fault",
        "-5, RAISED, the program raised a fault"
    })
    void whateverCodeAProgramRaisesIsAFault(int code, Reason reason, String text) {
        assertThat(Stop.raised(code))
                .extracting(Stop::reason, Stop::text)
                .containsExactly(reason, text + " (reason code " + code + ")");
    }

    @Test
    void aStopKeepsTheInnermostLine() {
        assertThat(new Stop(Reason.RAISED).at(0).at(3).at(9).line()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "HALT, 3, 4, ''",
        "OUT_OF_RANGE, 3, 4, ''",
        "END_OF_INPUT, 3, 4, ''",
        "RAISED, 3, 4, 'fault: why\n --> f:3 (address 4)\n'",
        "STEP_LIMIT, 0, 0, 'stopped: why\n --> f (address 0)\n'",
        "QUOTA_USED, 1, , 'note: why\n --> f:1\n'"
    })
    void aNoticeSaysWhatIsKnown(Reason reason, int line, Integer address, String notice) {
        Outcome outcome =
                new Outcome(reason, "why", line, address == null ? "" : address.toString(), OptionalInt.empty());
        assertThat(outcome.notice("f", Console.unseen(""))).isEqualTo(notice);
    }
}
