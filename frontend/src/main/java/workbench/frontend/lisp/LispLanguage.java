package workbench.frontend.lisp;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.Prompt;
import workbench.frontend.ReadOptions;
import workbench.frontend.StructuredProgram;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lisp.LispEvaluator;
import workbench.runtime.lisp.LispProgram;

/** The Lisp. */
public final class LispLanguage implements Language {
    private record Checked(Source source, LispProgram program) implements StructuredProgram {
        @Override
        public IrModule lower(boolean marks) {
            return LispLowering.lower(program, source.name(), marks);
        }

        @Override
        public boolean isUnspecified(Reason reason) {
            return reason == Reason.BAD_ADDRESS;
        }

        @Override
        public Limit limit() {
            return Limit.NONE;
        }

        @Override
        public Stop runReference(Console console, StepCounter counter) {
            return new LispEvaluator(console, counter).run(program);
        }
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        List<Datum> forms = new LispReader(diagnostics).read();
        return new Checked(
                diagnostics.source(), new LispChecker(new Names(), diagnostics, options.strict(), false).check(forms));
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
