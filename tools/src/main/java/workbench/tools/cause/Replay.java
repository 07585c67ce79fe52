package workbench.tools.cause;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.LoadedCode;
import workbench.runtime.Cause;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;

/** Runs a machine step by step, and keeps what may explain how the run ends. */
final class Replay {
    /** A step from one address to another. */
    record Move(int from, int to) {}

    private static final int STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 1 << 12;

    final LoadedCode code;
    final Machine machine;
    final StepLog log;
    final LastWriters writers;
    final Overwrites overwrites;

    /** How often each jump backward was taken, from the step that {@link #run} is given on. */
    final Map<Move, Long> jumpsBack = new LinkedHashMap<>();

    private @Nullable Move last;
    private @Nullable Move departure;

    Replay(LoadedCode code, Machine machine) {
        this.code = code;
        this.machine = machine;
        this.log = new StepLog(machine);
        this.writers = new LastWriters(machine);
        this.overwrites = new Overwrites(code, machine, writers);
    }

    /** Ends as interrupted if it has a deadline and passes that. */
    Stop run(long countsJumpsFrom, boolean hasDeadline) {
        return run(countsJumpsFrom, hasDeadline, false);
    }

    /** The same, but it ends as halted where the run passes an overwritten halt. */
    Stop runToOverwrittenHalt(boolean hasDeadline) {
        return run(Long.MAX_VALUE, hasDeadline, true);
    }

    private Stop run(long countsJumpsFrom, boolean hasDeadline, boolean endsAtOverwrittenHalt) {
        long deadline = System.nanoTime() + Cause.PATIENCE.toNanos();
        for (long step = 0; ; step++) {
            if (hasDeadline && step % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && System.nanoTime() - deadline > 0) {
                return new Stop(Reason.INTERRUPTED);
            }
            int from = machine.pc();
            Optional<Overwrites.Overwrite> overwrite = overwrites.ahead();
            try {
                log.step();
            } catch (Stop stop) {
                log.undo();
                if (overwrite.isPresent() && stop.reason() != Reason.STEP_LIMIT) {
                    overwrites.reached(overwrite.get(), log.registersBefore());
                }
                return stop;
            }
            if (overwrite.isPresent()) {
                overwrites.reached(overwrite.get(), log.registersBefore());
                if (endsAtOverwrittenHalt && overwrites.halt().isPresent()) {
                    return new Stop(Reason.HALT);
                }
            }
            noteWrites(from);
            last = new Move(from, machine.pc());
            if (code.isInstruction(last.to)) {
                departure = null;
            } else if (code.isInstruction(from)) {
                departure = last;
            }
            if (step >= countsJumpsFrom && Integer.compareUnsigned(last.to, from) <= 0) {
                jumpsBack.merge(last, 1L, Long::sum);
            }
        }
    }

    private void noteWrites(int writer) {
        for (StepLog.Word word : log.written) {
            writers.noteWord(word.memory(), word.address(), writer);
        }
        for (int index = log.registers.nextSetBit(0); index >= 0; index = log.registers.nextSetBit(index + 1)) {
            writers.noteRegister(index, writer);
        }
    }

    /** The last step that was completed. */
    Optional<Move> last() {
        return Optional.ofNullable(last);
    }

    /** The step in which the run left the program's instructions, if it has not come back. */
    Optional<Move> departure() {
        return Optional.ofNullable(departure);
    }
}
