package workbench.backend.acc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccOp;

class RedundantLoadsTest {
    private static final Statement START = Statement.label(Symbol.label("start"));
    private static final Statement PUSH = new Statement(AccOp.PUSH, Operand.NONE, 0);
    private static final Statement DROP = new Statement(AccOp.POPN, Operand.NONE, 0);

    private static Statement load(int slot) {
        return new Statement(AccOp.LD, Operand.onStack(slot), 0);
    }

    private static boolean dropsLast(Statement... code) {
        List<Statement> whole = Stream.concat(Stream.of(START), Stream.of(code)).toList();
        return RedundantLoads.remove(whole).size() < whole.size();
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false", "2, false", "3, true"})
    void aPushMovesTheKnownSlotDownAndAddsTheTop(int slot, boolean isKnown) {
        assertThat(dropsLast(load(2), PUSH, load(slot))).isEqualTo(isKnown);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, true", "1, 1, false", "1, 2, false", "0, 0, false"})
    void aPopMovesTheKnownSlotUp(int before, int after, boolean isKnown) {
        assertThat(dropsLast(load(before), DROP, load(after))).isEqualTo(isKnown);
    }
}
