package workbench.runtime.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/** A machine program, ready to be loaded. */
public interface Image {
    /** Some words in a row. The name of the memory is empty for the one that holds the code. */
    record Words(String memory, long origin, List<Long> words) {}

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

    /** The bytes of that file. If those are not text, {@link #objectFile} gives the same words as lines. */
    default Optional<byte[]> objectBytes(boolean hex) {
        Optional<String> text = objectFile(hex);
        return text.isEmpty() ? Optional.empty() : Optional.of(text.get().getBytes(UTF_8));
    }

    /** Why this program has no {@link #objectBytes}, although its machine has such files. */
    default Optional<String> whyNoObjectFile() {
        return Optional.empty();
    }

    /** The address of the word of code in one of an object file's lines, which are counted from 0. */
    default OptionalInt addressOfObjectLine(String lines, int index) {
        return OptionalInt.of(index);
    }

    /** What is loaded, for a machine whose programs are numbers in its memories. */
    default @Nullable List<Words> sections() {
        return null;
    }

    /** Whether the program gives a word its first value. The memories are numbered as its machine lists them. */
    default boolean loads(int memory, int address) {
        return address < size();
    }

    /** Whether its course's simulator prints the {@link #trace}, and not only what the program does. */
    default boolean hasCourseTrace() {
        return objectFile(false).isPresent();
    }

    /** Where and why a machine that runs this image has stopped. */
    default Outcome outcome(Stop stop, Machine machine) {
        return new Outcome(
                stop.reason(),
                stop.text(),
                symbols().line(machine.stoppedAt()),
                machine.formatAddress(machine.stoppedAt()),
                stop.exit());
    }
}
