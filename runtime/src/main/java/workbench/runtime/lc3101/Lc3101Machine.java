package workbench.runtime.lc3101;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.WordField;

/** The reference interpreter of LC3101 and the LC-2K forms. */
public final class Lc3101Machine extends Machine {
    public static final int MEMORY_SIZE = 65536;
    public static final int GENERAL_REGISTERS = 8;
    public static final int PC = 8;

    /** Not the machine's own: 1 once the program has used a port, after which {@code run} prints no final state. */
    public static final int USED_PORT = 9;

    public static final int REGISTER_COUNT = 10;

    public static final int OUTPUT_PORT = -32768;
    public static final int INPUT_PORT = -32767;
    public static final int STOP_PORT = -32766;

    private final Lc3101Dialect dialect;
    private final DenseMemory memory;
    private final boolean ports;

    Lc3101Machine(
            Lc3101Dialect dialect,
            int[] registers,
            DenseMemory memory,
            boolean ports,
            Console console,
            StepCounter counter) {
        super(registers, PC, List.of(memory), console, counter);
        this.memory = memory;
        this.dialect = dialect;
        this.ports = ports;
    }

    public Lc3101Dialect dialect() {
        return dialect;
    }

    @Override
    public void step() {
        int word = memory.fetch(inMemory("pc", registers[PC]));
        if (!Lc3101Word.isInstruction(word)) {
            throw new Stop(
                    Reason.BAD_INSTRUCTION,
                    "the word " + word + " is not an instruction; is a `halt` or a branch missing before it?");
        }
        int a = Lc3101Word.a(word);
        int b = Lc3101Word.b(word);
        int destination = Lc3101Word.destination(word);
        int next = registers[PC] + 1;
        boolean halts = false;
        switch (dialect.op(word)) {
            case ADD -> setRegister(destination, registers[a] + registers[b]);
            case NAND -> setRegister(destination, ~(registers[a] & registers[b]));
            case NOR -> setRegister(destination, ~(registers[a] | registers[b]));
            case LW -> setRegister(b, load(registers[a] + Lc3101Word.offset(word)));
            case SW -> halts = store(registers[a] + Lc3101Word.offset(word), registers[b]);
            case BEQ -> next += registers[a] == registers[b] ? Lc3101Word.offset(word) : 0;
            case CMOV -> {
                if (registers[b] != 0) {
                    setRegister(destination, registers[a]);
                }
            }
            case JALR -> {
                setRegister(b, next);
                next = registers[a];
            }
            case HALT -> halts = true;
            case NOOP -> {}
        }
        registers[PC] = next;
        counter.count();
        if (halts) {
            throw new Stop(Reason.HALT);
        }
    }

    private int load(int address) {
        if (ports && address == INPUT_PORT) {
            setRegister(USED_PORT, 1);
            return console.read();
        }
        return memory.read(inMemory("address", address));
    }

    /** Returns whether the store stops the machine. */
    private boolean store(int address, int value) {
        if (!ports || (address != OUTPUT_PORT && address != STOP_PORT)) {
            memory.write(inMemory("address", address), value);
            return false;
        }
        setRegister(USED_PORT, 1);
        if (address == OUTPUT_PORT) {
            console.output().character(value);
        } else if (value != 0) {
            throw Stop.raised(value);
        }
        return address == STOP_PORT;
    }

    private int inMemory(String what, int address) {
        if (address < 0 || address >= MEMORY_SIZE) {
            boolean isPort = !ports && address >= OUTPUT_PORT && address <= STOP_PORT;
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    what + " " + address + " is outside memory, which is 0..65535"
                            + (isPort ? "; it is a port only with --ports" : ""));
        }
        return address;
    }

    @Override
    public void report(Stop stop) {
        if (stop.reason() == Reason.HALT && registers[USED_PORT] == 0) {
            Output out = console.output();
            out.print("halted\ninstructions ")
                    .print(counter.steps())
                    .print("\npc ")
                    .print(pc())
                    .print("\nreg");
            for (int register = 0; register < GENERAL_REGISTERS; register++) {
                out.print(" ").print(registers[register]);
            }
            out.print("\n");
        }
    }

    @Override
    public String instruction(int address) {
        return address >= 0 && address < MEMORY_SIZE && Lc3101Word.isInstruction(memory.peek(address))
                ? dialect.text(memory.peek(address))
                : "";
    }

    @Override
    public List<Register> namedRegisters() {
        return generalRegisters();
    }

    public static List<Register> generalRegisters() {
        List<Register> named = new ArrayList<>();
        for (int register = 0; register < GENERAL_REGISTERS; register++) {
            named.add(new Register("reg" + register, register));
        }
        return named;
    }

    @Override
    public DenseMemory memory() {
        return memory;
    }

    @Override
    public List<WordField> fields(int address, int index) {
        int word = memory.peek(address);
        Lc3101Op.Fields used = dialect.op(word).fields();
        List<WordField> fields = new ArrayList<>(List.of(WordField.of("opcode", word, 22, 3, 2)));
        if (used != Lc3101Op.Fields.NONE) {
            fields.add(WordField.of("regA", word, 19, 3, 2));
            fields.add(WordField.of("regB", word, 16, 3, 2));
        }
        switch (used) {
            case THREE_REGISTERS ->
                fields.addAll(List.of(WordField.of("", word, 3, 13, 2), WordField.of("dest", word, 0, 3, 2)));
            case OFFSET -> fields.add(WordField.of("offset", word, 0, 16, 2));
            case TWO_REGISTERS -> fields.add(WordField.of("", word, 0, 16, 2));
            case NONE -> fields.add(WordField.of("", word, 0, 22, 2));
        }
        return fields;
    }
}
