package workbench.frontend.lisp;

import java.util.List;
import java.util.Optional;
import workbench.frontend.HeapRoom;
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
    private record Checked(Source source, LispProgram program, long expressions) implements StructuredProgram {
        private static final int BYTES_FOR_AN_EXPRESSION = 300;

        @Override
        public long bytesInIr() {
            return expressions * BYTES_FOR_AN_EXPRESSION;
        }

        @Override
        public IrModule lower(boolean marks) {
            HeapRoom.require(bytesInIr());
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
        LispChecker checker = new LispChecker(new Names(), diagnostics, options.strict(), false);
        return new Checked(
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
