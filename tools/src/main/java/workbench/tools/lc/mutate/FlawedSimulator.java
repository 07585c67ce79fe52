package workbench.tools.lc.mutate;

import static workbench.tools.lc.mutate.SimulatorBug.ADD_SATURATES;
import static workbench.tools.lc.mutate.SimulatorBug.BEQ_COMPARES_NUMBERS;
import static workbench.tools.lc.mutate.SimulatorBug.BEQ_FROM_PC;
import static workbench.tools.lc.mutate.SimulatorBug.BEQ_IF_NOT_LESS;
import static workbench.tools.lc.mutate.SimulatorBug.BEQ_NO_SIGN_EXTENSION;
import static workbench.tools.lc.mutate.SimulatorBug.CMOV_ALWAYS;
import static workbench.tools.lc.mutate.SimulatorBug.CMOV_COPIES_NUMBER;
import static workbench.tools.lc.mutate.SimulatorBug.CMOV_ONLY_IF_POSITIVE;
import static workbench.tools.lc.mutate.SimulatorBug.CMOV_STOPS_ON_ZERO;
import static workbench.tools.lc.mutate.SimulatorBug.CODE_NEVER_CHANGES;
import static workbench.tools.lc.mutate.SimulatorBug.DESTINATION_TWO_BITS;
import static workbench.tools.lc.mutate.SimulatorBug.HALF_THE_MEMORY;
import static workbench.tools.lc.mutate.SimulatorBug.HALT_KEEPS_PC;
import static workbench.tools.lc.mutate.SimulatorBug.HALT_NOT_COUNTED;
import static workbench.tools.lc.mutate.SimulatorBug.HIGH_REGISTERS_NEGATIVE;
import static workbench.tools.lc.mutate.SimulatorBug.JALR_LINKS_PC;
import static workbench.tools.lc.mutate.SimulatorBug.JALR_READS_A_FIRST;
import static workbench.tools.lc.mutate.SimulatorBug.JALR_SWAPS_REGISTERS;
import static workbench.tools.lc.mutate.SimulatorBug.LOAD_BEYOND_IMAGE_REFUSED;
import static workbench.tools.lc.mutate.SimulatorBug.LOGIC_NOT_INVERTED;
import static workbench.tools.lc.mutate.SimulatorBug.LOGIC_NOT_WRITTEN;
import static workbench.tools.lc.mutate.SimulatorBug.LOGIC_ON_TRUTH_VALUES;
import static workbench.tools.lc.mutate.SimulatorBug.LW_ADDS_PC;
import static workbench.tools.lc.mutate.SimulatorBug.LW_IGNORES_A;
import static workbench.tools.lc.mutate.SimulatorBug.LW_NO_SIGN_EXTENSION;
import static workbench.tools.lc.mutate.SimulatorBug.NOOP_HALTS;
import static workbench.tools.lc.mutate.SimulatorBug.NOOP_NOT_COUNTED;
import static workbench.tools.lc.mutate.SimulatorBug.REGISTER_0_FORCED;
import static workbench.tools.lc.mutate.SimulatorBug.STORE_BEYOND_IMAGE_LOST;
import static workbench.tools.lc.mutate.SimulatorBug.STORE_BEYOND_IMAGE_REFUSED;
import static workbench.tools.lc.mutate.SimulatorBug.SW_IGNORES_A;
import static workbench.tools.lc.mutate.SimulatorBug.SW_NO_SIGN_EXTENSION;
import static workbench.tools.lc.mutate.SimulatorBug.SW_STORES_A;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.Machine;

/** A simulator as a student might write it, with at most one bug. It shares no code with the reference. */
final class FlawedSimulator {
    private static final class Crash extends RuntimeException {}

    private final Lc3101Image image;
    private final @Nullable SimulatorBug bug;
    private final int[] registers = new int[Lc3101Machine.GENERAL_REGISTERS];
    private final int[] memory;
    private int pc;
    private int executed;

    private FlawedSimulator(Lc3101Image image, @Nullable SimulatorBug bug) {
        this.image = image;
        this.bug = bug;
        this.memory = Arrays.copyOf(
                image.words().stream().mapToInt(Integer::intValue).toArray(),
                Lc3101Machine.MEMORY_SIZE / (bug == HALF_THE_MEMORY ? 2 : 1));
    }

    /** Whether its trace would differ from the right one, for a program that halts. */
    static boolean differs(Lc3101Image image, Machine reference, @Nullable SimulatorBug bug) {
        FlawedSimulator flawed = new FlawedSimulator(image, bug);
        try {
            boolean goesOn = true;
            while (goesOn) {
                goesOn = flawed.step();
                if (goesOn != step(reference) || !flawed.showsSameState(reference)) {
                    return true;
                }
            }
            return flawed.executed != reference.counter().steps();
        } catch (Crash crash) {
            return true;
        }
    }

    private static boolean step(Machine reference) {
        try {
            reference.run(1);
            return true;
        } catch (Stop halt) {
            return false;
        }
    }

