package workbench.jit.tiering;

import workbench.frontend.StructuredProgram;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;

/**
 * Tries a program of functions on its reference interpreter, since most are over before a compiler could have started.
 * The trial leaves no trace unless the program halts in it, so a longer run simply starts again.
 */
final class TrialRun {
    private static final int MOST_OUTPUT = 1 << 16;

    private TrialRun() {}

    /** Returns whether the program has halted. Its output has then been printed. */
    static boolean halts(StructuredProgram program, Console console) {
        if (program.trialSteps() == 0) {
            return false;
        }
        Capture capture = new Capture(MOST_OUTPUT);
        String output;
        try {
            Console trial = capture.console(console.input().lookAhead());
            if (program.runReference(trial, new StepCounter(program.trialSteps()))
                            .reason()
                    != Reason.HALT) {
                return false;
            }
            output = capture.text();
        } catch (Input.NotReady | Capture.Flood tooLong) {
            return false;
        }
        console.output().print(output);
        return true;
    }
}
