package workbench.runtime.toy;

import java.util.List;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;

/** Toy Assembly's reference interpreter. */
public final class ToyMachine extends Machine {
    public static final int GENERAL_REGISTERS = 32;
    public static final int PC = 32;
    public static final int MEMORY_SIZE = 1000;

    private final List<ToyInstruction> program;
    private final DenseMemory memory;

    ToyMachine(List<ToyInstruction> program, Console console, StepCounter counter) {
        this(program, new DenseMemory(new int[MEMORY_SIZE]), console, counter);
    }

    private ToyMachine(List<ToyInstruction> program, DenseMemory memory, Console console, StepCounter counter) {
        super(new int[GENERAL_REGISTERS + 1], PC, List.of(memory), console, counter);
        this.memory = memory;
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
        reportFetch();
        ToyInstruction instruction = program.get(pc());
        int x = instruction.x();
        int y = instruction.y();
        int z = instruction.z();
        int next = pc() + 1;
        switch (instruction.op()) {
            case MOV -> setRegister(x, instruction.immediate() ? y : registers[y]);
            case ADD -> setRegister(x, registers[y] + registers[z]);
            case SUB -> setRegister(x, registers[y] - registers[z]);
            case MUL -> setRegister(x, registers[y] * registers[z]);
            case DIV -> setRegister(x, registers[y] / divisor(z));
            case MOD -> setRegister(x, (int) Math.floorMod((long) registers[y], Math.abs((long) divisor(z))));
            case BEQ -> next = registers[x] == registers[y] ? z : next;
            case BLT -> next = registers[x] < registers[y] ? z : next;
            case JMP -> next = x;
            case LOAD -> setRegister(x, memory.read(address(y)));
            case STORE -> memory.write(address(y), registers[x]);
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
    public List<AddressRange> codeRanges() {
        return List.of(AddressRange.first(program.size()));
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
    public List<Register> namedRegisters() {
        return IntStream.range(0, GENERAL_REGISTERS)
                .mapToObj(index -> new Register("R" + index, index))
                .toList();
    }

    @Override
    public DenseMemory memory() {
        return memory;
    }
}
