package workbench.frontend.lisp;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Observables;
import workbench.frontend.Program;
import workbench.frontend.Prompt;
import workbench.frontend.ReadOptions;
import workbench.frontend.editing.Notation;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Reason;
import workbench.runtime.lisp.LispProgram;

/** The Lisp. */
public final class LispLanguage implements Language {

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        if (options.strict()) {
            LispCourse.checkTokens(diagnostics);
        }
        GlobalNames names = new GlobalNames();
        LispChecker checker = new LispChecker(names, diagnostics);
        LispProgram program = checker.check(LispReader.readProgram(diagnostics, names, options.strict()));
        return new CheckedLisp(diagnostics.source(), program, checker.expressionCount(), checker.review());
    }

    @Override
    public List<String> examples() {
        return List.of("euler2.lisp", "hello.lisp", "cat.lisp", "greeting.lisp", "lisp/queens.lisp");
    }

    @Override
    public String typicalLine() {
        return "\\h*\\(";
    }

    @Override
    public Optional<Prompt> prompt(Prompt.Context context) {
        return Optional.of(new LispPrompt(context));
    }

    @Override
    public Observables observables() {
        return new Observables(
                Optional.empty(),
                EnumSet.of(
                        Reason.HALT,
                        Reason.END_OF_INPUT,
                        Reason.STEP_LIMIT,
                        Reason.DIVISION_BY_ZERO,
                        Reason.STACK_OVERFLOW,
                        Reason.BAD_ADDRESS,
                        Reason.BAD_CHARACTER),
                Observables.OutputForm.ANY);
    }

    @Override
    public Source withoutOurComments(Source source) {
        return LispCourse.withoutOurComments(source);
    }

    @Override
    public Optional<Notation> notation() {
        return Optional.of(new LispNotation());
    }
}
