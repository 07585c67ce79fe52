package workbench.tools.lc;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.pipeline.Fetch;
import workbench.runtime.lc3101.pipeline.Field;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.tools.diff.TraceStates;

/**
 * Compares the values in someone's trace of the pipeline with our run's, in whatever year's format they stand. The pc, the
 * registers and the data memory must be there. A latch's instruction and fields count if they are.
 */
final class PipelineStates {
    private static final String NUMBER = "0x\\p{XDigit}{1,16}+|-?\\d{1,20}+";

    private static final Pattern LATCH =
            Pattern.compile("\\W*+(IF\\W?ID|ID\\W?EX|EX\\W?MEM|MEM\\W?WB|WB\\W?END)\\b.*", Pattern.CASE_INSENSITIVE);

    private static final Pattern VALUE = Pattern.compile(
            "(?<name>[a-z]++(?:1(?=[ :=]))?+) ?(?:\\[ ?(?<index>\\d{1,9}+) ?])?[ :=?]*+(?<value>" + NUMBER
                    + "|true|false|(?<=instruction[ :=]{1,3})[a-z.].*)(?: .*)?",
            Pattern.CASE_INSENSITIVE);

    private static final String PC = "pc";
    private static final String INSTRUCTION = "instruction";

    /** A value, with the line that it stands in. */
    private record Shown(String value, String line) {}

    private final PipelineMachine machine;
    private final RecentHazards hazards;
    private final Iterator<Map<String, Shown>> states;

    private PipelineStates(PipelineMachine machine, String output) {
        this.machine = machine;
        this.hazards = new RecentHazards(machine);
        this.states = states(output).iterator();
    }

    /** For a program that halts. */
    static Optional<TraceMismatch> find(PipelineMachine machine, String output) {
        PipelineStates comparison = new PipelineStates(machine, output);
        try {
            comparison.run();
            return Optional.empty();
        } catch (TraceMismatch mismatch) {
            return Optional.of(mismatch);
        }
    }

    /** A state starts at its pc. Its places have lower-case names, and those of a latch start with the latch's. */
    private static List<Map<String, Shown>> states(String output) {
        List<Map<String, Shown>> states = new ArrayList<>();
        String latch = "";
        for (String line : output.lines().map(CountedLines::plain).toList()) {
            Matcher header = LATCH.matcher(line);
            Matcher value = VALUE.matcher(line);
            if (header.matches()) {
                latch = key(header.group(1));
            } else if (value.matches()) {
                String name = key(value.group("name"));
                if (name.equals(PC)) {
                    states.add(new HashMap<>());
                    latch = "";
                }
                String place = value.group("index") != null
                        ? name.replaceFirst("^(data)?mem\\w*", "datamem").replaceFirst("^reg\\w*", "reg")
                                + Integer.parseInt(value.group("index"))
                        : latch + name.replaceFirst("^val", "readreg");
                if (!states.isEmpty()) {
                    states.get(states.size() - 1).putIfAbsent(place, new Shown(value.group("value"), line));
                }
            }
        }
        states.removeIf(state -> state.size() == 1);
        return states;
    }

    private static String key(String name) {
        return name.replaceAll("\\W", "").toLowerCase(Locale.ROOT);
    }

    private void run() {
        try {
            while (true) {
                compareState();
                hazards.note();
                machine.step();
            }
        } catch (Stop halt) {
            compareState();
        }
        if (states.hasNext()) {
            throw new TraceMismatch(
                    "goes on",
                    steps(),
                    "after the halt",
                    "",
                    requireNonNull(states.next().get(PC)).line,
                    "");
        }
    }

    private void compareState() {
        Map<String, Shown> theirs = states.hasNext() ? states.next() : Map.of();
        require(theirs, PC, "", machine.pc());
        for (int address = 0; address < machine.image().size(); address++) {
            require(theirs, "dataMem", "[ " + address + " ]", machine.memory().peek(address));
        }
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            require(theirs, "reg", "[ " + register + " ]", machine.registers()[register]);
        }
        Stage.ALL.forEach(stage -> compareLatch(theirs, machine.latch(stage)));
    }

    private void require(Map<String, Shown> theirs, String name, String index, int expected) {
        Shown shown = theirs.get(key(name + index));
        if (shown == null && (states.hasNext() || (steps() == 0 && !theirs.isEmpty()))) {
            throw new TraceMismatch(
                    TraceMismatch.FORMAT,
                    steps(),
                    where(name + index),
                    name + index + " " + expected,
                    "no such line in this state",
                    "");
        } else if (shown == null || !has(shown, expected)) {
            throw mismatch(name, name + index, name + index + " " + expected, shown == null ? "" : shown.line);
        }
    }

    private void compareLatch(Map<String, Shown> theirs, Latch latch) {
        String name = latch.stage().latchName();
        Shown instruction = theirs.get(key(name) + INSTRUCTION);
        int word = latch.instruction().word();
        Fetch fetch = latch.fetch();
        // No course says whether a `cmov` that fails goes on as itself or as a bubble.
        if (instruction != null
                && !isInstruction(instruction, word)
                && !(fetch != null && isInstruction(instruction, fetch.word()))) {
            String place = name + "'s " + INSTRUCTION;
            throw mismatch(
                    place, place, INSTRUCTION + " " + machine.image().dialect().text(word), instruction.line);
        }
        for (Field field : latch.stage().fields()) {
            Shown shown = theirs.get(key(name + field.text(Edition.CLASSIC)));
            if (shown != null && latch.matters(field) && !has(shown, latch.get(field))) {
                String place = name + "'s " + field.text(machine.edition());
                throw mismatch(place, place, field.text(machine.edition()) + " " + latch.get(field), shown.line);
            }
        }
    }

    /** Formats differ in the fields that they print of an instruction, in the sign of its offset, and in their word for data. */
    private boolean isInstruction(Shown shown, int word) {
        if (shown.value.matches(NUMBER)) {
            return has(shown, word);
        }
        String[] parts = shown.value.split(" ", -1);
        int[] fields = {Lc3101Word.a(word), Lc3101Word.b(word), word};
        return !Lc3101Word.isInstruction(word)
                || (parts[0].equalsIgnoreCase(machine.image().dialect().op(word).text())
                        && IntStream.range(1, Math.min(parts.length, fields.length + 1))
                                .allMatch(i -> !parts[i].matches(NUMBER)
                                        || TraceStates.number(parts[i]).shortValue() == (short) fields[i - 1]));
    }

    private static boolean has(Shown shown, int expected) {
        return shown.value.matches(NUMBER)
                ? TraceStates.number(shown.value).equals(BigInteger.valueOf(expected))
                : shown.value.equalsIgnoreCase(Boolean.toString(expected != 0));
    }

    private TraceMismatch mismatch(String kind, String place, String expected, String actual) {
        return new TraceMismatch("wrong " + kind, steps(), where(place), expected, actual, hazards.lines());
    }

    private String where(String place) {
        return "before cycle " + steps() + ", in " + place;
    }

    private long steps() {
        return machine.counter().steps();
    }
}
