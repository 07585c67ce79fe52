package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/**
 * Lowers the instructions of a compilation region, with exact counts of steps and ticks.
 *
 * <p>Along straight-line code the counts add up at translation time. They are "owed" until an edge leaves that code and
 * "pays" them with one {@code step} instruction.
 *
 * <p>The step limit is tested at the heads of {@link Loops}. What happens there, at a fault and at an effect depends on
 * whether an interpreter stands by: a {@link RegionTranslation} has one, and a {@link ProgramTranslation} has none.
 */
public abstract sealed class Translation permits ProgramTranslation, RegionTranslation {
    /** Owed steps are paid before they outgrow what one {@code step} may count. */
    private static final int MOST_OWED = 1000;

    private final InstructionTranslator translator;
    private final CompilationRegion region;
    private final StateFunction state;
    private final Builder ir;
    private final Map<Integer, Block> leaders = new TreeMap<>();
    private final Loops loops;
    private final Transfers transfers;
    private final int longestPath;

    /** While a round of an unrolled loop is written, the blocks that take the place of some leaders. */
    private Map<Integer, Block> inRound = Map.of();

    private int address;
    private int owedSteps;
    private int owedTicks;
    private int ticks;

    Translation(
            InstructionTranslator translator, CompilationRegion region, StateFunction state, boolean testsEveryEffect) {
        this.translator = translator;
        this.region = region;
        this.state = state;
        this.ir = state.ir();
        this.transfers = state.transfers(region, this);

        this.loops = testsEveryEffect
                ? Loops.asWritten(translator, region, transfers)
                : Loops.forSpeed(translator, region, transfers);
        this.longestPath = testsEveryEffect ? 1 : loops.instructions();
    }

    public StateFunction state() {
        return state;
    }

    /** The address that follows an instruction. */
    int next(int instruction) {
        return translator.next(instruction);
    }

    /** Adds to the ticks of the current instruction. */
    public void spend(int moreTicks) {
        ticks += moreTicks;
    }

    /** Must come before any output, or anything else that a user would see. */
    public abstract void beforeEffect();

    /** Reads a character. The end of the input ends the run, with the ticks spent so far and without the step. */
    public Value read() {
        beforeEffect();
        owedTicks += ticks;
        ticks = 0;
        pay();
        beforeReading(address);
        return ir.emit(Op.GETC);
    }

    /** The read of the instruction at an address may end the run. */
    abstract void beforeReading(int instruction);

    /** Must come before a value is printed as a character. */
    public abstract void requireCharacter(Value value);

    /** Writes a side path that runs if a condition holds. One that rejoins must not count steps or ticks. */
    public void when(Condition condition, Value a, Value b, Runnable path) {
        if (a instanceof Constant left
                && b instanceof Constant right
                && !condition.holds(left.number(), right.number())) {
            return;
        }
        Block then = new Block();
        Block rest = new Block();
        ir.branch(condition, a, b, then, rest);
        aside(then, path);
        ir.enter(rest);
    }

    /** Writes a side path in a block. What it pays is still owed on the main path. */
    public void aside(Block block, Runnable path) {
        int[] before = {owedSteps, owedTicks, ticks};
        ir.at(block);
        path.run();
        owedSteps = before[0];
        owedTicks = before[1];
        ticks = before[2];
    }

    public void faultIf(Condition condition, Value a, Value b, Reason reason) {
        when(condition, a, b, () -> fault(reason));
    }

    /** Ends the run with a fault of this instruction. */
    public abstract void fault(Reason reason);

    /** Leaves this instruction to the interpreter. */
    public void deoptimize() {
        deoptimize(Reason.RAISED);
    }

    /** The same, with the fault that a target without an interpreter raises instead. */
    public void deoptimize(Reason reason) {
        pay();
        state.deoptimize(Constant.of(address), reason);
    }

    /** Completes the instruction, and leaves the next one to the interpreter. */
    public void deoptimizeAfter(Value next, Reason reason) {
        complete();
        pay();
        checkNoStepWasOverLimit();
        state.deoptimize(next, reason);
    }

    abstract void checkNoStepWasOverLimit();

    /** Ends the run normally. A whole program counts {@code steps} for this instruction and goes on to its ending. */
    public abstract void halt(int steps, Block ending);

    /** Completes the instruction, and goes to an address. */
    public void jump(int destination) {
        jump(Constant.of(destination));
    }

    /** Completes the instruction, and goes to a computed address. */
    public void jump(Value destination) {
        complete();
        pay();
        transfers.jump(address, destination);
    }

    /** The bits of a patched word that have been seen to change. */
    public abstract int changedBits(int wordAddress);

    /** The words of a memory that no store may change, by the names of their segments. */
    abstract Map<String, TrustedWords> trustedWords(Memory memory, CompilationRegion lowered);

    /** Reads a word of a patched instruction as it is when it runs. Hands back unless some bits are as they are now. */
    public Value fetch(int wordAddress, int fixedBits) {
        Segment segment = codeSegment();
        int index = segment.range().indexOf(wordAddress);
        Value word = ir.load(state.region(segment), Constant.of(index));
        when(
                Condition.NE,
                ir.apply(Op.AND, word, fixedBits),
                Constant.of(segment.words()[index] & fixedBits),
                this::deoptimize);
        return word;
    }