    /** A trace shows only the words of the file. */
    private boolean showsSameState(Machine reference) {
        int shown = Math.min(image.words().size(), memory.length);
        return pc == reference.pc()
                && Arrays.equals(registers, 0, registers.length, reference.registers(), 0, registers.length)
                && Arrays.equals(
                        memory, 0, shown, reference.memory().segments().get(0).words(), 0, shown);
    }

    private boolean step() {
        int word = bug == CODE_NEVER_CHANGES && pc < image.words().size()
                ? image.words().get(pc)
                : memory[address(pc, false)];
        Lc3101Op op = image.dialect().op(word);
        int a = register(Lc3101Word.a(word));
        int b = register(Lc3101Word.b(word));
        int destination = Lc3101Word.destination(word) & (bug == DESTINATION_TWO_BITS ? 3 : 7);
        int offset = Lc3101Word.offset(word);
        pc += op == Lc3101Op.HALT && bug == HALT_KEEPS_PC ? 0 : 1;
        executed += (op == Lc3101Op.HALT && bug == HALT_NOT_COUNTED) || (op == Lc3101Op.NOOP && bug == NOOP_NOT_COUNTED)
                ? 0
                : 1;
        switch (op) {
            case ADD -> registers[destination] = sum(registers[a], registers[b]);
            case NAND, NOR ->
                registers[destination] =
                        bug == LOGIC_NOT_WRITTEN ? registers[destination] : logic(op, registers[a], registers[b]);
            case LW -> load(a, b, bug == LW_NO_SIGN_EXTENSION ? offset & 0xFFFF : offset);
            case SW -> store(a, b, bug == SW_NO_SIGN_EXTENSION ? offset & 0xFFFF : offset);
            case BEQ -> branch(a, b, bug == BEQ_NO_SIGN_EXTENSION ? offset & 0xFFFF : offset);
            case CMOV -> move(a, registers[b], destination);
            case JALR -> jump(bug == JALR_SWAPS_REGISTERS ? b : a, bug == JALR_SWAPS_REGISTERS ? a : b);
            case HALT, NOOP -> {}
        }
        if (bug == REGISTER_0_FORCED) {
            registers[0] = 0;
        }
        return op != Lc3101Op.HALT && !(op == Lc3101Op.NOOP && bug == NOOP_HALTS);
    }

    private int sum(int a, int b) {
        return bug == ADD_SATURATES
                ? (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, (long) a + b))
                : a + b;
    }

    private int logic(Lc3101Op op, int first, int second) {
        int a = bug == LOGIC_ON_TRUTH_VALUES && first != 0 ? 1 : first;
        int b = bug == LOGIC_ON_TRUTH_VALUES && second != 0 ? 1 : second;
        int combined = op == Lc3101Op.NAND ? a & b : a | b;
        return bug == LOGIC_NOT_INVERTED ? combined : ~combined;
    }

    private void load(int a, int b, int offset) {
        registers[b] = memory[
                address(
                        (bug == LW_IGNORES_A ? 0 : registers[a]) + (bug == LW_ADDS_PC ? pc : 0) + offset,
                        bug == LOAD_BEYOND_IMAGE_REFUSED)];
    }

    private void store(int a, int b, int offset) {
        int address = address((bug == SW_IGNORES_A ? 0 : registers[a]) + offset, bug == STORE_BEYOND_IMAGE_REFUSED);
        if (bug != STORE_BEYOND_IMAGE_LOST || address < image.words().size()) {
            memory[address] = registers[bug == SW_STORES_A ? a : b];
        }
    }

    private void branch(int a, int b, int offset) {
        if (bug == BEQ_COMPARES_NUMBERS
                ? a == b
                : bug == BEQ_IF_NOT_LESS ? registers[a] >= registers[b] : registers[a] == registers[b]) {
            pc += offset - (bug == BEQ_FROM_PC ? 1 : 0);
        }
    }

    private void move(int a, int condition, int destination) {
        if (bug == CMOV_STOPS_ON_ZERO && condition == 0) {
            throw new Crash();
        }
        if (bug == CMOV_ALWAYS || (bug == CMOV_ONLY_IF_POSITIVE ? condition > 0 : condition != 0)) {
            registers[destination] = bug == CMOV_COPIES_NUMBER ? a : registers[a];
        }
    }

    private void jump(int a, int b) {
        int before = registers[a];
        registers[b] = pc - (bug == JALR_LINKS_PC ? 1 : 0);
        pc = bug == JALR_READS_A_FIRST ? before : registers[a];
    }

    private int register(int number) {
        if (bug == HIGH_REGISTERS_NEGATIVE && number >= 4) {
            throw new Crash();
        }
        return number;
    }

    private int address(int address, boolean onlyInImage) {
        if (address < 0 || address >= (onlyInImage ? image.words().size() : memory.length)) {
            throw new Crash();
        }
        return address;
    }
}
