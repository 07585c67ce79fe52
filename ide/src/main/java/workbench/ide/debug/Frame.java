package workbench.ide.debug;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call that is under way. It never changes, so the history keeps the whole stack of each step by keeping its top.
 *
 * @param call the step that made it, which tells it from other calls of the same routine
 * @param routine a function's number, or on a machine the address that was called
 * @param place the last point that it has reached, or on a machine the address of the call
 * @param isFresh whether the last step has reached that point, or has returned to it
 * @param hidden the values that the function's variables had in the call before
 */
public record Frame(
        @Nullable Frame caller, int depth, long call, int routine, int place, boolean isFresh, int[] hidden) {
    static final int[] NOTHING = {};

    Frame at(int point, boolean isNew) {
        return new Frame(caller, depth, call, routine, point, isNew, hidden);
    }

    /** This frame and its callers, from the inside out. */
    public Stream<Frame> andCallers() {
        return Stream.iterate(this, Objects::nonNull, Frame::caller);
    }
}
