package workbench.tools.worksheet;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.hw1.Hw1Op;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.TraceSettings;

/** A sequence to trace, with what the reference interpreter makes of it. */
record Question(List<Integer> cells, int cycles, Set<Topic> topics) {
    /** Returns nothing for a sequence that would be unfair: it faults, runs on, or depends on how a division rounds. */
    static Optional<Question> of(List<Integer> cells, int mostCycles) {
        Machine machine = new Hw1Image(cells, Symbols.NONE).boot(Console.unseen(""), new StepCounter(mostCycles));
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        BitSet executed = new BitSet();
        try {
            while (machine.pc() < cells.size() && note(machine, cells, executed, topics)) {
                machine.run(1);
            }
            return Optional.empty();
        } catch (Stop stop) {
            if (stop.reason() == Reason.OUT_OF_RANGE) {
                topics.add(Topic.OUT_OF_RANGE);
            }
            return stop.reason().ending() == Ending.HALT
                    ? Optional.of(new Question(cells, (int) machine.counter().steps(), topics))
                    : Optional.empty();
        }
    }

    /** Notes the topics of the next cycle, and returns whether it is fair. */
    private static boolean note(Machine machine, List<Integer> original, BitSet executed, Set<Topic> topics) {
        int at = machine.pc();
        Hw1Op op = Hw1Op.withCode(machine.memory().peek(at));
        if (op == null || at + op.cells() > original.size()) {
            return false;
        }
        if (executed.get(at)) {
            topics.add(Topic.LOOP);
        }
        executed.set(at);
        if (op == Hw1Op.FETCH_INDIRECT || op == Hw1Op.STORE_INDIRECT) {
            topics.add(Topic.INDIRECT);
        }
        if (IntStream.range(at, at + op.cells())
                .anyMatch(cell -> machine.memory().peek(cell) != original.get(cell))) {
            topics.add(Topic.REWRITING);
        }
        return op != Hw1Op.DIVIDE
                || (machine.registers()[Hw1Machine.R1] >= 0 && machine.registers()[Hw1Machine.R2] > 0);
    }

    /** What {@code simulate} prints. */
    String trace() {
        Capture capture = new Capture(Integer.MAX_VALUE);
        Console console = capture.console(new byte[0]);
        new Hw1Image(cells, Symbols.NONE)
                .trace(
                        new TraceSettings(console, console.output(), false, false),
                        new StepCounter(StepCounter.NO_LIMIT))
                .run();
        return capture.text();
    }

    String file() {
        return cells.stream().map(Object::toString).collect(Collectors.joining(" ", "", "\n"));
    }
}
