package workbench.ide.debug;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;
import workbench.tools.Place;

/** A paused run, as the prompt shows it. */
public record DebugView(Debugger debugger) {
    private static final int STACK_SHOWN = 24;
    private static final int MOST_OUTPUT = 2000;
    private static final int LINES_AROUND = 5;

    /** What a move has printed, or taken back. */
    String outputSince(int size) {
        int taken = size - debugger.timeline().outputSize();
        return taken > 0 ? "  took back " + Wording.count(taken, "byte") + " of output\n" : output(size);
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
    String where(boolean showsInstruction) {
        Timeline timeline = debugger.timeline();
        Machine machine = timeline.machine();
        if (timeline.ending().isPresent()) {
            boolean wantsInput = timeline.ending().get().reason() == Reason.END_OF_INPUT;
            return debugger.ending() + ", after " + machine.counter().steps() + " steps"
                    + (wantsInput ? "; `input TEXT` gives it a line" : "") + "\n"
                    + (timeline.ending().get().ending() == Ending.FAULT ? line(timeline.line()) : "");
        }
        if (!showsInstruction) {
            return line(timeline.line())
                    + (timeline.frame().depth() == 0 ? "" : "   in " + call(timeline.frame()) + "\n");
        }
        return line(timeline.line()) + "   step " + timeline.position()
                + ", next at address " + machine.formatAddress(machine.pc()) + ": "
                + Wording.harmless(machine.instruction(machine.pc())) + "\n";
    }

    /** The innermost calls, and the outermost. */
    String backtrace(int most) {
        Frame innermost = debugger.timeline().frame();
        int left = innermost.depth() - most;
        return innermost
                .andCallers()
                .filter(frame -> innermost.depth() - frame.depth() < most || frame.depth() == 0)
                .map(frame -> (frame.depth() == 0 && left > 0 ? "    " + Wording.count(left, "more call") + "\n" : "")
                        + frame(frame))
                .collect(Collectors.joining());
    }

    private String frame(Frame frame) {
        int line = debugger.line(frame);
        return "#" + (debugger.timeline().frame().depth() - frame.depth()) + "  " + call(frame)
                + (line == 0 ? "" : " at line " + debugger.program().source().place(line)) + "\n";
    }

    /** A call with its parameters. */
    public String call(Frame frame) {
        SourceVariables variables = debugger.variables();
        String parameters = variables.parametersOf(frame).stream()
                .map(value -> value.name() + " = " + variables.text(value, Radix.DECIMAL))
                .collect(Collectors.joining(", "));
        return Wording.harmless(debugger.name(frame)) + (parameters.isEmpty() ? "" : " (" + parameters + ")");
    }

    String listing(int around) {
        Source source = debugger.program().source();
        int current = Math.max(around, 1);
        return IntStream.rangeClosed(
                        Math.max(current - LINES_AROUND, 1), Math.min(current + LINES_AROUND, source.lineCount()))
                .filter(line -> source.partAt(line).equals(source.partAt(current)))
                .mapToObj(this::line)
                .collect(Collectors.joining());
    }

    String line(int number) {
        return number == 0
                ? ""
                : (number == debugger.timeline().line() ? "=> " : "   ")
                        + debugger.program().source().place(number) + "\t"
                        + Wording.harmless(debugger.program().source().lineText(number)) + "\n";
    }

    String registers(Radix radix) {
        Machine machine = debugger.timeline().machine();
        return Stream.concat(
                        machine.namedRegisters().stream()
                                .map(register -> register.name() + "="
                                        + radix.format(new Place.InRegister(register.name(), machine, register))),
                        machine.flags().entrySet().stream()
                                .map(flag -> flag.getKey() + "=" + (flag.getValue() ? 1 : 0)))
                .collect(Collectors.joining(" ", "", "\n"));
    }

    String stack() {
        Machine machine = debugger.timeline().machine();
        List<Integer> stack = debugger.program()
                .image()
                .stack(machine)
                .limit(STACK_SHOWN)
                .boxed()
                .toList();
        return stack.isEmpty()
                ? "the stack is empty\n"
                : stack.stream()
                        .map(address -> debugger.places().word(machine.memory(), address))
                        .map(word -> word.name() + " = " + word.text() + "\n")
                        .collect(Collectors.joining());
    }
}
