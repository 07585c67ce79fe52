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
import workbench.ir.Intrinsic;
import workbench.ir.Op;
import workbench.ir.Printer;
import workbench.ir.Subword;
import workbench.ir.Type;
import workbench.runtime.ieee754.Rounding;

/**
 * Writes IR text that applies random operations to a small table of words, and prints the table. It reaches the
 * operations that no language lowers to. Half of its programs keep to {@code i32} integers, so that every target holds them.
 */
final class IrOperationsGenerator {
    private static final int WORDS = 8;
    private static final int MOST_STATEMENTS = 12;

    private static final List<Op> OPERATIONS = Arrays.stream(Op.values())
            .filter(op -> op.isArithmetic() || op.isSubwordAccess())
            .toList();

    private static final List<Op> TYPED_OPERATIONS = Arrays.stream(Op.values())
            .filter(op -> op.isPure() || op.accessesRegion() || op == Op.CALL || op == Op.BR)
            .toList();

    /** Gives calls a mixture of types. It keeps its last result in a global, and calls itself so as not to be inlined. */
    private static final String MIX = """
            function @mix(%count, %wide: i64, %narrow) returns i64 {
              %extended = sext %narrow
              %sum = add.i64 %wide, %extended
              br gt, %count, 0, again, done
            again:
              %fewer = sub %count, 1
              %inner = call @mix, %fewer, %sum, %narrow
              ret %inner
            done:
              %last = load64 @last, 0
              store64 @last, 0, %sum
              %mixed = xor.i64 %sum, %last
              ret %mixed
            }
            region @last[2]
            """;

    private static final String PROGRAM = """
            ir %d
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
              br lt, %%next, %2$d, show(%%next), done
            done:
              ret
            }
            """;

    /** Statements pass values to each other only through the table, so any of them can be cut. */
    private record Statements(boolean isTyped, String table, int rounds, GeneratedProgram body)
            implements GeneratedProgram {
        @Override
        public String text() {
            String statements = body.text();
            int version = isTyped ? Printer.TYPED_VERSION : Printer.UNTYPED_VERSION;
            return PROGRAM.formatted(version, WORDS, table, rounds, statements)
                    + (statements.contains("@mix") ? MIX : "");
        }

        @Override
        public int cutCount() {
            return body.cutCount();
        }

        @Override
        public GeneratedProgram cut(int way) {
            return new Statements(isTyped, table, rounds, body.cut(way));
        }

        @Override
        public Set<String> features() {
            return body.features();
        }
    }

    /** A value as it is written, and its type. */
    private record Written(String text, Type type) {}

    private final RandomChoices random;
    private final IrNumbers numbers;
    private final boolean isTyped;
    private final List<Op> operations;
    private final List<String> lines = new ArrayList<>();
    private int locals;

    private IrOperationsGenerator(RandomChoices random) {
        this.random = random;
        this.numbers = new IrNumbers(random);
        this.isTyped = random.oneIn(2);
        this.operations = random.swarm(isTyped ? TYPED_OPERATIONS : OPERATIONS);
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
        return new Statements(
                generator.isTyped, table, random.between(1, 3), body.finish(new GeneratedAssembly.Numbered(false)));
    }

    private String statement() {
        lines.clear();
        Written result = operation(2);
        lines.add("  " + Op.store(result.type).text() + " @table, " + place(result.type) + ", " + result.text);
        return String.join("\n", lines);
    }

    private Written operation(int depth) {
        // Two operations stand for all the intrinsics, so they are chosen more often.
        boolean prefersFloat = operations.contains(Op.FLOAT) && random.oneIn(3);
        Op op = prefersFloat ? random.pick(List.of(Op.FLOAT, Op.FLAGS)) : random.pick(operations);
        Type type = isTyped && !random.oneIn(4) ? Type.I64 : Type.I32;
        if (op.accessesRegion()) {
            return access(op, depth);
        }
        if (op.isFloatingPoint()) {
            return intrinsic(op, depth);
        }
        if (op.isConversion()) {
            String operand = operand(op == Op.TRUNC ? Type.I64 : Type.I32, depth);
            return new Written(define(op.text() + " " + operand), op == Op.TRUNC ? Type.I32 : Type.I64);
        }
        if (op == Op.CALL) {
            String arguments = operand(Type.I64, depth) + ", " + operand(Type.I32, depth);
            return new Written(define("call @mix, " + random.below(3) + ", " + arguments), Type.I64);
        }
        return op == Op.BR ? choice(type, depth) : arithmetic(op, type, depth);
    }

