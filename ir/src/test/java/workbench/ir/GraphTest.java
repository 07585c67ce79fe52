package workbench.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algorithms on graphs, beside their definitions worked out by brute force on random graphs. */
class GraphTest {
    private static final int NODES = 9;

    private static Stream<int[][]> graphs() {
        Random random = new Random(3101);
        return Stream.generate(() -> Stream.generate(() ->
                                random.ints(1 + random.nextInt(2), 1, NODES).toArray())
                        .limit(NODES)
                        .toArray(int[][]::new))
                .limit(150);
    }

    /** The nodes at the end of a path of at least one edge that never leaves {@code avoided}. */
    private static BitSet reached(int[][] graph, int from, int avoided) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(from));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            for (int next : node == avoided ? new int[0] : graph[node]) {
                if (!reached.get(next)) {
                    reached.set(next);
                    pending.add(next);
                }
            }
        }
        return reached;
    }

    @Test
    void aComponentIsTheNodesThatReachEachOtherAndComesBeforeThoseItLeadsTo() {
        graphs().forEach(edges -> {
            Graph graph = new Graph(edges);
            BitSet earlier = new BitSet();
            for (int[] component : graph.components()) {
                int first = component[0];
                BitSet ahead = reached(edges, first, -1);
                assertThat(component)
                        .containsExactly(IntStream.range(0, NODES)
                                .filter(other -> other == first
                                        || (ahead.get(other)
                                                && reached(edges, other, -1).get(first)))
                                .toArray());
                assertThat(graph.isCycle(component)).isEqualTo(ahead.get(first));
                assertThat(ahead.intersects(earlier)).isFalse();
                Arrays.stream(component).forEach(earlier::set);
            }
            assertThat(earlier.cardinality()).isEqualTo(NODES);
        });
    }

    @Test
    void aBlockDominatesThoseThatCannotBeReachedWithoutIt() {
        graphs().forEach(edges -> {
            Function function = new IrModule("test").addFunction("main", 0, false);
            List<Block> blocks = Stream.concat(Stream.of(function.entry()), Stream.generate(Block::new))
                    .limit(NODES)
                    .toList();
            for (int node = 0; node < NODES; node++) {
                blocks.get(node)
                        .terminate(new Instruction(Op.SWITCH, List.of(), 0)
                                .withEdges(Arrays.stream(edges[node])
                                        .mapToObj(next -> Edge.to(blocks.get(next)))
                                        .toList()));
            }
            function.tidy();
            Dominators dominators = new Dominators(function);
            for (Block below : function.blocks()) {
                List<Block> above = function.blocks().stream()
                        .filter(other -> other == below
                                || (below != function.entry()
                                        && !reached(edges, 0, blocks.indexOf(other))
                                                .get(blocks.indexOf(below))))
                        .toList();
                assertThat(function.blocks().stream()
                                .filter(other -> dominators.dominates(other, below))
                                .toList())
                        .isEqualTo(above);
                assertThat(dominators.depth(below)).isEqualTo(above.size() - 1);
            }
        });
    }

    /** The loop from 1 to 4 holds the loop of 2 and 3. */
    @ParameterizedTest
    @CsvSource({"8, '[0] [1, 2, 3, 4] [5]'", "7, '[0] [1] [2, 3] [4] [5]'", "3, '[0] [1] [2] [3] [4] [5]'"})
    void aNestThatIsTooHeavyLosesItsOuterLoop(int limit, String nests) {
        Graph graph = new Graph(new int[][] {{1}, {2, 5}, {3}, {2, 4}, {1}, {}});
        assertThat(graph.nests(new int[] {2, 2, 2, 2, 2, 2}, limit).stream()
                        .map(Arrays::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(nests);
        assertThat(graph.loopDepths()).containsExactly(0, 1, 2, 2, 1, 0);
    }

    /** Each node leads on to the next, and the last leads back to them all. */
    @Test
    void aNestIsTakenApartOnlyTwelveLoopsDeep() {
        Graph graph = new Graph(IntStream.range(0, 15)
                .mapToObj(node -> node < 14
                        ? new int[] {node + 1}
                        : IntStream.range(0, 15).toArray())
                .toArray(int[][]::new));
        int[] weights = IntStream.generate(() -> 1).limit(15).toArray();
        assertThat(graph.loopDepths()).endsWith(11, 12, 12, 12, 12);
        assertThat(graph.nests(weights, 3)).hasSize(13);
        assertThat(graph.nests(weights, 2)).hasSize(15);
    }
}