    Segment codeSegment() {
        return requireNonNull(translator.codeSegment());
    }

    /** Whether the program has been seen to write to the instruction at an address. */
    abstract boolean isPatched(int instruction);

    void write() {
        findLeaders();
        translator.prepare(region, this);
        transfers.enter();
        for (Map.Entry<Integer, Block> leader : leaders.entrySet()) {
            Loops.Unrolled loop = loops.unrolled().get(leader.getKey());
            if (loop == null) {
                writeStraightLine(leader.getKey(), leader.getValue(), loops.isHead(leader.getKey()));
            } else {
                writeRounds(leader.getKey(), leader.getValue(), loop);
            }
        }
        transfers.finish();
    }

    /** Each round gets blocks of its own, so a jump into the middle of the loop joins it only at its head. */
    private void writeRounds(int head, Block first, Loops.Unrolled loop) {
        Block start = first;
        for (int round = 1; round <= loop.rounds(); round++) {
            Block next = round == loop.rounds() ? first : new Block();
            inRound = new TreeMap<>();
            for (int leader : leaders.keySet()) {
                if (loop.body().contains(leader)) {
                    inRound.put(leader, leader == head ? next : new Block());
                }
            }
            for (Map.Entry<Integer, Block> leader : inRound.entrySet()) {
                boolean isHead = leader.getKey() == head;
                writeStraightLine(leader.getKey(), isHead ? start : leader.getValue(), isHead && round == 1);
            }
            start = next;
        }
        inRound = Map.of();
    }

    private void writeStraightLine(int from, Block block, boolean testsLimit) {
        ir.at(block);
        address = from;
        owedSteps = 0;
        owedTicks = 0;
        translator.beginStraightLine();
        while (true) {
            ticks = 0;
            ir.line(state.line(address));
            if ((testsLimit && address == from) || state.hasMarks() || owedSteps >= MOST_OWED) {
                pay();
                requireSteps(Constant.of(address));
            }
            if (state.hasMarks()) {
                ir.emit(Op.MARK);
            }
            if (!(isPatched(address)
                    ? translator.translatePatched(address, this)
                    : translator.translate(address, this))) {
                return;
            }
            int next = translator.next(address);
            if (isPatched(address) && !transfers.successors(address).contains(next)) {
                // A patched jump may fall through after all, and so close a loop that has no head.
                complete();
                pay();
                requireSteps(Constant.of(next));
                goTo(next);
                return;
            }
            if (leaders.containsKey(next) || !region.addresses().contains(next)) {
                complete();
                goTo(next);
                return;
            }
            complete();
            address = next;
        }
    }

    /** A leader is an instruction that control reaches in some other way than by falling through to it. */
    private void findLeaders() {
        AddressSet starts = loops.exits();
        for (int entry : region.entries()) {
            starts.add(entry);
        }
        for (int from : region.addresses().toArray()) {
            Flow flow = requireNonNull(translator.flow(from));
            if (flow.isIndirect() || isPatched(from)) {
                starts.addAll(region.indirectTargets().apply(from));
            }
            // An instruction falls through if it lists the next address first, unless the program counter wraps there.
            List<Integer> successors = transfers.successors(from);
            for (int i = 0; i < successors.size(); i++) {
                int to = successors.get(i);
                if (i > 0 || to != translator.next(from) || Loops.isBackward(from, to) || transfers.isCall(from)) {
                    starts.add(to);
                }
            }
        }
        starts.retainAll(region.addresses());
        for (int start : starts.toArray()) {
            leaders.put(start, new Block());
        }
    }

    /** Goes on only if the steps up to the next such test can be had. */
    void requireSteps(Value pc) {
        Block exhausted = new Block();
        ir.checkStepBudget(longestPath, exhausted);
        Block affordable = ir.current();
        ir.at(exhausted);
        atStepLimit(pc);
        ir.at(affordable);
    }

    /** Writes the way out for a run that cannot have the steps that it asks for. */
    abstract void atStepLimit(Value pc);

    void owe(int steps) {
        owedSteps += steps;
    }

    private void complete() {
        owedSteps++;
        owedTicks += ticks;
        ticks = 0;
    }

    /** Counts the steps of the instructions before this one now. After that, a side path that rejoins may read or print. */
    public void pay() {
        if (owedSteps > 0 || owedTicks > 0) {
            ir.step(owedSteps, owedTicks);
        }
        owedSteps = 0;
        owedTicks = 0;
    }

    void goTo(int destination) {
        pay();
        Block block = inRound.getOrDefault(destination, leaders.get(destination));
        if (block != null) {
            ir.jump(block);
        } else {
            transfers.leave(destination);
        }
    }

    /** The blocks of those of some addresses that have one. */
    SortedMap<Integer, Block> blocksOf(int[] addresses) {
        SortedMap<Integer, Block> blocks = new TreeMap<>();
        for (int known : addresses) {
            if (leaders.containsKey(known)) {
                blocks.put(known, leaders.get(known));
            }
        }
        return blocks;
    }

    boolean testsLimitAt(int leader) {
        return loops.isHead(leader);
    }

    Reason reasonOutside() {
        return translator.reasonOutside();
    }
}