    private Written arithmetic(Op op, Type type, int depth) {
        String left = operand(type, depth);
        String right = operand(type, depth);
        if (op.isDivision() && !random.oneIn(10)) {
            right = define(mnemonic(Op.OR, type) + right + ", 1");
        }
        String result = define(mnemonic(op, type) + (op == Op.CMP ? condition() : "") + left + ", " + right);
        return new Written(result, op == Op.CMP ? Type.I32 : type);
    }

    /** One of two values, chosen by a branch and passed to a block. */
    private Written choice(Type type, int depth) {
        String left = operand(type, depth);
        String right = operand(type, depth);
        String block = "chosen" + locals;
        String result = "%" + locals++;
        lines.add("  " + mnemonic(Op.BR, type) + condition()
                + "%1$s, %2$s, %3$s(%1$s), %3$s(%2$s)".formatted(left, right, block));
        lines.add(block + "(" + result + ": " + type.text() + "):");
        return new Written(result, type);
    }

    private Written intrinsic(Op op, int depth) {
        Intrinsic intrinsic = random.pick(Intrinsic.all());
        StringBuilder text = new StringBuilder(op.text() + " " + intrinsic.text());
        for (int i = 0; i < intrinsic.operation().arity(); i++) {
            Type type = intrinsic.operandType(i);
            text.append(", ").append(random.oneIn(2) ? numbers.floatBits(type) : operand(type, depth));
        }
        if (intrinsic.operation().rounds()) {
            text.append(", ")
                    .append(
                            random.oneIn(3)
                                    ? define("and " + operand(Type.I32, 0) + ", 7")
                                    : Integer.toString(random.pick(List.of(Rounding.values()))
                                            .code()));
        }
        return new Written(define(text.toString()), op == Op.FLAGS ? Type.I32 : intrinsic.resultType());
    }

    private Written access(Op op, int depth) {
        Type type = op == Op.LOAD64 || op == Op.STORE64 ? Type.I64 : Type.I32;
        int indexes = op.isSubwordAccess() ? WORDS << Subword.accessedBy(op).indexShift() : WORDS + 1 - type.words();
        String index = operand(Type.I32, depth);
        if (!random.oneIn(30)) {
            index = define(
                    Integer.bitCount(indexes) == 1
                            ? "and " + index + ", " + (indexes - 1)
                            : "umod " + index + ", " + indexes);
        }
        if (!op.writesMemory()) {
            return new Written(define(op.text() + " @table, " + index), type);
        }
        String value = operand(type, depth);
        lines.add("  " + op.text() + " @table, " + index + ", " + value);
        return new Written(operand(type, 0), type);
    }

    private String operand(Type type, int depth) {
        if (depth > 0 && random.oneIn(3)) {
            Written inner = operation(depth - 1);
            return inner.type == type ? inner.text : converted(inner.text, type);
        }
        return random.oneIn(3) ? numbers.integer(type) : define(Op.load(type).text() + " @table, " + place(type));
    }

    private String converted(String value, Type type) {
        return define((type == Type.I32 ? "trunc" : random.word("sext zext")) + " " + value);
    }

    private int place(Type type) {
        return random.below(WORDS + 1 - type.words());
    }

    private String condition() {
        return random.pick(List.of(Condition.values())).text() + ", ";
    }

    private static String mnemonic(Op op, Type type) {
        return op.text() + (type == Type.I32 ? " " : "." + type.text() + " ");
    }

    private String define(String instruction) {
        String local = "%" + locals++;
        lines.add("  " + local + " = " + instruction);
        return local;
    }
}
