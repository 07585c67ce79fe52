package workbench.frontend.review;

import java.util.HashSet;
import java.util.Set;
import workbench.frontend.machine.LoadedCode;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;

/** A short run with made-up input, which shows which ways out of the instructions a program really takes. */
final class Trial implements AccessObserver {
    private static final int MOST_STEPS = 20_000;
    private static final String INPUT = "1\n".repeat(50);

    private final Machine machine;
    private final Set<Long> taken = new HashSet<>();
    private final Set<Integer> run = new HashSet<>();
    private final Set<Integer> written = new HashSet<>();
    private final Set<Integer> built = new HashSet<>();
    private final Reason reason;
    private final boolean hasReadInput;

    Trial(LoadedCode code) {
        Console console = Console.unseen(INPUT);
        machine = code.program().image().boot(console, new StepCounter(MOST_STEPS));
        machine.observe(this);
        reason = run(code).reason();
        hasReadInput = console.input().remaining().length() < INPUT.length();
    }

    private Stop run(LoadedCode code) {
        try {
            while (true) {
                int from = machine.pc();
                run.add(from);
                if (written.contains(from) && code.isEncodedInstruction(from, machine)) {
                    built.add(from);
                }
                machine.run(1);
                if (code.isInstruction(from) && !code.isInstruction(machine.pc())) {
                    taken.add(key(from, machine.pc()));
                }
            }
        } catch (Stop stop) {
            return stop;
        }
    }

    private static long key(int from, int to) {
        return ((long) from << Integer.SIZE) | Integer.toUnsignedLong(to);
    }

    @Override
    public void write(Memory memory, int address, int size) {
        if (memory.equals(machine.codeMemory())) {
            written.add(memory.wordAddress(address));
        }
    }

    boolean hasTaken(FlowReview.Exit exit) {
        return taken.contains(key(exit.from(), exit.to()));
    }

    boolean hasRun(int address) {
        return run.contains(address);
    }

    boolean hasWritten(int address) {
        return written.contains(address);
    }

    /** Whether the program has stored an instruction at an address, and then run it. */
    boolean hasBuilt(int address) {
        return built.contains(address);
    }

    boolean hasFaulted() {
        return reason.ending() == Ending.FAULT;
    }

    /** Whether every run of the program is this one, and ends well. */
    boolean isConclusive() {
        return reason == Reason.HALT && !hasReadInput;
    }
}
