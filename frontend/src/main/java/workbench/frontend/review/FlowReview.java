package workbench.frontend.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.translate.Flow;

/** Warns of an instruction after which a run leaves the instructions, and of a jump on flags that nothing has set. */
public final class FlowReview {
    /** A step from an instruction to something that is none. */
    record Exit(int from, int to) {}

    private final LoadedCode code;
    private final int[] instructions;
    private final Diagnostics diagnostics;

    private FlowReview(LoadedCode code, int[] instructions, Diagnostics diagnostics) {
        this.code = code;
        this.instructions = instructions;
        this.diagnostics = diagnostics;
    }

    /** Machine code does not say which of its words are instructions, and gets no warning. */
    public static void check(MachineProgram program, Diagnostics diagnostics) {
        int[] instructions = program.image().symbols().instructions();
        if (instructions != null && instructions.length > 0) {
            FlowReview review = new FlowReview(new LoadedCode(program), instructions, diagnostics);
            review.checkExits();
            review.checkFlags();
        }
    }

    private void checkExits() {
        int entry = code.machine().pc();
        if (!code.isInstruction(entry) && code.line(entry) > 0 && !code.isEncodedInstruction(entry)) {
            warn(
                    "runs-into-data",
                    entry,
                    "the run starts here, and this is data",
                    "put the data after the program's end");
        }
        List<Exit> exits = new ArrayList<>();
        for (int address : instructions) {
            boolean mayLeave = code.facts().mayJump(address) || isOutside(code.next(address));
            for (int successor : mayLeave ? code.flow(address).successors() : List.<Integer>of()) {
                if (isOutside(successor)) {
                    exits.add(new Exit(address, successor));
                }
            }
        }
        if (exits.isEmpty()) {
            return;
        }
        Trial trial = new Trial(code);
        BitSet reached = reachedFrom(List.of(entry), false);
        boolean canHalt = canHalt(reached);
        for (Exit exit : exits) {
            if (trial.hasTaken(exit)
                    ? !isDeliberate(exit.to, trial)
                    : reached.get(index(exit.from)) && isCertain(exit, trial, canHalt)) {
                warn(exit);
            }
        }
    }

    private boolean isOutside(int address) {
        return !code.isInstruction(address) && !code.machine().haltsAt(address);
    }

    /** A program may build an instruction in a word that it has set aside, or spell one as a number. */
    private boolean isDeliberate(int address, Trial trial) {
        return !trial.hasFaulted()
                && (trial.hasBuilt(address) || (code.isEncodedInstruction(address) && !isLabelled(address)));
    }

    private boolean isLabelled(int address) {
        return code.program().image().symbols().labels().containsValue(address);
    }

    /** For an exit that the trial has not taken. The way on from a branch may be one that no values allow. */
    private boolean isCertain(Exit exit, Trial trial, boolean canHalt) {
        if (code.facts().mayHalt(exit.from) || code.isEncodedInstruction(exit.to) || trial.isConclusive()) {
            return false;
        }
        if (code.flow(exit.from).successors().size() > 1 && code.fallsThrough(exit.from, exit.to)) {
            return !canHalt && !trial.hasRun(exit.from);
        }
        return !canHalt || !trial.hasWritten(exit.to);
    }

    private boolean canHalt(BitSet reached) {
        for (int index = reached.nextSetBit(0); index >= 0; index = reached.nextSetBit(index + 1)) {
            if (code.flow(instructions[index]).successors().isEmpty()
                    || code.facts().mayHalt(instructions[index])) {
                return true;
            }
        }
        return false;
    }

    private void warn(Exit exit) {
        int dataLine = code.line(exit.to);
        String data = "the data in line " + diagnostics.source().place(Math.max(dataLine, 1));
        if (code.fallsThrough(exit.from, exit.to)) {
            warn(
                    dataLine > 0 ? "runs-into-data" : "runs-off-end",
                    exit.from,
                    "after this instruction the run goes on "
                            + (dataLine > 0 ? "into " + data : "past the program's end"),
                    code.idioms().howToEnd() + (dataLine > 0 ? "; data belongs after that" : ""));
        } else {
            warn(
                    "jumps-out",
                    exit.from,
                    "this jumps to "
                            + (dataLine > 0
                                    ? data
                                    : "address " + code.machine().formatAddress(exit.to)
                                            + ", where the program has nothing"),
                    "a jump must lead to an instruction");
        }
    }

    private void checkFlags() {
        List<Integer> setters = new ArrayList<>();
        List<Integer> testers = new ArrayList<>();
        for (int address : instructions) {
            switch (code.facts().flagUse(address)) {
                case SETS -> setters.add(address);
                case TESTS -> testers.add(address);
                case NONE -> {}
            }
        }
        if (testers.isEmpty()) {
            return;
        }
        BitSet withFlags = reachedFrom(setters, true);
        BitSet reached = reachedFrom(List.of(code.machine().pc()), false);
        for (int address : testers) {
            if (reached.get(index(address)) && !withFlags.get(index(address))) {
                warn(
                        "flags-not-set",
                        address,
                        "nothing sets the flags before this conditional jump",
                        code.idioms().howTo("cmp").isEmpty()
                                ? "put an instruction that sets them before it"
                                : code.idioms().howTo("cmp"));
            }
        }
    }

    /** The instructions, by their indexes, that can run after some. A call is taken to return. */
    private BitSet reachedFrom(List<Integer> starts, boolean computedJumpsGoAnywhere) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (index(address) >= 0 && !reached.get(index(address))) {
                reached.set(index(address));
                Flow flow = code.flow(address);
                if (flow.isIndirect() && computedJumpsGoAnywhere) {
                    reached.set(0, instructions.length);
                    break;
                }
                pending.addAll(flow.successors());
                if (flow.linkage() == Flow.Linkage.CALL) {
                    pending.add(code.next(address));
                }
            }
        }
        return reached;
    }

    private int index(int address) {
        return Arrays.binarySearch(instructions, address);
    }

    private void warn(String kind, int address, String message, String help) {
        diagnostics.warning(kind, diagnostics.source().lineSpan(code.line(address)), message, help);
    }
}
