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

    /** A word that ran as a part of the instruction at an address, after a store had changed it. */
    record Rewritten(int instruction, int word, int store, int value) {}

    private static final int STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 1 << 12;

    final LoadedCode code;
    final Machine machine;
    final StepLog log;
    final LastWriters writers;

    /** How often each jump backward was taken, from the step that {@link #run} is given on. */
    final Map<Move, Long> jumpsBack = new LinkedHashMap<>();

    private @Nullable Move last;
    private @Nullable Move departure;
    private @Nullable Rewritten rewritten;
    private @Nullable Rewritten rewrittenJump;

    Replay(LoadedCode code, Machine machine) {
        this.code = code;
        this.machine = machine;
        this.log = new StepLog(machine);
        this.writers = new LastWriters(machine);
    }

    /** Ends as interrupted if it has a deadline and passes that. */
    Stop run(long countsJumpsFrom, boolean hasDeadline) {
        long deadline = System.nanoTime() + Cause.PATIENCE.toNanos();
        for (long step = 0; ; step++) {
            if (hasDeadline && step % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && System.nanoTime() - deadline > 0) {
                return new Stop(Reason.INTERRUPTED);
            }
            int from = machine.pc();
            try {
                log.step();
            } catch (Stop stop) {
                log.undo();
                noteRewriting(from);
                return stop;
            }
            noteRewriting(from);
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

    private void noteRewriting(int instruction) {
        for (StepLog.Word word : log.fetched) {
            if (word.value() != code.machine().codeMemory().peek(word.address()) && code.isInstruction(instruction)) {
                writers.ofWord(word.memory(), word.address()).ifPresent(store -> {
                    rewritten = new Rewritten(instruction, word.address(), store, word.value());
                    rewrittenJump = code.mayFallThrough(instruction) || !code.fallsThrough(instruction, machine.pc())
                            ? rewrittenJump
                            : rewritten;
                });
            }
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

    /** The last instruction that ran in another form than the source gives it. */
    Optional<Rewritten> rewritten() {
        return Optional.ofNullable(rewritten);
    }

    /** The last halt or jump that the run went past, because a store had made something else of it. */
    Optional<Rewritten> rewrittenJump() {
        return Optional.ofNullable(rewrittenJump);
    }
}
