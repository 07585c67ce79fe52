package workbench.backend.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The targets that verbs and tools can use: the built-in ones, and then those that were added. */
public final class TargetRegistry {
    public static final TargetRegistry BUILT_IN = new TargetRegistry(List.of());

    private final List<RegisteredTarget> added;

    private TargetRegistry(List<RegisteredTarget> added) {
        this.added = added;
    }

    /**
     * A registry with one more target.
     *
     * @throws IllegalArgumentException if the name is taken
     */
    public TargetRegistry with(RegisteredTarget target) {
        if (named(target.name()).isPresent()) {
            throw new IllegalArgumentException("there is a target named " + target.name() + " already");
        }
        List<RegisteredTarget> longer = new ArrayList<>(added);
        longer.add(target);
        return new TargetRegistry(longer);
    }

    public List<RegisteredTarget> all() {
        List<RegisteredTarget> all = new ArrayList<>(BuiltInTargets.ALL);
        all.addAll(added);
        return all;
    }

    public List<RegisteredTarget> machines() {
        List<RegisteredTarget> machines = new ArrayList<>();
        for (RegisteredTarget target : all()) {
            if (target.isMachine()) {
                machines.add(target);
            }
        }
        return machines;
    }

    /** Where a program without a machine of its own is debugged and measured, unless the user names another. */
    public RegisteredTarget defaultMachine() {
        return machines().get(0);
    }

    /** The target of this name, in any letter case. */
    public Optional<RegisteredTarget> named(String name) {
        for (RegisteredTarget target : all()) {
            if (target.name().equalsIgnoreCase(name)) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }

    public boolean isMachine(String name) {
        Optional<RegisteredTarget> target = named(name);
        return target.isPresent() && target.get().isMachine();
    }

    public static List<String> namesOf(List<RegisteredTarget> targets) {
        List<String> names = new ArrayList<>();
        for (RegisteredTarget target : targets) {
            names.add(target.name());
        }
        return names;
    }
}
