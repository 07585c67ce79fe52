package workbench.tools.cause;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.LoadedCode;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;

/** Notes the instructions that a run reaches after a store has changed them. */
final class Overwrites {
    /** A store has put a value into a word of the instruction at an address. */
    record Overwrite(int instruction, int word, int store, int value) {}

    private final LoadedCode code;
    private final Machine machine;
    private final LastWriters writers;

    /** The program as it was loaded, on which an overwritten instruction is tried. Most runs never need it. */
    private @Nullable StepLog original;

    private @Nullable Overwrite last;
    private @Nullable Overwrite halt;
    private @Nullable Overwrite jump;

    Overwrites(LoadedCode code, Machine machine, LastWriters writers) {
        this.code = code;
        this.machine = machine;
        this.writers = writers;
    }

    /** Whether a machine has something else in the place of a halt of its program. */
    static boolean hasChangedHalt(LoadedCode code, Machine machine) {
        return code.isWritable()
                && code.possibleHalts()
                        .anyMatch(address -> !machine.instruction(address)
                                .equals(code.machine().instruction(address)));
    }

    /** The overwrite of the instruction that the machine is about to run, if there is one. */
    Optional<Overwrite> ahead() {
        int instruction = machine.pc();
        if (!code.isWritable() || !code.isInstruction(instruction)) {
            return Optional.empty();
        }
        Memory memory = machine.codeMemory();
        for (int i = code.machine().instructionWords(instruction) - 1; i >= 0; i--) {
            int word = instruction + i * memory.stride();
            if (memory.holds(word)
                    && memory.peek(word) != code.machine().codeMemory().peek(word)) {
                OptionalInt store = writers.ofWord(memory, word);
                if (store.isPresent()) {
                    return Optional.of(new Overwrite(instruction, word, store.getAsInt(), memory.peek(word)));
                }
            }
        }
        return Optional.empty();
    }

    /** Takes note of an overwritten instruction that has run or faulted, with the registers that it began with. */
    void reached(Overwrite overwrite, int[] registers) {
        last = overwrite;
        if (halt == null && wouldHaveHalted(registers)) {
            halt = overwrite;
        } else if (!code.mayFallThrough(overwrite.instruction)
                && code.fallsThrough(overwrite.instruction, machine.pc())) {
            jump = overwrite;
        }
    }

    /** Only running it tells, since a service call halts for some values of the registers and not for others. */
    private boolean wouldHaveHalted(int[] registers) {
        if (original == null) {
            original =
                    new StepLog(code.program().image().boot(Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT)));
        }
        return original.tryStep(registers)
                .map(Stop::reason)
                .filter(Reason.HALT::equals)
                .isPresent();
    }

    /** The last instruction that ran in another form than the source gives it. */
    Optional<Overwrite> last() {
        return Optional.ofNullable(last);
    }

    /** The halt at which the run would have ended but for a store. All that follows it is a consequence. */
    Optional<Overwrite> halt() {
        return Optional.ofNullable(halt);
    }

    /** The last jump that the run went past, because a store had made something else of it. */
    Optional<Overwrite> jump() {
        return Optional.ofNullable(jump);
    }
}
