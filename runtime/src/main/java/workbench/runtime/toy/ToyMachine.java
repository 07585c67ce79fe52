package workbench.runtime.toy;

import java.util.List;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Writes;

/** Toy Assembly's reference interpreter. */
public final class ToyMachine extends Machine {
    public static final int GENERAL_REGISTERS = 32;
    public static final int PC = 32;
    public static final int MEMORY_SIZE = 1000;

    private final List<ToyInstruction> program;

    ToyMachine(List<ToyInstruction> program, Console console, StepCounter counter) {
        super(new int[GENERAL_REGISTERS + 1], PC, new int[MEMORY_SIZE], console, counter);
        this.program = program;
    }

    public List<ToyInstruction> program() {
        return program;
    }

    @Override
    public void step() {
        if (hasLeft()) {
            throw left();
        }
        ToyInstruction instruction = program.get(pc());
        int x = instruction.x();
        int y = instruction.y();
        int z = instruction.z();
        int next = pc() + 1;
        switch (instruction.op()) {
            case MOV -> registers[x] = instruction.immediate() ? y : registers[y];
            case ADD -> registers[x] = registers[y] + registers[z];
            case SUB -> registers[x] = registers[y] - registers[z];
            case MUL -> registers[x] = registers[y] * registers[z];
            case DIV -> registers[x] = registers[y] / divisor(z);
            case MOD -> registers[x] = (int) Math.floorMod((long) registers[y], Math.abs((long) divisor(z)));
            case BEQ -> next = registers[x] == registers[y] ? z : next;
            case BLT -> next = registers[x] < registers[y] ? z : next;
            case JMP -> next = x;
            case LOAD -> registers[x] = memory[address(y)];
            case STORE -> memory[address(y)] = registers[x];
            case PRINT -> console.output().print(registers[x]).print("\n");
            case EXIT -> {
                counter.count();
                throw new Stop(Reason.HALT);
            }
        }
        registers[PC] = next;
        counter.count();
    }

    /** A program that has just left its last line has ended, even if that took its last step. */
    @Override
    public Stop exhausted() {
        return hasLeft() ? left() : super.exhausted();
    }

    @Override
    public int lastAddress() {
        return program.size() - 1;
    }

    boolean hasLeft() {
        return pc() < 0 || pc() >= program.size();
    }

    private Stop left() {
        return new Stop(Reason.LEFT_PROGRAM, "the run ends without an `EXIT`: the program has no line " + pc());
    }

    private int divisor(int register) {
        if (registers[register] == 0) {
            throw new Stop(Reason.DIVISION_BY_ZERO, "division by zero: R" + register + " is 0");
        }
        return registers[register];
    }

    private int address(int register) {
        int address = registers[register];
        if (address < 0 || address >= MEMORY_SIZE) {
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    "address " + address + " in R" + register + " is outside memory, which is 0..999");
        }
        return address;
    }

    @Override
    public String instruction(int address) {
        return address >= 0 && address < program.size() ? program.get(address).text() : "";
    }

    @Override
    public Writes writes() {
        return switch (hasLeft() ? ToyOp.EXIT : program.get(pc()).op()) {
            case BEQ, BLT, JMP, PRINT, EXIT -> Writes.NOTHING;
            case STORE -> Writes.toWord(registers[program.get(pc()).y()]);
            default -> Writes.toRegisters(program.get(pc()).x());
        };
    }

    @Override
    public List<Register> namedRegisters() {
        return IntStream.range(0, GENERAL_REGISTERS)
                .mapToObj(index -> new Register("R" + index, index))
                .toList();
    }
}
