package workbench.tools.diff;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.Symbols;
import workbench.tools.Places;

/** Finds and words the first difference between two runs. */
public final class Differences {
    public static final String NOTHING_MORE = "nothing more";

    private static final int CONTEXT = 50;

    private Differences() {}

    /** The first line in which two texts differ, or nothing. */
    public static Optional<String> inOutput(String expected, String actual) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (at < 0) {
            return Optional.empty();
        }
        long line = 1 + expected.chars().limit(at).filter(c -> c == '\n').count();
        return Optional.of(
                "the output differs in line " + line + "\n" + pair(around(expected, at), around(actual, at)));
    }

    public static String pair(Object expected, Object actual) {
        return "expected: " + expected + "\nactual:   " + actual;
    }

    /** The line around an index, quoted so that its white space can be seen. */
    static String around(String text, int at) {
        int start = text.lastIndexOf('\n', at - 1) + 1;
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        if (start >= text.length()) {
            return NOTHING_MORE;
        }
        String shown = text.substring(Math.max(start, at - CONTEXT), Math.min(end, at + CONTEXT));
        return (start < at - CONTEXT ? "..." : "")
                + '"'
                + shown.replace("\\", "\\\\")
                        .replace("\t", "\\t")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                + '"'
                + (end > at + CONTEXT ? "..." : "");
    }

    static Optional<String> inState(Machine expected, Machine actual) {
        if (expected.counter().steps() != actual.counter().steps()) {
            return Optional.of("the steps differ\n"
                    + pair(expected.counter().steps(), actual.counter().steps()));
        }
        if (expected.counter().ticks != actual.counter().ticks) {
            return Optional.of("the ticks differ\n" + pair(expected.counter().ticks, actual.counter().ticks));
        }
        int register = Arrays.mismatch(expected.registers(), actual.registers());
        if (register >= 0) {
            Register differing = Stream.concat(
                            expected.namedRegisters().stream(),
                            expected.otherRegisterNames().stream().filter(Register::isWide))
                    .filter(named -> named.liesIn(register))
                    .findFirst()
                    .orElse(new Register(register == expected.pcIndex() ? "pc" : "number " + register, register));
            return Optional.of("register " + differing.name() + " differs at the end\n"
                    + pair(differing.read(expected.registers()), differing.read(actual.registers())));
        }
        Map<String, int[]> actualWords = actual.regions();
        for (Memory memory : expected.memories()) {
            for (Segment segment : memory.segments()) {
                int[] theirs = Objects.requireNonNull(actualWords.get(segment.name()));
                int index = Arrays.mismatch(segment.words(), theirs);
                if (index >= 0) {
                    String where = new Places(expected, Symbols.NONE)
                            .word(memory, segment.range().address(index))
                            .name();
                    return Optional.of("the word at address " + where + " differs at the end\n"
                            + pair(segment.words()[index], theirs[index]));
                }
            }
        }
        return Optional.empty();
    }
}
