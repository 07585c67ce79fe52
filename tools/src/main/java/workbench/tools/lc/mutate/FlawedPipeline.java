package workbench.tools.lc.mutate;

import static java.util.Objects.requireNonNullElse;
import static workbench.tools.lc.mutate.PipelineBug.ADD_BEATS_LW;
import static workbench.tools.lc.mutate.PipelineBug.CMOV_COMPARES;
import static workbench.tools.lc.mutate.PipelineBug.DATA_NOT_LOADED;
import static workbench.tools.lc.mutate.PipelineBug.EQ_NEVER_CLEARED;
import static workbench.tools.lc.mutate.PipelineBug.FAILED_CMOV_WRITES;
import static workbench.tools.lc.mutate.PipelineBug.FORWARDS_FROM_SQUASHED;
import static workbench.tools.lc.mutate.PipelineBug.FORWARDS_INTO_ID_EX;
import static workbench.tools.lc.mutate.PipelineBug.FORWARDS_ONE_OPERAND;
import static workbench.tools.lc.mutate.PipelineBug.FORWARDS_TO_ITSELF;
import static workbench.tools.lc.mutate.PipelineBug.FORWARD_REPLACES_OFFSET;
import static workbench.tools.lc.mutate.PipelineBug.GIVES_UP_AFTER_100;
import static workbench.tools.lc.mutate.PipelineBug.MEM_WB_STARTS_AS_ADD;
import static workbench.tools.lc.mutate.PipelineBug.NO_FORWARDING;
import static workbench.tools.lc.mutate.PipelineBug.NO_FORWARDING_FROM_EX_MEM;
import static workbench.tools.lc.mutate.PipelineBug.NO_SIGN_EXTENSION;
import static workbench.tools.lc.mutate.PipelineBug.NO_SQUASH;
import static workbench.tools.lc.mutate.PipelineBug.OLDEST_PRODUCER_WINS;
import static workbench.tools.lc.mutate.PipelineBug.REGISTER_0_NOT_FORWARDED;
import static workbench.tools.lc.mutate.PipelineBug.STALLS_EARLY;
import static workbench.tools.lc.mutate.PipelineBug.STALLS_ON_ANY_FIELD;
import static workbench.tools.lc.mutate.PipelineBug.STORED_VALUE_NOT_FORWARDED;
import static workbench.tools.lc.mutate.PipelineBug.STORES_IN_WB;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.pipeline.ControlWord;
import workbench.runtime.lc3101.pipeline.Field;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.runtime.lc3101.pipeline.StallRule;

/** A pipeline as a student might write it, with at most one bug. It has the reference's latches, and none of its logic. */
final class FlawedPipeline {
    private static final int PATIENCE = 100;

    private final Lc3101Dialect dialect;
    private final @Nullable PipelineBug bug;
    private final int[] code;
    private final int[] data;
    private final int[] registers = new int[Lc3101Machine.GENERAL_REGISTERS];
    private int pc;
    private Latch ifId;
    private Latch idEx;
    private Latch exMem;
    private Latch memWb;
    private Latch wbEnd;

    /** What some bugs carry from one cycle to the next. */
    private @Nullable Latch squashed;

    private @Nullable Latch lateStore;
    private int cyclesSinceStall = PATIENCE;

    private FlawedPipeline(Lc3101Image image, @Nullable PipelineBug bug) {
        this.dialect = image.dialect();
        this.bug = bug;
        this.code = image.loaded();
        this.data = bug == DATA_NOT_LOADED ? new int[code.length] : image.loaded();
        this.ifId = new Latch(Stage.IF, Latch.BUBBLE, null, 0);
        this.idEx = new Latch(Stage.ID, Latch.BUBBLE, null, 0, 0, 0, 0);
        this.exMem = new Latch(Stage.EX, Latch.BUBBLE, null, 0, 0, 0, 0);
        this.memWb =
                new Latch(Stage.MEM, bug == MEM_WB_STARTS_AS_ADD ? ControlWord.of(0, dialect) : Latch.BUBBLE, null, 0);
        this.wbEnd = new Latch(Stage.WB, Latch.BUBBLE, null, 0);
    }

