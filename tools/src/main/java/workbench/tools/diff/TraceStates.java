package workbench.tools.diff;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.course.StateFormat;

/** The states that a trace shows, without the text between them. */
public record TraceStates(String text, List<State> states) {
    /** The suspect when a value is right in its low 32 bits, and has not been kept in their range. */
    static final String NO_WRAPPING = "no wrapping";

    /** A value as it is printed, and where its line starts. */
    record Shown(String value, int offset) {}

    /** What one state shows, by place. */
    record State(int offset, Map<String, Shown> places) {}

    /** A difference, and whether the value would be right as a signed number of 32 bits. */
    record Difference(LineDifference line, boolean lacksWrapping) {}

    /** A state starts at its pc. What comes before the first is the listing of the file. */
    static TraceStates of(String text, StateFormat format) {
        List<State> states = new ArrayList<>();
        int offset = 0;
        for (String line : text.split("\n", -1)) {
            Optional<StateFormat.Cell> cell = format.read(line);
            if (cell.filter(found -> found.place().equals(StateFormat.PC)).isPresent()) {
                states.add(new State(offset, new LinkedHashMap<>()));
            }
            if (cell.isPresent() && !states.isEmpty()) {
                states.get(states.size() - 1)
                        .places
                        .putIfAbsent(cell.get().place(), new Shown(cell.get().value(), offset));
            }
            offset += line.length() + 1;
        }
        // A line such as `pc 3` with no state under it is one more banner.
        states.removeIf(state -> state.places.size() == 1);
        return new TraceStates(text, states);
    }

    /** Whether another trace's first state shows all that ours does. If not, its format is too far from the course's to read. */
    boolean isReadable(TraceStates theirs) {
        return !theirs.states.isEmpty()
                && theirs.states
                        .get(0)
                        .places
                        .keySet()
                        .containsAll(states.get(0).places.keySet());
    }

    /** The first value that another trace gets wrong or lacks. Words that it shows beyond ours do not count. */
    Optional<Difference> firstDifference(TraceStates theirs) {
        for (int index = 0; index < states.size(); index++) {
            State ours = states.get(index);
            if (index == theirs.states.size()) {
                return different(ours.offset, Differences.NOTHING_MORE, false);
            }
            for (Map.Entry<String, Shown> place : ours.places.entrySet()) {
                Shown expected = place.getValue();
                Shown actual = theirs.states.get(index).places.get(place.getKey());
                if (actual == null) {
                    boolean isLast = index == theirs.states.size() - 1;
                    return different(
                            expected.offset, isLast ? Differences.NOTHING_MORE : "no such line in this state", false);
                }
                if (!number(expected.value).equals(number(actual.value))) {
                    return different(
                            expected.offset,
                            Differences.around(theirs.text, actual.offset),
                            number(expected.value).intValue()
                                    == number(actual.value).intValue());
                }
            }
        }
        return theirs.states.size() == states.size()
                ? Optional.empty()
                : different(
                        text.length(), Differences.around(theirs.text, theirs.states.get(states.size()).offset), false);
    }

    private Optional<Difference> different(int offset, String actual, boolean lacksWrapping) {
        return Optional.of(new Difference(
                new LineDifference(false, offset, Differences.around(text, offset), actual), lacksWrapping));
    }

    /** Hexadecimal has no sign, so its top bit stands for one. */
    public static BigInteger number(String value) {
        return value.regionMatches(true, 0, "0x", 0, 2)
                ? BigInteger.valueOf(new BigInteger(value.substring(2), 16).intValue())
                : new BigInteger(value);
    }
}
