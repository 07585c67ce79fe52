package workbench.frontend.toy;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.CourseRules;
import workbench.frontend.editing.Notation;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Idioms;
import workbench.frontend.text.Literals;
import workbench.grammars.ToyLexer;
import workbench.runtime.Reason;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Symbols;
import workbench.runtime.toy.ToyImage;
import workbench.translate.toy.ToyTranslator;

/** Toy Assembly. */
public final class ToyLanguage implements Language {
    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        ToyImage image = new ToyReader(diagnostics, options.strict()).read();
        return new MachineProgram(
                diagnostics.source(), image, this, machine -> new ToyTranslator(image.instructions()));
    }

    @Override
    public Idioms idioms() {
        return ToyGlossary.idioms();
    }

    @Override
    public List<String> examples() {
        return List.of("toy/squares.toy");
    }

    @Override
    public String typicalLine() {
        return "\\h*((MOV|LOAD|STORE|PRINT|BEQ|BLT)\\h+R\\d|(ADD|SUB|MUL|DIV|MOD)([\\h,]+R\\d+){3}|JMP\\h+\\d|EXIT\\b)";
    }

    /** The judge keeps the input open, so the program is whole once it has as many lines as its first says. */
    @Override
    public Predicate<String> lastLineTest() {
        return new Predicate<>() {
            private boolean started;
            private long linesLeft = Long.MAX_VALUE;

            @Override
            public boolean test(String line) {
                Token first = new ToyLexer(CharStreams.fromString(line)).nextToken();
                if (!ToyReader.startsStatement(first)) {
                    return false;
                }
                linesLeft = !started && first.getType() == ToyLexer.NUMBER
                        ? Literals.number(first.getText())
                        : linesLeft - 1;
                started = true;
                return linesLeft <= 0;
            }
        };
    }

    @Override
    public CourseRules courseRules(Image image) {
        return new ToyCourseRules();
    }

    @Override
    public Observables observables() {
        return new Observables(
                Optional.of(new Observables.State(new ToyImage(List.of(), Symbols.NONE), "", "", "")),
                EnumSet.of(
                        Reason.HALT,
                        Reason.QUOTA_USED,
                        Reason.LEFT_PROGRAM,
                        Reason.STEP_LIMIT,
                        Reason.DIVISION_BY_ZERO,
                        Reason.BAD_ADDRESS),
                new Observables.OutputForm("-?\\d+\n", "only numbers, each with a newline"));
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(ToyNotation.create());
    }
}
