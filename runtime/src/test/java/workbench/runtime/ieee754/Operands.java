package workbench.runtime.ieee754;

import java.util.Random;
import java.util.stream.LongStream;

/** Operands that reach the hard cases: ties, cancellation, and results at either end of the range. */
final class Operands {
    private final FloatFormat format;
    private final FloatOperation operation;
    private final Random random;

    Operands(FloatFormat format, FloatOperation operation, long seed) {
        this.format = format;
        this.operation = operation;
        this.random = new Random(seed);
    }

    /** Zero, the ends of the subnormal and the normal numbers, one, infinity and both kinds of NaN, with either sign. */
    static long[] edges(FloatFormat format) {
        long normal = 1L << format.fractionBits;
        long infinity = format.infinity(false);
        return LongStream.of(
                        0,
                        1,
                        normal - 1,
                        normal,
                        format.encode(1),
                        infinity - 1,
                        infinity,
                        infinity + 1,
                        format.canonicalNaN() + 1)
                .flatMap(bits -> LongStream.of(bits, format.negate(bits)))
                .toArray();
    }

    long[] next() {
        long a = first();
        long b = random.nextBoolean() ? anyFloat(format) : partner(a);
        long product = FloatOperation.MUL.value(format, a, b, 0, 0);
        return new long[] {a, b, random.nextBoolean() ? anyFloat(format) : near(format, format.negate(product))};
    }

    private long first() {
        if (operation == FloatOperation.FROM_OTHER_FORMAT) {
            return random.nextBoolean()
                    ? anyFloat(format.other())
                    : near(format.other(), format.other().encode(format.decode(anyFloat(format))));
        }
        if (operation.name().startsWith("FROM_")) {
            return pattern() >> random.nextInt(Long.SIZE);
        }
        if (operation.name().startsWith("TO_") && random.nextInt(4) > 0) {
            return near(
                    format,
                    format.encode(
                            Math.scalb((double) (pattern() >> random.nextInt(Long.SIZE)), random.nextInt(4) - 1)));
        }
        return anyFloat(format);
    }

    /** A second operand that is close to the first, or that brings a product or a quotient close to an edge. */
    private long partner(long a) {
        long edge = edge(format);
        return near(
                format,
                switch (random.nextInt(4)) {
                    case 0 -> FloatOperation.DIV.value(format, edge, a, 0, 0);
                    case 1 -> FloatOperation.DIV.value(format, a, edge, 0, 0);
                    case 2 -> format.encode(Math.scalb(format.decode(a), -random.nextInt(format.fractionBits + 4)));
                    default -> format.negate(a);
                });
    }

    private long anyFloat(FloatFormat of) {
        long fraction = pattern() & ((1L << of.fractionBits) - 1);
        return switch (random.nextInt(4)) {
            case 0 -> near(of, edge(of));
            case 1 -> edge(of) ^ fraction;
            case 2 -> of.encode(Math.scalb(random.nextBoolean() ? 1.0 : -1.0, random.nextInt(60) - 30)) | fraction;
            default -> random.nextLong();
        };
    }

    private long edge(FloatFormat of) {
        long[] edges = edges(of);
        return edges[random.nextInt(edges.length)];
    }

    private long near(FloatFormat of, long bits) {
        long moved = random.nextBoolean() ? bits : bits + random.nextInt(5) - 2;
        return random.nextInt(4) == 0 ? moved - (1L << random.nextInt(of.fractionBits)) : moved;
    }

    /** Random bits, or long runs of ones and zeros, which make ties and carries. */
    private long pattern() {
        long bits = random.nextInt(3) == 0 ? random.nextLong() : 0;
        for (int runs = random.nextInt(4); runs >= 0; runs--) {
            bits ^= -1L << random.nextInt(Long.SIZE);
        }
        return bits;
    }
}
