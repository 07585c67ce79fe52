package workbench.frontend.sm275;

import java.util.List;
import workbench.frontend.Prompt;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Symbols;
import workbench.runtime.sm275.Sm275Image;
import workbench.runtime.sm275.Sm275Machine;

/** The course's prompt, whose only complaint is {@code ???}. */
final class Sm275Prompt implements Prompt {
    private final Context context;
    private final Sm275Machine machine;

    Sm275Prompt(Context context) {
        this.context = context;
        this.machine =
                new Sm275Image(List.of(), Symbols.NONE).boot(context.console(), new StepCounter(StepCounter.NO_LIMIT));
    }

    @Override
    public String text() {
        return "SM$ ";
    }

    @Override
    public boolean isAlwaysShown() {
        return true;
    }

    @Override
    public boolean accept(String line) {
        Diagnostics diagnostics = new Diagnostics(new Source("<prompt>", line));
        try {
            new Sm275Reader(diagnostics).read().instructions().forEach(machine::execute);
        } catch (Stop quit) {
            return false;
        }
        if (context.explains()) {
            for (Diagnostic reason : diagnostics.shown()) {
                String help = reason.help().isEmpty() ? "" : "; " + reason.help();
                context.console().output().print(Wording.harmless(reason.message() + help) + "\n");
            }
        }
        return true;
    }
}
