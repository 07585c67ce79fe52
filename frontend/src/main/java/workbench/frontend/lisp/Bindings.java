package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters and {@code let} names in sight at a point of a function, each with its slot in the frame. */
final class Bindings {
    private record Shadowed(String name, @Nullable Integer slot) {}

    private final Map<String, Integer> visible = new LinkedHashMap<>();
    private final List<Shadowed> shadowed = new ArrayList<>();
    private final List<String> slots = new ArrayList<>();

    int bind(String name) {
        shadowed.add(new Shadowed(name, visible.put(name, slots.size())));
        slots.add(name);
        return slots.size() - 1;
    }

    @Nullable
    Integer slot(String name) {
        return visible.get(name);
    }

    Set<String> names() {
        return visible.keySet();
    }

    /** The name of each slot. */
    List<String> slots() {
        return List.copyOf(slots);
    }

    /** A mark to {@link #unbindTo}. */
    int depth() {
        return shadowed.size();
    }

    void unbindTo(int depth) {
        while (shadowed.size() > depth) {
            Shadowed last = shadowed.remove(shadowed.size() - 1);
            if (last.slot == null) {
                visible.remove(last.name);
            } else {
                visible.put(last.name, last.slot);
            }
        }
    }
}
