package workbench.frontend.sm275;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.Prompt;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.Reason;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.sm275.Sm275Image;
import workbench.translate.sm275.Sm275Translator;

/** SM-275. */
public final class Sm275Language implements Language {
    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Sm275Image image = new Sm275Reader(diagnostics).read();
        return new MachineProgram(
                diagnostics.source(), image, this, machine -> new Sm275Translator(image.instructions()));
    }

    @Override
    public List<String> examples() {
        return List.of("sm275/average.sma");
    }

    @Override
    public String typicalLine() {
        return "\\h*(READ\\h+-?\\d+\\h*,|(WRITE|MOVE|MULT|COMP)\\h+[RM]\\d|(ADD|SUB|DIV|MOD)\\h+[RM]\\d\\h*,\\h*[RM]\\d\\h*$|PRINTS\\b|QUIT\\b)";
    }

    @Override
    public Optional<Prompt> prompt(Prompt.Context context) {
        return Optional.of(new Sm275Prompt(context));
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new Sm275CourseRules();
    }

    @Override
    public Observables observables() {
        return new Observables(
                Optional.of(new Observables.State(new Sm275Image(List.of(), Symbols.NONE), "", "\\?", "")),
                EnumSet.of(Reason.HALT, Reason.STEP_LIMIT),
                Observables.OutputForm.WHOLE_LINES);
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(Sm275Notation.create());
    }
}
