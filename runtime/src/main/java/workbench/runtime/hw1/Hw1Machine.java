package workbench.runtime.hw1;

import java.util.List;
import java.util.Optional;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Writes;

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

    Hw1Machine(int[] cells, Console console, StepCounter counter) {
        super(new int[] {UNDEFINED, UNDEFINED, 0}, I, cells, console, counter);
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
        Hw1Op op = Hw1Op.withCode(cell(pc()));
        if (op == null) {
            throw new Stop(
                    Reason.BAD_INSTRUCTION, "unknown instruction: " + cell(pc()) + " is not one of the codes 0 to 16");
        }
        int r1 = op.readsR1() ? defined(R1) : 0;
        int r2 = op.readsR2() ? defined(R2) : 0;
        int next = pc() + op.cells();
        switch (op) {
            case HALT -> throw new Stop(Reason.HALT);
            case LOAD_R1 -> registers[R1] = operand();
            case LOAD_R2 -> registers[R2] = operand();
            case FETCH_R1 -> registers[R1] = cell(operand());
            case FETCH_R2 -> registers[R2] = cell(operand());
            case COPY -> registers[R1] = r2;
            case FETCH_INDIRECT -> registers[R1] = cell(r2);
            case STORE_INDIRECT -> memory[inSequence(r1)] = r2;
            case STORE -> memory[inSequence(operand())] = r1;
            case JUMP -> next = operand();
            case JUMP_UNLESS_ZERO -> next = r1 != 0 ? operand() : next;
            case ADD -> registers[R1] = inRange(r1 + r2);
            case SUBTRACT -> registers[R1] = inRange(r1 - r2);
            case MULTIPLY -> registers[R1] = inRange(r1 * r2);
            case DIVIDE -> {
                if (r2 == 0) {
                    throw new Stop(Reason.DIVISION_BY_ZERO);
                }
                registers[R1] = r1 / r2;
            }
            case NEGATE -> registers[R1] = -r1;
            case COMPARE -> registers[R1] = Integer.compare(r1, r2);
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
        return cell(pc() + 1);
    }

    private int cell(int address) {
        return memory[inSequence(address)];
    }

    private int inSequence(int address) {
        if (address < 0 || address >= memory.length) {
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    "address outside the sequence: there is no cell " + address + " among its " + memory.length);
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
            for (int address = 0; address < memory.length; address++) {
                out.print(address == 0 ? "" : " ").print(memory[address]);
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
        Hw1Op op = address >= 0 && address < memory.length ? Hw1Op.withCode(memory[address]) : null;
        return op == null ? "" : op.text(memory, address);
    }

    @Override
    public Writes writes() {
        Hw1Op op = pc() < memory.length ? Hw1Op.withCode(memory[pc()]) : null;
        return switch (op == null ? Hw1Op.HALT : op) {
            case HALT, JUMP, JUMP_UNLESS_ZERO -> Writes.NOTHING;
            case LOAD_R2, FETCH_R2 -> Writes.toRegisters(R2);
            case STORE_INDIRECT -> Writes.toWord(registers[R1]);
            case STORE -> Writes.toWord(pc() + 1 < memory.length ? memory[pc() + 1] : -1);
            default -> Writes.toRegisters(R1);
        };
    }

    @Override
    public List<Register> namedRegisters() {
        return List.of(
                new Register("R1", R1, -MOST, MOST),
                new Register("R2", R2, -MOST, MOST),
                new Register("I", I, 0, Hw1Image.MOST_CELLS - 1));
    }

    @Override
    public Optional<String> refusal(int address, int value) {
        return value >= -MOST && value <= MOST ? Optional.empty() : Optional.of("a cell holds -127..127");
    }
}
