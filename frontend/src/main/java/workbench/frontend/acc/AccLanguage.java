package workbench.frontend.acc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Source;
import workbench.runtime.acc.AccImage;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccResumer;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Resumer;
import workbench.translate.acc.AccTranslator;

/** The accumulator machine's images and text. */
public final class AccLanguage implements Language {
    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        int memory = options.memorySize().orElse(AccImage.DEFAULT_MEMORY);
        AccImage image = isImage(diagnostics.source())
                ? new AccImageReader(diagnostics, options.strict()).read(memory)
                : new AccAssembler(diagnostics).assemble(memory);
        return new MachineProgram(
                diagnostics.source(), image, this, machine -> new AccTranslator((AccMachine) machine, image.words()));
    }

    private static boolean isImage(Source source) {
        return source.extension().equals(".json")
                || (!source.extension().equals(".acc")
                        && source.text().stripLeading().startsWith("["));
    }

    @Override
    public Idioms idioms() {
        return AccIdioms.all();
    }

    @Override
    public List<String> examples() {
        return List.of("acc/countdown.acc");
    }

    @Override
    public String typicalLine() {
        return ".*\"(INSTRUCTION|BINARY)\"|(\\w+:)?\\h*((ld|st|add|sub|mul|div|mod|cmp|inc|dec|jmp|call)\\h+[#*]|(jme|jmge?|push|popn?|ret|\\.word|\\.string)\\b(?!\\h+(add|lw|sw|beq|nand|\\.fill)\\h))";
    }

    @Override
    public Optional<Resumer> resumer() {
        return Optional.of(new AccResumer());
    }

    /** Says what an instruction takes, for a message about a wrong operand. */
    static String operandHelp(AccOp op) {
        return op.operands() == AccOp.Operands.NONE
                ? "`" + op.text() + "` takes no operand"
                : "the form is "
                        + op.modes().stream()
                                .map(mode -> "`"
                                        + new AccWord.Code(op, mode, 0).text().replace("0", "n") + "`")
                                .collect(Collectors.joining(" or "));
    }

    static String tooLong() {
        return "the program reaches address " + AccMachine.INPUT_PORT + ", where the ports are";
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new AccCourseRules();
    }

    @Override
    public Observables observables() {
        String instruction =
                Arrays.stream(AccOp.values()).map(AccOp::text).collect(Collectors.joining("|", "(", ")( .*)?"));
        return new Observables(
                Optional.of(new Observables.State(new AccImage(List.of()), "[\\p{L}_][\\p{L}0-9_.]*", "", instruction)),
                Observables.ANY_STOP,
                Observables.OutputForm.ANY);
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(AccNotation.create());
    }
}
