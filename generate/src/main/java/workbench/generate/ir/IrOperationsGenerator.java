package workbench.generate.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.ir.Condition;
import workbench.ir.Op;
import workbench.ir.Subword;

/**
 * Writes IR text that applies random operations to a small table of words, and prints the table. It reaches the
 * operations that no language lowers to.
 */
final class IrOperationsGenerator {
    private static final int WORDS = 8;
    private static final int MOST_STATEMENTS = 12;

    private static final List<Op> OPERATIONS = Arrays.stream(Op.values())
            .filter(op -> op.isArithmetic() || op.isSubwordAccess())
            .toList();

    private static final String PROGRAM = """
            ir 1
            region @table[%d] = {%s}
            function @main() {
              %%first = getc
              store @table, 0, %%first
              jump round(%d)
            round(%%left):
            %s  %%fewer = sub %%left, 1
              br gt, %%fewer, 0, round(%%fewer), show(0)
            show(%%index):
              %%word = load @table, %%index
              puti %%word
              putc 10
              %%next = add %%index, 1
              br lt, %%next, %1$d, show(%%next), done
            done:
              ret
            }
            """;

    /** Statements pass values to each other only through the table, so any of them can be cut. */
    private record Statements(String table, int rounds, GeneratedProgram body) implements GeneratedProgram {
        @Override
        public String text() {
            return PROGRAM.formatted(WORDS, table, rounds, body.text());
        }

        @Override
        public int cutCount() {
            return body.cutCount();
        }

        @Override
        public GeneratedProgram cut(int way) {
            return new Statements(table, rounds, body.cut(way));
        }

        @Override
        public Set<String> features() {
            return body.features();
        }
    }

    private final RandomChoices random;
    private final List<Op> operations;
    private final List<String> lines = new ArrayList<>();
    private int locals;

    private IrOperationsGenerator(RandomChoices random) {
        this.random = random;
        this.operations = random.swarm(OPERATIONS);
    }

    static GeneratedProgram generate(RandomChoices random) {
        IrOperationsGenerator generator = new IrOperationsGenerator(random);
        GeneratedAssembly.Writer body = new GeneratedAssembly.Writer();
        for (int left = random.size(MOST_STATEMENTS); left > 0; left--) {
            body.add(generator.statement());
        }
        String table = IntStream.range(0, WORDS)
                .mapToObj(index -> Integer.toString(random.number()))
                .collect(Collectors.joining(" "));
        return new Statements(table, random.between(1, 3), body.finish(new GeneratedAssembly.Numbered(false)));
    }

    private String statement() {
        lines.clear();
        lines.add("  store @table, " + random.below(WORDS) + ", " + operation(2));
        return String.join("\n", lines);
    }

    private String operation(int depth) {
        Op op = random.pick(operations);
        if (op.isSubwordAccess()) {
            return subwordAccess(op, depth);
        }
        String left = operand(depth);
        String right = operand(depth);
        String condition =
                op == Op.CMP ? random.pick(List.of(Condition.values())).text() + ", " : "";
        boolean avoidsZero = op.isDivision() && !random.oneIn(10);
        return define(op.text() + " " + condition + left + ", " + (avoidsZero ? define("or " + right + ", 1") : right));
    }

    private String subwordAccess(Op op, int depth) {
        Subword part = Subword.accessedBy(op);
        int lastIndex = (WORDS << part.indexShift()) - 1;
        String index = random.oneIn(30) ? operand(depth) : define("and " + operand(depth) + ", " + lastIndex);
        if (op == part.load()) {
            return define(op.text() + " @table, " + index);
        }
        String value = operand(depth);
        lines.add("  " + op.text() + " @table, " + index + ", " + value);
        return operand(0);
    }

    private String operand(int depth) {
        if (depth > 0 && random.oneIn(3)) {
            return operation(depth - 1);
        }
        return random.oneIn(3) ? Integer.toString(random.number()) : define("load @table, " + random.below(WORDS));
    }

    private String define(String instruction) {
        String local = "%" + locals++;
        lines.add("  " + local + " = " + instruction);
        return local;
    }
}
