package workbench.isa;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import workbench.frontend.course.CourseRules;
import workbench.runtime.Ending;
import workbench.runtime.Stop;
import workbench.runtime.described.CourseTerms;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.Description;
import workbench.runtime.described.EffectListener;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.machine.Machine;

/** Holds a run to what its description says of the course: its {@code course} setting, and its {@code unspecified} statements. */
final class DescribedCourseRules implements CourseRules {
    private final Description description;
    private final List<CourseTerms.Reserved> reserved;

    DescribedCourseRules(Description description, int entry) {
        this.description = description;
        // A program that starts among reserved addresses is the system that they are reserved for.
        this.reserved = description.language().course().reserved().stream()
                .filter(range -> !range.contains(entry))
                .toList();
    }

    @Override
    public Optional<String> departure(Machine machine) {
        return description.architecture().codeMemory() == 0 ? reaches(machine.pc()) : Optional.empty();
    }

    @Override
    public Optional<String> departure(Stop stop) {
        return stop.reason().ending() == Ending.END_OF_INPUT
                ? Optional.of("reads past the end of its input")
                : Optional.empty();
    }

    private Optional<String> reaches(int address) {
        return reserved.stream()
                .filter(range -> range.contains(address))
                .findFirst()
                .map(range -> "reaches the reserved address " + description.formatAddress(address));
    }

    @Override
    public void watch(Machine machine, Watcher watcher) {
        BitSet unspecified = new BitSet();
        description.language().course().unset().forEach(unspecified::set);
        ((DescribedMachine) machine).listen(new EffectListener() {
            @Override
            public void readRegister(int index) {
                if (unspecified.get(index)) {
                    RegisterDefinition register =
                            description.architecture().registers().get(index);
                    watcher.departs("uses " + nameOf(register) + " where simulators leave different values there");
                }
            }

            @Override
            public void writeRegister(int index) {
                unspecified.clear(index);
            }

            @Override
            public void access(int memory, int address) {
                if (memory == 0) {
                    reaches(address).ifPresent(watcher::departs);
                }
            }

            @Override
            public void unspecifiedRegister(int index) {
                unspecified.set(index);
            }

            @Override
            public void unspecified(String what) {
                watcher.departs(what);
            }

            @Override
            public void prompt(String text) {
                watcher.prompts(text);
            }
        });
    }

    /** A student knows a hidden register only by the flags that follow from it. */
    private String nameOf(RegisterDefinition register) {
        return register.isHidden() && !description.architecture().flags().isEmpty()
                ? "the condition codes"
                : "`" + register.name() + "`";
    }
}
