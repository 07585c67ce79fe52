package workbench.runtime.lc3101.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;

/** The pipeline's reference. A step is a cycle, in which each stage makes a new latch from the state before the cycle. */
public final class PipelineMachine extends Machine {
    private final Lc3101Image image;
    private final Edition edition;
    private final StallRule stallRule;
    private final DenseMemory data;
    private final Map<Stage, Latch> latches = new EnumMap<>(Stage.class);

    /** It is loaded when it is first read, so that it has the words that a user has set. */
    private int @Nullable [] code;

    private long fetches;

    public PipelineMachine(
            Lc3101Image image, Edition edition, StallRule stallRule, Console console, StepCounter counter) {
        super(
                new int[Lc3101Machine.PC + 1],
                Lc3101Machine.PC,
                List.of(new DenseMemory(image.loaded())),
                console,
                counter);
        this.image = image;
        this.edition = edition;
        this.stallRule = stallRule;
        this.data = (DenseMemory) memory();
        for (Stage stage : Stage.ALL) {
            latches.put(
                    stage,
                    new Latch(stage, Latch.BUBBLE, null, new int[stage.fields().size()]));
        }
    }

    public Lc3101Image image() {
        return image;
    }

    public Edition edition() {
        return edition;
    }

    /** The latch that a stage has written. */
    public Latch latch(Stage stage) {
        return requireNonNull(latches.get(stage));
    }

    /** The word that a stage works on in the next cycle, or null for a bubble. */
    public @Nullable Fetch in(Stage stage) {
        if (stage != Stage.IF) {
            return latch(Stage.ALL.get(Stage.ALL.indexOf(stage) - 1)).fetch();
        }
        return isInMemory(pc()) ? new Fetch(fetches, pc(), codeAt(pc())) : null;
    }

    int codeAt(int address) {
        if (code == null) {
            code = data.words().clone();
        }
        return code[address];
    }

    /** What the next cycle will decide. */
    public PipelineHazards hazards() {
        ControlWord decoding = latch(Stage.IF).instruction();
        ControlWord executing = latch(Stage.ID).instruction();
        boolean isBlind = stallRule == StallRule.TEXTBOOK;
        boolean stalls = executing.op() == Lc3101Op.LW
                && (((isBlind || decoding.readsA()) && decoding.a() == executing.written())
                        || ((isBlind || decoding.readsB()) && decoding.b() == executing.written()));
        Latch executed = latch(Stage.EX);
        return new PipelineHazards(
                stalls,
                producer(executing.a()),
                producer(executing.b()),
                executed.instruction().op() == Lc3101Op.BEQ && executed.get(Field.EQ) != 0);
    }

    private @Nullable Latch producer(int register) {
        for (Stage stage : List.of(Stage.EX, Stage.MEM, Stage.WB)) {
            if (latch(stage).instruction().written() == register) {
                return latch(stage);
            }
        }
        return null;
    }

    @Override
    public void step() {
        requireNoFault();
        PipelineHazards hazards = hazards();
        Fetch fetch = requireNonNull(in(Stage.IF));
        Latch fetched = hazards.stalls()
                ? latch(Stage.IF)
                : new Latch(Stage.IF, ControlWord.of(fetch.word(), image.dialect()), fetch, pc() + 1);
        Latch decoded = hazards.stalls() ? decode().emptied() : decode();
        Latch executed = execute(hazards);
        Latch accessed = accessMemory();
        Latch written = writeBack();
        registers[pcIndex()] =
                hazards.squashes() ? latch(Stage.EX).get(Field.BRANCH_TARGET) : hazards.stalls() ? pc() : pc() + 1;
        fetches += hazards.stalls() && !hazards.squashes() ? 0 : 1;
        for (Latch latch : List.of(fetched, decoded, executed)) {
            latches.put(latch.stage(), hazards.squashes() ? latch.emptied() : latch);
        }
        latches.put(Stage.MEM, accessed);
        latches.put(Stage.WB, written);
        counter.count();
        if (accessed.instruction().op() == Lc3101Op.HALT) {
            throw new Stop(Reason.HALT);
        }
    }

    private Latch decode() {
        Latch from = latch(Stage.IF);
        ControlWord instruction = from.instruction();
        return new Latch(
                Stage.ID,
                instruction,
                from.fetch(),
                from.get(Field.PC_PLUS_1),
                registers[instruction.a()],
                registers[instruction.b()],
                Lc3101Word.offset(instruction.word()));
    }

