package workbench.frontend.lisp;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import workbench.frontend.DebugInfo;
import workbench.frontend.MemoryBudget;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispEvaluator;
import workbench.runtime.lisp.LispProgram;

/** A Lisp source without errors, and how many expressions it has. */
record CheckedLisp(Source source, LispProgram program, long expressions, LispReview slips)
        implements StructuredProgram {
    private static final int BYTES_FOR_AN_EXPRESSION = 300;
    private static final int MOST_TRIAL_EXPRESSIONS = 150_000;
    private static final int LEAST_EXPRESSIONS_IN_A_STEP = 100;

    @Override
    public long bytesInIr() {
        return expressions * BYTES_FOR_AN_EXPRESSION;
    }

    /** A step evaluates each expression once at most. */
    @Override
    public long trialSteps() {
        return Math.max(1, MOST_TRIAL_EXPRESSIONS / Math.max(expressions, LEAST_EXPRESSIONS_IN_A_STEP));
    }

    @Override
    public IrModule lower(boolean marks) {
        MemoryBudget.require(bytesInIr());
        return LispTranslator.lower(program, source.name(), marks);
    }

    @Override
    public void review(Diagnostics diagnostics) {
        slips.check(program, diagnostics);
    }

    @Override
    public List<Cause> causes(Outcome outcome, Console console, StepCounter counter, boolean isChecked) {
        return new LispCauses(program, counter, isChecked).find(outcome, console);
    }

    @Override
    public Stop runChecked(Console console, StepCounter counter) {
        LispEvaluator evaluator = new LispEvaluator(console, counter);
        evaluator.checkIndexes();
        return evaluator.run(program);
    }

    @Override
    public Optional<DebugInfo.Build> lowerForDebugging() {
        MemoryBudget.require(bytesInIr());
        return Optional.of(DebugTranslator.lower(program, source.name()));
    }

    @Override
    public boolean isSameAs(Program other) {
        return other instanceof CheckedLisp lisp
                && bodies().equals(lisp.bodies())
                && program.objects().equals(lisp.program.objects());
    }

    private List<Expression> bodies() {
        return Stream.concat(Stream.of(program.main()), program.functions().stream())
                .map(LispProgram.Definition::body)
                .toList();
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

    @Override
    public Stop runReference(Console console, StepCounter counter, Consumer<String> beyondCourse) {
        LispEvaluator evaluator = new LispEvaluator(console, counter);
        evaluator.watch(new LispEvaluator.Watcher() {
            @Override
            public void applying(Expression.Form form, int[] values) {
                LispCourse.departure(form, values, program)
                        .ifPresent(what -> beyondCourse.accept(what + " in line " + form.line()));
            }
        });
        return evaluator.run(program);
    }
}
