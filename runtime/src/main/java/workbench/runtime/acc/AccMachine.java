package workbench.runtime.acc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;

/** The accumulator machine's reference interpreter, exact to the tick. */
public final class AccMachine extends Machine {
    public static final int ACR = 0;
    public static final int IPR = 1;
    public static final int ADR = 2;
    public static final int DAR = 3;
    public static final int SPR = 4;
    public static final int FLR = 5;
    public static final int REGISTER_COUNT = 6;

    public static final int NEGATIVE = 8;
    public static final int ZERO = 4;
    public static final int OVERFLOW = 2;
    public static final int CARRY = 1;

    public static final int INPUT_PORT = 5555;
    public static final int OUTPUT_PORT = 5556;

    /** A store here is how compiled code raises a fault, with its reason code in {@code acr}. */
    public static final int FAULT_ADDRESS = -1;

    /** Sees each character that passes a port. */
    interface PortWatcher {
        void read(int character);

        void wrote(int character);
    }

    private final AccWord.@Nullable Code[] code;
    private final DenseMemory memory;
    private @Nullable PortWatcher watcher;

    AccMachine(
            int[] registers, DenseMemory memory, AccWord.@Nullable Code[] code, Console console, StepCounter counter) {
        super(registers, IPR, List.of(memory), console, counter);
        this.memory = memory;
        this.code = code;
    }

    /** The instruction at an address, or null for data and for an address outside memory. */
    public AccWord.@Nullable Code instructionAt(int address) {
        return address >= 0 && address < code.length ? code[address] : null;
    }

    @Override
    public void step() {
        AccWord.Code word = instructionAt(inMemory(registers[IPR]));
        if (word == null) {
            throw new Stop(
                    Reason.BAD_INSTRUCTION,
                    "the word at address " + registers[IPR] + " is data, and cannot be executed");
        }
        reportFetch();
        int next = registers[IPR] + 1;
        switch (word.op()) {
            case LD -> setRegister(ACR, value(word));
            case ADD -> setRegister(ACR, registers[ACR] + value(word));
            case SUB -> setRegister(ACR, registers[ACR] - value(word));
            case MUL -> setRegister(ACR, registers[ACR] * value(word));
            case DIV -> setRegister(ACR, registers[ACR] / divisor(word));
            case MOD -> setRegister(ACR, registers[ACR] % divisor(word));
            case CMP -> setRegister(FLR, flags(registers[ACR], value(word)));
            case ST -> {
                findAddress(word);
                write(registers[ACR]);
            }
            case INC, DEC -> {
                findAddress(word);
                write(read() + (word.op() == AccOp.INC ? 1 : -1));
            }
            case INV -> setRegister(ACR, -registers[ACR]);
            case PUSH -> push(registers[ACR]);
            case POP -> setRegister(ACR, pop());
            case POPN -> setRegister(SPR, registers[SPR] + 1);
            case CALL -> {
                push(next);
                next = word.operand();
            }
            case RET -> next = pop();
            case JMP, JME, JMG, JMGE -> next = isTaken(word.op()) ? jump(word) : next;
            case NOOP -> {}
            case HALT -> throw new Stop(Reason.HALT);
        }
        registers[IPR] = next;
        counter.ticks += word.op().ticks();
        counter.count();
    }

    private static int flags(int left, int right) {
        int difference = left - right;
        return (difference < 0 ? NEGATIVE : 0)
                | (difference == 0 ? ZERO : 0)
                | (difference != (long) left - right ? OVERFLOW : 0)
                | (Integer.compareUnsigned(left, right) >= 0 ? CARRY : 0);
    }

    private boolean isTaken(AccOp jump) {
        boolean zero = (registers[FLR] & ZERO) != 0;
        boolean notLess = ((registers[FLR] & NEGATIVE) != 0) == ((registers[FLR] & OVERFLOW) != 0);
        return switch (jump) {
            case JME -> zero;
            case JMG -> notLess && !zero;
            case JMGE -> notLess || zero;
            default -> true;
        };
    }