    private Latch execute(PipelineHazards hazards) {
        Latch from = latch(Stage.ID);
        Latch old = latch(Stage.EX);
        Lc3101Op op = from.instruction().op();
        int x = hazards.forwardsA() == null
                ? from.get(Field.READ_REG_A)
                : hazards.forwardsA().result();
        int y = hazards.forwardsB() == null
                ? from.get(Field.READ_REG_B)
                : hazards.forwardsB().result();
        boolean isFailedMove = op == Lc3101Op.CMOV && y == 0;
        int result = switch (op == null || isFailedMove ? Lc3101Op.NOOP : op) {
            case ADD -> x + y;
            case NAND -> ~(x & y);
            case NOR -> ~(x | y);
            case CMOV -> x;
            case LW, SW -> x + from.get(Field.OFFSET);
            case BEQ -> x - y;
            case JALR, HALT, NOOP -> idle(old.result());
        };
        return new Latch(
                Stage.EX,
                isFailedMove ? Latch.BUBBLE : from.instruction(),
                from.fetch(),
                from.get(Field.PC_PLUS_1) + from.get(Field.OFFSET),
                keepsIdleFields() && op != Lc3101Op.BEQ ? old.get(Field.EQ) : x == y ? 1 : 0,
                result,
                keepsIdleFields() && op == Lc3101Op.NOOP ? old.get(Field.READ_REG_B) : y);
    }

    private Latch accessMemory() {
        Latch from = latch(Stage.EX);
        ControlWord instruction = from.instruction();
        if (instruction.op() == Lc3101Op.SW) {
            data.write(from.result(), from.get(Field.READ_REG_B));
        }
        int value = instruction.op() == Lc3101Op.LW
                ? data.read(from.result())
                : instruction.isAlu() ? from.result() : idle(latch(Stage.MEM).result());
        return new Latch(Stage.MEM, instruction, from.fetch(), value);
    }

    private Latch writeBack() {
        Latch from = latch(Stage.MEM);
        if (from.instruction().written() >= 0) {
            setRegister(from.instruction().written(), from.result());
        }
        return new Latch(Stage.WB, from.instruction(), from.fetch(), from.result());
    }

    /** This touches only values that do not matter, and gives each edition's sample its own. */
    private boolean keepsIdleFields() {
        return !edition.isHexadecimal();
    }

    private int idle(int old) {
        return keepsIdleFields() ? old : 0;
    }

    /** A word faults only once it has reached MEM, so one that is squashed never does. */
    private void requireNoFault() {
        Latch next = latch(Stage.EX);
        ControlWord instruction = next.instruction();
        if (instruction.op() == null) {
            throw new Stop(
                    Reason.BAD_INSTRUCTION,
                    "the word " + instruction.word()
                            + " is not an instruction; is a `halt` or a branch missing before it?");
        } else if (instruction.op() == Lc3101Op.JALR) {
            throw new Stop(Reason.BAD_INSTRUCTION, "`jalr` has no place in the pipeline: no course's project has it");
        } else if (instruction.reachesMemory() && !isInMemory(next.result())) {
            throw outside("address", next.result());
        } else if (!isInMemory(pc())) {
            throw outside("pc", pc());
        }
    }

    private static boolean isInMemory(int address) {
        return address >= 0 && address < Lc3101Machine.MEMORY_SIZE;
    }

    private static Stop outside(String what, int address) {
        return new Stop(Reason.BAD_ADDRESS, what + " " + address + " is outside memory, which is 0..65535");
    }

    /** The oldest instruction that has not been through MEM, or the branch that has led out of memory. */
    @Override
    public int stoppedAt() {
        for (Stage stage : List.of(Stage.MEM, Stage.EX, Stage.ID, Stage.IF, Stage.WB)) {
            Fetch fetch = in(stage);
            if (fetch != null) {
                return fetch.address();
            }
        }
        return pc();
    }

    @Override
    public List<Register> namedRegisters() {
        return Lc3101Machine.generalRegisters();
    }

    @Override
    public String instruction(int address) {
        return isInMemory(address) ? image.dialect().text(codeAt(address)) : "";
    }
}
