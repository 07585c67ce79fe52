package workbench.frontend.lisp;

import workbench.frontend.Prompt;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Ending;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispEvaluator;
import workbench.runtime.lisp.LispProgram;

/** Evaluates each entry as soon as its brackets close. Definitions and globals last; an error ends only its entry. */
final class LispPrompt implements Prompt {
    private static final String NAME = "<prompt>";

    private final Context context;
    private final StepCounter counter = new StepCounter(StepCounter.NO_LIMIT);
    private final LispEvaluator evaluator;
    private final StringBuilder entry = new StringBuilder();
    private GlobalNames names = new GlobalNames();

    LispPrompt(Context context) {
        this.context = context;
        this.evaluator = new LispEvaluator(context.console(), counter);
    }

    @Override
    public String text() {
        return entry.isEmpty() ? "lisp> " : "  ... ";
    }

    @Override
    public boolean isAlwaysShown() {
        return false;
    }

    @Override
    public boolean accept(String line) {
        entry.append(line).append('\n');
        if (!LispScanner.isUnfinished(entry.toString())) {
            finish();
        }
        return true;
    }

    @Override
    public void cancel() {
        entry.setLength(0);
    }

    @Override
    public void interrupt() {
        counter.interrupt();
    }

    @Override
    public void finish() {
        Diagnostics diagnostics = new Diagnostics(new Source(NAME, entry.toString()));
        cancel();
        GlobalNames attempt = names.copy();
        LispProgram program = new LispChecker(attempt, diagnostics).check(LispReader.readEntry(diagnostics, attempt));
        context.diagnostics().accept(diagnostics);
        if (!diagnostics.hasErrors()) {
            names = attempt;
            evaluate(program);
        }
    }

    private void evaluate(LispProgram program) {
        counter.resume();
        Stop stop = evaluator.run(program);
        Output out = context.console().output();
        out.endLine();
        if (stop.reason() != Reason.HALT) {
            context.notices()
                    .accept((stop.reason().ending() == Ending.FAULT ? "fault: " : "stopped: ") + stop.text() + "\n");
        } else if (program.main().body() instanceof Expression.Form forms
                && !forms.arguments().isEmpty()) {
            out.print("=> ").print(evaluator.result()).print("\n");
        }
    }
}