    private int jump(AccWord.Code word) {
        if (word.mode() == AccMode.RELATIVE) {
            setRegister(ADR, registers[IPR]);
            counter.ticks++;
        }
        return word.target(registers[IPR]);
    }

    private int value(AccWord.Code word) {
        if (word.mode() == AccMode.IMMEDIATE) {
            setRegister(DAR, word.operand());
            return word.operand();
        }
        findAddress(word);
        return read();
    }

    private int divisor(AccWord.Code word) {
        int divisor = value(word);
        if (divisor == 0) {
            throw new Stop(Reason.DIVISION_BY_ZERO);
        }
        return divisor;
    }

    private void findAddress(AccWord.Code word) {
        setRegister(ADR, word.operand() + (word.mode() == AccMode.ABSOLUTE ? 0 : registers[SPR]));
        if (word.mode() == AccMode.STACK_INDIRECT) {
            setRegister(ADR, read());
        }
        counter.ticks += word.mode().ticks();
    }

    private void push(int value) {
        if (registers[SPR] <= OUTPUT_PORT + 1) {
            throw new Stop(Reason.STACK_OVERFLOW);
        }
        setRegister(SPR, registers[SPR] - 1);
        setRegister(ADR, registers[SPR]);
        write(value);
    }

    private int pop() {
        setRegister(ADR, registers[SPR]);
        int value = read();
        setRegister(SPR, registers[SPR] + 1);
        return value;
    }

    private int read() {
        if (registers[ADR] == INPUT_PORT) {
            setRegister(DAR, console.read());
            if (watcher != null) {
                watcher.read(registers[DAR]);
            }
        } else {
            setRegister(DAR, memory.read(dataAddress("read")));
        }
        return registers[DAR];
    }

    private void write(int value) {
        setRegister(DAR, value);
        if (registers[ADR] == OUTPUT_PORT) {
            console.output().character(value);
            if (watcher != null) {
                watcher.wrote(value);
            }
        } else if (registers[ADR] == FAULT_ADDRESS && raisesFault(instructionAt(registers[IPR]))) {
            throw Stop.raised(value);
        } else {
            memory.write(dataAddress("written"), value);
        }
    }

    private static boolean raisesFault(AccWord.@Nullable Code word) {
        return word != null && word.mode() == AccMode.ABSOLUTE;
    }

    private int dataAddress(String access) {
        int address = inMemory(registers[ADR]);
        if (code[address] != null) {
            throw new Stop(
                    Reason.CODE_AS_DATA,
                    "the word at address " + address + " is an instruction, and cannot be " + access);
        }
        return address;
    }

    private int inMemory(int address) {
        if (address < 0 || address >= code.length) {
            throw new Stop(
                    Reason.BAD_ADDRESS, "address " + address + " is outside memory, which is 0.." + (code.length - 1));
        }
        return address;
    }

    void watchPorts(PortWatcher portWatcher) {
        watcher = portWatcher;
    }

    @Override
    public String instruction(int address) {
        AccWord.Code word = instructionAt(address);
        return word == null ? "" : word.text();
    }

    @Override
    public Map<String, Boolean> flags() {
        Map<String, Boolean> flags = new LinkedHashMap<>();
        for (int bit = NEGATIVE, letter = 0; bit > 0; bit >>= 1) {
            flags.put(String.valueOf("NZVC".charAt(letter++)), (registers[FLR] & bit) != 0);
        }
        return flags;
    }

    @Override
    public List<Register> namedRegisters() {
        return List.of(
                new Register("acr", ACR),
                new Register("ipr", IPR),
                new Register("adr", ADR),
                new Register("dar", DAR),
                new Register("spr", SPR),
                new Register("flr", FLR, 0, 15));
    }

    @Override
    public boolean countsTicks() {
        return true;
    }

    @Override
    public Optional<String> whyNotStorable(Memory unused, int address, int value) {
        return code[address] == null ? Optional.empty() : Optional.of("it is an instruction, not data");
    }

    @Override
    public String formatWord(Memory unused, int address) {
        AccWord.Code word = code[address];
        return word == null ? super.formatWord(memory, address) : word.text();
    }

    @Override
    public DenseMemory memory() {
        return memory;
    }
}
