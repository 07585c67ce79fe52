package workbench.ide.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.tools.Place;

/** A paused run, as the prompt shows it. */
public record DebugView(Debugger debugger) {
    private static final int MOST_CHANGES = 12;
    private static final int MOST_OUTPUT = 2000;
    private static final int LINES_AROUND = 5;

    String changes(Snapshot before) {
        Machine machine = debugger.timeline().machine();
        List<String> changes = new ArrayList<>();
        for (Register register : machine.namedRegisters()) {
            Place.InRegister place = new Place.InRegister(register.name(), machine, register);
            if (!place.isPc() && before.valueOf(place) != place.value()) {
                changes.add(place.name() + ": " + machine.format(before.valueOf(place)) + " -> " + place.text());
            }
        }
        for (Memory memory : machine.memories()) {
            for (int address : before.changedAddresses(memory, MOST_CHANGES + 1)) {
                Place.InMemory word = debugger.places().word(memory, address);
                changes.add(name(word) + ": " + machine.format(before.valueOf(word)) + " -> " + word.text());
            }
        }
        String text = changes.stream().limit(MOST_CHANGES).collect(Collectors.joining(", "))
                + (changes.size() > MOST_CHANGES ? ", and more" : "");
        int taken = before.outputSize() - debugger.timeline().outputSize();
        return (text.isEmpty() ? "" : "  " + text + "\n")
                + (taken > 0
                        ? "  took back " + Wording.count(taken, "byte") + " of output\n"
                        : output(before.outputSize()));
    }

    /** The output from a point on, set off from the debugger's own lines. */
    String output(int start) {
        int from = Math.max(start, debugger.timeline().outputSize() - MOST_OUTPUT);
        return ((from > start ? "..." : "") + debugger.timeline().outputFrom(from))
                .lines()
                .map(line -> "  | " + Wording.harmless(line) + "\n")
                .collect(Collectors.joining());
    }

    /** How the run has ended, or what comes next. */
    String where() {
        Timeline timeline = debugger.timeline();
        Machine machine = timeline.machine();
        if (timeline.ending().isPresent()) {
            boolean wantsInput = timeline.ending().get().reason() == Reason.END_OF_INPUT;
            return debugger.ending() + ", after " + machine.counter().steps() + " steps"
                    + (wantsInput ? "; `input TEXT` gives it a line" : "") + "\n"
                    + (timeline.ending().get().ending() == Ending.FAULT && timeline.line() > 0
                            ? line(timeline.line())
                            : "");
        }
        return (timeline.line() > 0 ? line(timeline.line()) : "") + "   step " + timeline.position()
                + ", next at address " + machine.formatAddress(machine.pc()) + ": "
                + Wording.harmless(machine.instruction(machine.pc())) + "\n";
    }

    String listing() {
        Source source = debugger.program().source();
        int current = Math.max(debugger.timeline().line(), 1);
        return IntStream.rangeClosed(
                        Math.max(current - LINES_AROUND, 1), Math.min(current + LINES_AROUND, source.lineCount()))
                .filter(line -> source.partAt(line).equals(source.partAt(current)))
                .mapToObj(this::line)
                .collect(Collectors.joining());
    }

    private String line(int number) {
        return (number == debugger.timeline().line() ? "=> " : "   ")
                + debugger.program().source().place(number) + "\t"
                + Wording.harmless(debugger.program().source().lineText(number)) + "\n";
    }

    String registers() {
        Machine machine = debugger.timeline().machine();
        return Stream.concat(
                        machine.namedRegisters().stream()
                                .map(register ->
                                        register.name() + "=" + machine.format(machine.registers()[register.index()])),
                        machine.flags().entrySet().stream()
                                .map(flag -> flag.getKey() + "=" + (flag.getValue() ? 1 : 0)))
                .collect(Collectors.joining(" ", "", "\n"));
    }

    String stack() {
        Machine machine = debugger.timeline().machine();
        List<Integer> stack = debugger.program()
                .image()
                .stack(machine)
                .limit(MOST_CHANGES * 2L)
                .boxed()
                .toList();
        return stack.isEmpty()
                ? "the stack is empty\n"
                : stack.stream()
                        .map(address -> debugger.places().word(machine.memory(), address))
                        .map(word -> word.name() + " = " + word.text() + "\n")
                        .collect(Collectors.joining());
    }

    private String name(Place.InMemory word) {
        return word.memory().equals(word.machine().memory())
                ? debugger.places().labelOf(word.memory(), word.address()).orElse("[" + word.name() + "]")
                : word.name();
    }
}
