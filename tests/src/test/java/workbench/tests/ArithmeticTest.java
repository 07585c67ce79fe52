package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;
import workbench.ir.Condition;

/**
 * Each operation of the IR on the values where targets go wrong: with both operands unknown, and with either one a
 * constant, which the passes and the routines treat apart.
 */
class ArithmeticTest {
    private static final List<Integer> VALUES =
            List.of(Integer.MIN_VALUE, -524_289, -8, -1, 0, 1, 2, 5, 32_768, Integer.MAX_VALUE);

    private static final Map<String, IntBinaryOperator> OPERATIONS =
            new TreeMap<>(Map.<String, IntBinaryOperator>ofEntries(
                    Map.entry("add", (a, b) -> a + b),
                    Map.entry("sub", (a, b) -> a - b),
                    Map.entry("mul", (a, b) -> a * b),
                    Map.entry("div", (a, b) -> a / b),
                    Map.entry("mod", (a, b) -> a % b),
                    Map.entry("udiv", (a, b) -> unsigned(a).divide(unsigned(b)).intValue()),
                    Map.entry("umod", (a, b) -> unsigned(a).mod(unsigned(b)).intValue()),
                    Map.entry(
                            "mulh",
                            (a, b) -> BigInteger.valueOf(a)
                                    .multiply(BigInteger.valueOf(b))
                                    .shiftRight(32)
                                    .intValue()),
                    Map.entry(
                            "umulh",
                            (a, b) -> unsigned(a)
                                    .multiply(unsigned(b))
                                    .shiftRight(32)
                                    .intValue()),
                    Map.entry("and", (a, b) -> a & b),
                    Map.entry("or", (a, b) -> a | b),
                    Map.entry("xor", (a, b) -> a ^ b),
                    Map.entry("shl", (a, b) -> a << b),
                    Map.entry("shr", (a, b) -> a >>> b),
                    Map.entry("sar", (a, b) -> a >> b)));

    private static BigInteger unsigned(int value) {
        return BigInteger.valueOf(Integer.toUnsignedLong(value));
    }

    /** A result is folded into a sum, since printing each would take a simple machine far longer than computing it. */
    private static final class Table {
        private final StringBuilder body = new StringBuilder();
        private final List<IntUnaryOperator> results = new ArrayList<>();

        /** In the text, {@code %a} is the value that the loop has come to, and {@code %b} is this one from memory. */
        void add(String text, int other, IntUnaryOperator result) {
            int number = results.size();
            String row = "%b = load @others, " + VALUES.indexOf(other) + "\n%r = " + text + "\n%d = add %sum" + number
                    + ", %sum" + number + "\n%t = add %d, %sum" + number + "\n";
            body.append(row.replaceAll("%[brdt]\\b", "$0_" + number))
                    .append("%sum" + (number + 1) + " = add %t_" + number + ", %r_" + number + "\n");
            results.add(result);
        }

        /** The store keeps the optimiser from knowing what is in {@code @others}. */
        Source source(List<Integer> values) {
            return new Source("table.ir", """
                    ir 1
                    region @values[%d] = {%s}
                    region @others[%d] = {%s}
                    function @main() {
                      store @others, 0, -2147483648
                      jump round(0, 0)
                    round(%%i, %%sum0):
                      %%a = load @values, %%i
                    %s
                      %%next = add %%i, 1
                      br lt, %%next, %1$d, round(%%next, %%sum%d), done
                    done:
                      puti %%sum%6$d
                      ret
                    }
                    """.formatted(
                            values.size(), spaced(values), VALUES.size(), spaced(VALUES), body, results.size()));
        }

        String expected(List<Integer> values) {
            int sum = 0;
            for (int value : values) {
                for (IntUnaryOperator result : results) {
                    sum = 3 * sum + result.applyAsInt(value);
                }
            }
            return Integer.toString(sum);
        }

        private static String spaced(List<Integer> values) {
            return values.stream().map(Object::toString).collect(Collectors.joining(" "));
        }
    }

    static Stream<Arguments> operations() {
        return Routes.times(Stream.concat(
                        OPERATIONS.keySet().stream(),
                        Arrays.stream(Condition.values()).map(Condition::text))
                .toList());
    }

    @ParameterizedTest
    @MethodSource("operations")
    void everyRouteComputesWhatJavaDoes(String name, String route) {
        boolean compares = !OPERATIONS.containsKey(name);
        IntBinaryOperator operation = compares
                ? (a, b) -> Condition.valueOf(name.toUpperCase(Locale.ROOT)).holds(a, b) ? 1 : 0
                : OPERATIONS.get(name);
        String op = compares ? "cmp " + name + ", " : name + " ";
        List<Integer> values = VALUES.stream()
                .filter(value ->
                        value != 0 || !List.of("div", "mod", "udiv", "umod").contains(name))
                .toList();
        Table table = new Table();
        table.add(op + "%a, %a", 0, a -> operation.applyAsInt(a, a));
        for (int other : values) {
            table.add(op + "%a, %b", other, a -> operation.applyAsInt(a, other));
            table.add(op + "%a, " + other, other, a -> operation.applyAsInt(a, other));
            table.add(op + other + ", %a", other, a -> operation.applyAsInt(other, a));
        }
        Source source = table.source(values);
        assertThat(Fixtures.output(Fixtures.program(source.name(), source.text()), ""))
                .isEqualTo(table.expected(values));
        Routes.assertAgrees(route, source, Fixtures.language("ir"), "");
    }
}
