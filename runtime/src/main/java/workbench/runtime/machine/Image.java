package workbench.runtime.machine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/** A machine program, ready to be loaded. */
public interface Image {
    /** A machine in its starting state, with this program loaded and the program counter at its entry. */
    Machine boot(Console console, StepCounter counter);

    /** The machine as {@code simulate} runs it, showing each step in its course's format. */
    Trace trace(TraceSettings settings, StepCounter counter);

    Symbols symbols();

    /** How many words or instructions it has. */
    int size();

    /** The addresses of the words on the stack, from its top. */
    default IntStream stack(Machine machine) {
        return IntStream.empty();
    }

    /** The step limit of {@code run} when the user gives none. */
    default Limit runLimit() {
        return Limit.NONE;
    }

    /** The step limit of {@code simulate} when the user gives none. */
    default Limit traceLimit() {
        return runLimit();
    }

    /** The program as readable text, for a machine whose files are not that already, with comments above addresses. */
    default Optional<String> disassembly(IntFunction<List<String>> comments) {
        return Optional.empty();
    }

    /** The file that {@code assemble} writes, for a machine that has such a file. */
    default Optional<String> objectFile(boolean hex) {
        return Optional.empty();
    }

    /** Where and why a machine that runs this image has stopped. */
    default Outcome outcome(Stop stop, Machine machine) {
        return new Outcome(
                stop.reason(),
                stop.text(),
                symbols().line(machine.pc()),
                machine.formatAddress(machine.pc()),
                stop.exit());
    }
}
