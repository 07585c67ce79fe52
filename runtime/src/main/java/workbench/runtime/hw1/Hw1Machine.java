package workbench.runtime.hw1;

import java.util.List;
import java.util.Optional;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;

/** HW-1's reference interpreter. */
public final class Hw1Machine extends Machine {
    public static final int R1 = 0;
    public static final int R2 = 1;
    public static final int I = 2;

    public static final int MOST = 127;

    /** What a register holds when it shows as {@code ?}. It is beyond both the values and the addresses. */
    public static final int UNDEFINED = 1000;

    /** What a register holds when it shows as {@code *}. */
    public static final int OVERFLOWED = 1001;

    private final DenseMemory memory;

    Hw1Machine(DenseMemory memory, Console console, StepCounter counter) {
        super(new int[] {UNDEFINED, UNDEFINED, 0}, I, List.of(memory), console, counter);
        this.memory = memory;
    }

    /** The course's words for a way of stopping, or nothing if the course has no such stop. */
    public static Optional<String> verdict(Reason reason) {
        return Optional.ofNullable(
                switch (reason) {
                    case HALT -> "halt instruction";
                    case OUT_OF_RANGE -> "result out of range";
                    case UNDEFINED_REGISTER -> "undefined register";
                    case DIVISION_BY_ZERO -> "division by zero";
                    case BAD_INSTRUCTION -> "unknown instruction";
                    case BAD_ADDRESS -> "address outside the sequence";
                    default -> null;
                });
    }

    @Override
    public void step() {
        counter.count();
        int code = memory.fetch(inSequence(pc()));
        Hw1Op op = Hw1Op.withCode(code);
        if (op == null) {
            throw new Stop(Reason.BAD_INSTRUCTION, "unknown instruction: " + code + " is not one of the codes 0 to 16");
        }
        int r1 = op.readsR1() ? defined(R1) : 0;
        int r2 = op.readsR2() ? defined(R2) : 0;
        int next = pc() + op.cells();
        switch (op) {
            case HALT -> throw new Stop(Reason.HALT);
            case LOAD_R1 -> setRegister(R1, operand());
            case LOAD_R2 -> setRegister(R2, operand());
            case FETCH_R1 -> setRegister(R1, cell(operand()));
            case FETCH_R2 -> setRegister(R2, cell(operand()));
            case COPY -> setRegister(R1, r2);
            case FETCH_INDIRECT -> setRegister(R1, cell(r2));
            case STORE_INDIRECT -> memory.write(inSequence(r1), r2);
            case STORE -> memory.write(inSequence(operand()), r1);
            case JUMP -> next = operand();
            case JUMP_UNLESS_ZERO -> next = r1 != 0 ? operand() : next;
            case ADD -> setRegister(R1, inRange(r1 + r2));
            case SUBTRACT -> setRegister(R1, inRange(r1 - r2));
            case MULTIPLY -> setRegister(R1, inRange(r1 * r2));
            case DIVIDE -> {
                if (r2 == 0) {
                    throw new Stop(Reason.DIVISION_BY_ZERO);
                }
                setRegister(R1, r1 / r2);
            }
            case NEGATE -> setRegister(R1, -r1);
            case COMPARE -> setRegister(R1, Integer.compare(r1, r2));
        }
        registers[I] = next < 0 ? OVERFLOWED : next;
        if (registers[R1] == OVERFLOWED || registers[I] == OVERFLOWED) {
            throw new Stop(Reason.OUT_OF_RANGE);
        }
    }

    private static int inRange(int result) {
        return Math.abs(result) <= MOST ? result : OVERFLOWED;
    }

    private int defined(int register) {
        if (registers[register] == UNDEFINED) {
            throw new Stop(
                    Reason.UNDEFINED_REGISTER,
                    "undefined register: R" + (register + 1) + " has no value yet; if your edition "
                            + "of the course starts both registers at 0, add --set R1=0 --set R2=0");
        }
        return registers[register];
    }

    private int operand() {
        return memory.fetch(inSequence(pc() + 1));
    }

    private int cell(int address) {
        return memory.read(inSequence(address));
    }

    private int inSequence(int address) {
        if (address < 0 || address >= memory.size()) {
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    "address outside the sequence: there is no cell " + address + " among its " + memory.size());
        }
        return address;
    }

    @Override
    public void report(Stop stop) {
        Optional<String> verdict = verdict(stop.reason());
        if (verdict.isPresent()) {
            Output out = console.output();
            out.print("halted: " + verdict.get() + "\ncycles " + counter.steps() + "\n");
            for (Register register : namedRegisters()) {
                out.print(register.name() + " " + format(registers[register.index()]) + "\n");
            }
            for (int address = 0; address < memory.size(); address++) {
                out.print(address == 0 ? "" : " ").print(memory.peek(address));
            }
            out.print("\n");
        }
    }

    @Override
    public String format(int value) {
        return value == UNDEFINED ? "?" : value == OVERFLOWED ? "*" : Integer.toString(value);
    }

    @Override
    public String instruction(int address) {
        Hw1Op op = address >= 0 && address < memory.size() ? Hw1Op.withCode(memory.peek(address)) : null;
        return op == null ? "" : op.text(memory.words(), address);
    }

    @Override
    public List<Register> namedRegisters() {
        return List.of(
                new Register("R1", R1, -MOST, MOST),
                new Register("R2", R2, -MOST, MOST),
                new Register("I", I, 0, Hw1Image.MOST_CELLS - 1));
    }

    @Override
    public Optional<String> whyNotStorable(Memory unused, int address, int value) {
        return value >= -MOST && value <= MOST ? Optional.empty() : Optional.of("a cell holds -127..127");
    }

    @Override
    public DenseMemory memory() {
        return memory;
    }

    @Override
    public int instructionWords(int address) {
        Hw1Op op = Hw1Op.withCode(memory.peek(address));
        return op == null ? 1 : op.cells();
    }
}
