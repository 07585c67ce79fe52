package workbench.ide.debug;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import workbench.tools.Place;

/** The values that the watchpoints had when a move began. */
final class Watches {
    private record Seen(Place place, long value, String text) {}

    private final Timeline timeline;
    private final SourceVariables variables;
    private final List<Seen> places = new ArrayList<>();
    private final List<SourceVariables.Value> locals = new ArrayList<>();

    Watches(Collection<Breakpoint> breakpoints, Timeline timeline, SourceVariables variables) {
        this.timeline = timeline;
        this.variables = variables;
        for (Breakpoint breakpoint : breakpoints) {
            if (breakpoint instanceof Breakpoint.Watch watch) {
                places.add(new Seen(
                        watch.place(), watch.place().value(), watch.place().text()));
            } else if (breakpoint instanceof Breakpoint.WatchLocal watch) {
                now(watch.variable()).ifPresent(locals::add);
            }
        }
    }

    /** The first change, in words. Between the points of its function, a variable's cell may be serving another call. */
    Optional<String> change() {
        for (Seen seen : places) {
            if (seen.place.value() != seen.value) {
                return Optional.of(change(seen.place.name(), seen.text, seen.place.text()));
            }
        }
        for (SourceVariables.Value old : locals) {
            Optional<SourceVariables.Value> changed =
                    timeline.frame().isFresh() && timeline.frame().call() == old.call()
                            ? now(old).filter(value -> value.number() != old.number())
                            : Optional.empty();
            if (changed.isPresent()) {
                return Optional.of(change(
                        old.name(), variables.text(old, Radix.DECIMAL), variables.text(changed.get(), Radix.DECIMAL)));
            }
        }
        return Optional.empty();
    }

    private Optional<SourceVariables.Value> now(SourceVariables.Value variable) {
        return timeline.frame()
                .andCallers()
                .filter(frame -> frame.call() == variable.call())
                .findFirst()
                .flatMap(frame -> variables.of(frame).stream()
                        .filter(variable::isSameVariable)
                        .findFirst());
    }

    private static String change(String name, String from, String to) {
        return name + " changes from " + from + " to " + to;
    }
}
