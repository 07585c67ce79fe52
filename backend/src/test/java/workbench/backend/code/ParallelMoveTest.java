package workbench.backend.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParallelMoveTest {
    private static final int PLACES = 5;

    /** Each place gets the sum of two random places. Those from {@link #PLACES} on are the spare ones. */
    @Test
    void theAssignmentsActAsIfAllAtOnce() {
        Random random = new Random(275);
        for (int round = 0; round < 300; round++) {
            int[] places = random.ints(2 * PLACES).toArray();
            int[] expected = new int[PLACES];
            ParallelMove<Integer> moves = new ParallelMove<>();
            for (int to = 0; to < PLACES; to++) {
                int a = random.nextInt(PLACES);
                int b = random.nextInt(PLACES);
                expected[to] = places[a] + places[b];
                moves.add(to, List.of(a, b), place -> places[place] = places[a] + places[b]);
            }
            moves.emit(number -> PLACES + number, (from, to) -> places[to] = places[from]);
            assertThat(places).startsWith(expected);
        }
    }

    @Test
    void onlyACycleTakesASparePlace() {
        List<String> written = new ArrayList<>();
        ParallelMove<String> moves = new ParallelMove<>();
        for (String move : List.of("ab", "ba", "cc", "de", "fd")) {
            moves.add(
                    move.substring(0, 1), List.of(move.substring(1)), place -> written.add(place + move.substring(1)));
        }
        moves.emit(Integer::toString, (from, to) -> written.add(to + from));
        assertThat(written).containsExactly("cc", "fd", "de", "0b", "ba", "a0");
    }
}
