package workbench.frontend.lisp;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.Prompt;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;

/** The Lisp. */
public final class LispLanguage implements Language {

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        LispChecker checker = new LispChecker(new Names(), diagnostics, options.strict(), false);
        return new CheckedLisp(
                diagnostics.source(), checker.check(new LispReader(diagnostics).read()), checker.expressionCount());
    }

    @Override
    public Optional<Generator> generator(Purpose purpose) {
        return purpose == Purpose.OUR_ENGINES || purpose == Purpose.COMPILER
                ? Optional.of(dice -> LispGenerator.generate(dice, purpose == Purpose.COMPILER))
                : Optional.empty();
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
    public Optional<Prompt> prompt(Prompt.Surroundings surroundings) {
        return Optional.of(new LispPrompt(surroundings));
    }
}
