package workbench.frontend.hw1;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Literals;
import workbench.runtime.Reason;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.translate.hw1.Hw1Translator;

/** HW-1. */
public final class Hw1Language implements Language {
    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Hw1Image image = new Hw1Reader(diagnostics).read();
        return new MachineProgram(
                diagnostics.source(),
                image,
                this,
                machine -> new Hw1Translator(machine.memory(), image.cells().size()));
    }

    @Override
    public Idioms idioms() {
        return new Idioms(Map.of("halt", "the code 0 halts"), List.of());
    }

    @Override
    public List<String> examples() {
        return List.of("hw1/sum.hw1");
    }

    @Override
    public String typicalLine() {
        return "[\\h\\[{]*-?\\d{1,3}[\\h,]+-?\\d{1,3}\\b";
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new Hw1CourseRules();
    }

    @Override
    public Observables observables() {
        Hw1Image longest = new Hw1Image(Collections.nCopies(Hw1Image.MOST_CELLS, 0), Symbols.NONE);
        return new Observables(
                Optional.of(new Observables.State(longest, "", "[?*]", "")),
                Arrays.stream(Reason.values())
                        .filter(reason -> reason == Reason.STEP_LIMIT
                                || Hw1Machine.verdict(reason).isPresent())
                        .collect(Collectors.toSet()),
                Observables.OutputForm.WHOLE_LINES);
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(new AssemblyNotation(
                new AssemblySyntax(
                        List.of("#"), "", Set.of(), Literals::isNumber, EnumSet.of(AssemblySyntax.Trait.NO_MNEMONICS)),
                List.of()));
    }
}
