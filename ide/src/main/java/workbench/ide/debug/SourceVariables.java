package workbench.ide.debug;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.DebugInfo;
import workbench.frontend.text.Wording;
import workbench.runtime.Output;
import workbench.runtime.machine.Memory;
import workbench.tools.Place;

/** The names of a source, with their values in each frame of a paused run. A machine's own program has none. */
public final class SourceVariables {
    private static final int LONGEST_STRING = 60;
    private static final Pattern ELEMENT = Pattern.compile("(.+)\\[(-?\\d{1,9})]");

    /**
     * A variable now.
     *
     * @param cell where it is, unless a deeper call of the same function is using that, or nothing uses it
     * @param call the call that it belongs to, or {@link #GLOBAL}
     */
    public record Value(String name, int number, boolean isText, Optional<Place> cell, long call, int slot) {
        static final long GLOBAL = -1;

        public boolean isSameVariable(Value other) {
            return call == other.call && slot == other.slot;
        }
    }

    private final Timeline timeline;
    private final Memory memory;
    private final @Nullable SourceCalls source;

    SourceVariables(Timeline timeline) {
        this.timeline = timeline;
        this.memory = timeline.machine().memory();
        this.source = timeline.calls() instanceof SourceCalls known ? known : null;
    }

    public boolean areKnown() {
        return source != null;
    }

    /** The parameters and then the other names in sight. Of two with one name, only the inner is. */
    public List<Value> of(Frame frame) {
        if (source == null) {
            return List.of();
        }
        Frame deeper = timeline.frame()
                .andCallers()
                .limit(timeline.frame().depth() - frame.depth())
                .filter(inner -> inner.routine() == frame.routine())
                .reduce((inner, outer) -> outer)
                .orElse(null);
        Map<String, Value> visible = new LinkedHashMap<>();
        for (int slot : source.point(frame).scope()) {
            DebugInfo.Variable variable =
                    source.info.functions().get(frame.routine()).variables().get(slot);
            visible.put(
                    variable.name(),
                    deeper == null
                            ? inCell(variable, frame.call(), slot)
                            : new Value(
                                    variable.name(),
                                    deeper.hidden()[slot],
                                    variable.isText(),
                                    Optional.empty(),
                                    frame.call(),
                                    slot));
        }
        return List.copyOf(visible.values());
    }

    public List<Value> parametersOf(Frame frame) {
        int count = source == null
                ? 0
                : source.info.functions().get(frame.routine()).parameters();
        return of(frame).stream().filter(value -> value.slot < count).toList();
    }

    public List<Value> globals() {
        List<DebugInfo.Variable> globals = source == null ? List.of() : source.info.globals();
        return IntStream.range(0, globals.size())
                .mapToObj(index -> inCell(globals.get(index), Value.GLOBAL, index))
                .toList();
    }

    private Value inCell(DebugInfo.Variable variable, long call, int slot) {
        int address = requireNonNull(source).address(variable.cell());
        Optional<Place> cell = address == SourceCalls.NOWHERE
                ? Optional.empty()
                : Optional.of(new Place.InMemory(variable.name(), timeline.machine(), memory, address));
        return new Value(
                variable.name(), cell.map(place -> (int) place.value()).orElse(0), variable.isText(), cell, call, slot);
    }

    /** What a frame can see: its own names, and then the globals. */
    public List<Value> inSight(Frame frame) {
        return Stream.concat(of(frame).stream(), globals().stream()).toList();
    }

    /** A variable, or an element such as {@code a[2]}. */
    public Optional<Value> find(String name, Frame frame) {
        Matcher element = ELEMENT.matcher(name);
        Optional<Value> whole =
                inSight(frame).stream().filter(value -> value.name.equals(name)).findFirst();
        if (whole.isPresent() || !element.matches()) {
            return whole;
        }
        return find(element.group(1), frame)
                .map(array -> array.number + Integer.parseInt(element.group(2)))
                .filter(memory::holds)
                .map(address -> element(name, address));
    }

    private Value element(String name, int address) {
        return new Value(
                name,
                memory.peek(address),
                false,
                Optional.of(new Place.InMemory(name, timeline.machine(), memory, address)),
                Value.GLOBAL,
                -1 - address);
    }

    /** The word of an array at an address, named by a variable that points to that array. A string is shown whole instead. */
    Optional<Value> elementAt(int address) {
        for (DebugInfo.Array array : source == null ? List.<DebugInfo.Array>of() : source.info.arrays()) {
            int start = requireNonNull(source).address(array.label());
            if (start != SourceCalls.NOWHERE && address >= start && address < start + array.size()) {
                Optional<Value> pointer = inSight(timeline.frame()).stream()
                        .filter(value -> value.number == start)
                        .findFirst();
                return pointer.filter(Value::isText).isPresent()
                        ? Optional.empty()
                        : Optional.of(element(
                                pointer.map(Value::name).orElse("an array") + "[" + (address - start) + "]", address));
            }
        }
        return Optional.empty();
    }

    /** The words of the array that a variable points to, or none. */
    public List<Value> elements(Value pointer) {
        int size = (source == null || pointer.isText ? List.<DebugInfo.Array>of() : source.info.arrays())
                .stream()
                        .filter(array -> requireNonNull(source).address(array.label()) == pointer.number
                                && pointer.number != SourceCalls.NOWHERE)
                        .mapToInt(DebugInfo.Array::size)
                        .findFirst()
                        .orElse(0);
        return IntStream.range(0, size)
                .mapToObj(index -> element(pointer.name + "[" + index + "]", pointer.number + index))
                .toList();
    }

    /** All the names that the program has anywhere. */
    List<String> names() {
        return source == null
                ? List.of()
                : Stream.concat(
                                source.info.globals().stream(),
                                source.info.functions().stream().flatMap(function -> function.variables().stream()))
                        .map(DebugInfo.Variable::name)
                        .distinct()
                        .toList();
    }

    /** A string is shown as its text. */
    public String text(Value value, Radix radix) {
        if (!value.isText || value.number == 0 || radix != Radix.DECIMAL) {
            return radix.format(value.number, Integer.SIZE);
        }
        StringBuilder text = new StringBuilder();
        int address = value.number;
        for (;
                memory.holds(address) && memory.peek(address) != 0 && address - value.number < LONGEST_STRING;
                address++) {
            text.appendCodePoint(Output.isCharacter(memory.peek(address)) ? memory.peek(address) : 0);
        }
        return '"'
                + Wording.harmless(text.toString().replace("\n", "\\n"))
                + (address - value.number == LONGEST_STRING ? "\"..." : "\"");
    }
}