    /** Whether its trace would differ from the right one in anything that matters, for a program that halts. */
    static boolean differs(Lc3101Image image, @Nullable PipelineBug bug) {
        PipelineMachine reference = new PipelineMachine(
                image, Edition.OF_2025, StallRule.NEEDED, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
        FlawedPipeline flawed = new FlawedPipeline(image, bug);
        boolean hasHalted = false;
        while (flawed.showsSameState(reference)) {
            if (hasHalted || (bug == GIVES_UP_AFTER_100 && reference.counter().steps() == PATIENCE)) {
                return !hasHalted;
            }
            flawed.cycle();
            try {
                reference.step();
            } catch (Stop halt) {
                hasHalted = true;
            }
        }
        return true;
    }

    private boolean showsSameState(PipelineMachine reference) {
        int shown = reference.image().size();
        return pc == reference.pc()
                && Arrays.equals(registers, 0, registers.length, reference.registers(), 0, registers.length)
                && Arrays.equals(
                        data, 0, shown, reference.memory().segments().get(0).words(), 0, shown)
                && Stream.of(ifId, idEx, exMem, memWb, wbEnd)
                        .allMatch(latch -> showsSame(latch, reference.latch(latch.stage())));
    }

    private static boolean showsSame(Latch latch, Latch right) {
        return latch.instruction().equals(right.instruction())
                && latch.stage().fields().stream()
                        .allMatch(field -> !right.matters(field) || latch.get(field) == right.get(field));
    }

    /** It is called only in the right state, so whatever matters is within memory. */
    private void cycle() {
        Latch fetched = new Latch(Stage.IF, ControlWord.of(code[pc], dialect), null, pc + 1);
        Latch decoded = decode();
        Latch executed = execute();
        Latch accessed = accessMemory();
        boolean stalls = bug != STALLS_EARLY && waitsFor(ifId, idEx);
        boolean stallsEarly = bug == STALLS_EARLY && waitsFor(fetched, ifId);
        boolean isTaken = exMem.instruction().op() == Lc3101Op.BEQ && exMem.get(Field.EQ) != 0;
        boolean squashes = isTaken && bug != NO_SQUASH;
        if (memWb.instruction().written() >= 0) {
            registers[memWb.instruction().written()] = memWb.result();
        }
        pc = isTaken ? exMem.get(Field.BRANCH_TARGET) : stalls || stallsEarly ? pc : pc + 1;
        wbEnd = new Latch(Stage.WB, memWb.instruction(), null, memWb.result());
        memWb = accessed;
        exMem = squashes ? bubble(executed) : executed;
        idEx = squashes || stalls ? bubble(decoded) : decoded;
        ifId = squashes || stallsEarly ? bubble(fetched) : stalls ? ifId : fetched;
        squashed = squashes
                ? executed
                : idEx.instruction().equals(Latch.BUBBLE) || exMem.instruction().equals(Latch.BUBBLE) ? squashed : null;
        cyclesSinceStall = stalls && !squashes ? 0 : cyclesSinceStall + 1;
    }

    private static Latch bubble(Latch latch) {
        return new Latch(latch.stage(), Latch.BUBBLE, null, latch.values());
    }

    private boolean waitsFor(Latch user, Latch load) {
        ControlWord word = user.instruction();
        int loaded = load.instruction().op() == Lc3101Op.LW ? load.instruction().b() : -1;
        return (word.a() == loaded && (word.readsA() || bug == STALLS_ON_ANY_FIELD))
                || (word.b() == loaded && (word.readsB() || bug == STALLS_ON_ANY_FIELD));
    }

    private Latch decode() {
        ControlWord word = ifId.instruction();
        boolean isFresh = bug == FORWARDS_INTO_ID_EX;
        return new Latch(
                Stage.ID,
                word,
                null,
                ifId.get(Field.PC_PLUS_1),
                isFresh ? forwarded(word.a()).orElse(registers[word.a()]) : registers[word.a()],
                isFresh ? forwarded(word.b()).orElse(registers[word.b()]) : registers[word.b()],
                bug == NO_SIGN_EXTENSION ? word.word() & 0xFFFF : (short) word.word());
    }

    private OptionalInt forwarded(int register) {
        List<Latch> latches = new ArrayList<>(
                bug == NO_FORWARDING_FROM_EX_MEM ? List.of(memWb, wbEnd) : List.of(exMem, memWb, wbEnd));
        if (bug == OLDEST_PRODUCER_WINS) {
            Collections.reverse(latches);
        } else if (bug == ADD_BEATS_LW) {
            latches.sort(Comparator.comparing(latch -> !latch.instruction().isAlu()));
        } else if (bug == FORWARDS_FROM_SQUASHED && squashed != null) {
            latches.add(squashed);
        } else if (bug == FORWARDS_TO_ITSELF && cyclesSinceStall == 1) {
            latches.add(0, new Latch(Stage.EX, idEx.instruction(), null, exMem.values()));
        } else if (bug == NO_FORWARDING || (bug == REGISTER_0_NOT_FORWARDED && register == 0)) {
            latches.clear();
        }
        return latches.stream()
                .filter(latch -> latch.instruction().written() == register)
                .mapToInt(Latch::result)
                .findFirst();
    }

    private Latch execute() {
        ControlWord word = idEx.instruction();
        Lc3101Op op = requireNonNullElse(word.op(), Lc3101Op.NOOP);
        OptionalInt second = (bug == FORWARDS_ONE_OPERAND && word.a() == word.b())
                        || (bug == STORED_VALUE_NOT_FORWARDED && op == Lc3101Op.SW)
                ? OptionalInt.empty()
                : forwarded(word.b());
        int x = forwarded(word.a()).orElse(idEx.get(Field.READ_REG_A));
        int y = second.orElse(idEx.get(Field.READ_REG_B));
        int offset = idEx.get(Field.OFFSET);
        int result = switch (op) {
            case ADD -> x + y;
            case NAND -> ~(x & y);
            case NOR -> ~(x | y);
            case LW, SW -> x + (bug == FORWARD_REPLACES_OFFSET ? second.orElse(offset) : offset);
            default -> x;
        };
        boolean isDropped =
                op == Lc3101Op.CMOV && (bug == CMOV_COMPARES ? x != y : y == 0 && bug != FAILED_CMOV_WRITES);
        boolean isEqual = x == y || (bug == EQ_NEVER_CLEARED && exMem.get(Field.EQ) != 0);
        return new Latch(
                Stage.EX,
                isDropped ? Latch.BUBBLE : word,
                null,
                idEx.get(Field.PC_PLUS_1) + offset,
                isEqual ? 1 : 0,
                result,
                y);
    }

    private Latch accessMemory() {
        Latch store = bug == STORES_IN_WB ? lateStore : exMem;
        if (store != null && store.instruction().op() == Lc3101Op.SW) {
            data[store.result()] = store.get(Field.READ_REG_B);
        }
        lateStore = exMem;
        return new Latch(
                Stage.MEM,
                exMem.instruction(),
                null,
                exMem.instruction().op() == Lc3101Op.LW ? data[exMem.result()] : exMem.result());
    }
}
