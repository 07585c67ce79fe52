package workbench.runtime.sm275;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;

/** SM-275's reference interpreter. Its cells are only ever named, never addressed, so they are kept as registers. */
public final class Sm275Machine extends Machine {
    /** The columns of {@code PRINTS}, which is also the order of the registers. */
    public static final List<String> NAMES =
            List.of("R0", "R1", "R2", "R3", "M0", "M1", "M2", "M3", "M4", "M5", "M6", "M7", "ZF", "SF", "OF");

    /** The two lines that {@code PRINTS} puts under the values. */
    public static final String LEGEND = "--\t".repeat(NAMES.size() - 1) + "--\n" + String.join("\t", NAMES) + "\n";

    public static final int R0 = 0;
    public static final int FIRST_CELL = 4;
    public static final int ZF = 12;
    public static final int SF = 13;
    public static final int OF = 14;
    public static final int PC = 15;

    /** What a place holds when it shows as {@code ?}. */
    public static final int UNDEFINED = 1000;

    private final List<Sm275Instruction> script;

    Sm275Machine(List<Sm275Instruction> script, Console console, StepCounter counter) {
        super(new int[PC + 1], PC, List.of(new DenseMemory(new int[0])), console, counter);
        this.script = script;
        Arrays.fill(registers, 0, ZF, UNDEFINED);
    }

    public static boolean isInRange(int value) {
        return value >= Byte.MIN_VALUE && value <= Byte.MAX_VALUE;
    }

    public List<Sm275Instruction> script() {
        return script;
    }

    @Override
    public void step() {
        if (hasEnded()) {
            throw new Stop(Reason.HALT);
        }
        reportFetch();
        counter.count();
        execute(script.get(registers[PC]++));
    }

    @Override
    public Stop exhausted() {
        return hasEnded() ? new Stop(Reason.HALT) : super.exhausted();
    }

    @Override
    public List<AddressRange> codeRanges() {
        return List.of(AddressRange.first(script.size()));
    }

    boolean hasEnded() {
        return pc() < 0 || pc() >= script.size();
    }

    /** Executes one line, from a script or a prompt. {@code QUIT} throws {@link Stop}. */
    public void execute(Sm275Instruction line) {
        Output out = console.output();
        switch (line.op()) {
            case READ -> {
                setRegister(line.y(), isInRange(line.x()) ? line.x() : UNDEFINED);
                setRegister(OF, bit(!isInRange(line.x())));
            }
            case WRITE -> out.print(format(registers[line.x()])).print("\n");
            case MOVE -> setRegister(line.y(), registers[line.x()]);
            case ADD, SUB, MULT, DIV, MOD -> calculate(line.op(), registers[line.x()], registers[line.y()]);
            case COMP -> {
                int x = registers[line.x()];
                int y = registers[line.y()];
                boolean defined = x != UNDEFINED && y != UNDEFINED;
                setFlags(defined && x == y, defined && x > y, false);
            }
            case PRINTS -> {
                for (int place = 0; place < PC; place++) {
                    out.print(format(registers[place])).print(place == OF ? "\n" : "\t");
                }
                out.print(LEGEND);
            }
            case QUIT -> throw new Stop(Reason.HALT);
            case WRONG -> out.print("???\n");
        }
    }

    private void calculate(Sm275Op op, int x, int y) {
        if (x == UNDEFINED || y == UNDEFINED) {
            setRegister(R0, UNDEFINED);
            setFlags(false, false, false);
            return;
        }
        int result = switch (op) {
            case ADD -> x + y;
            case SUB -> y - x;
            case MULT -> x * y;
            case DIV -> y == 0 ? UNDEFINED : x / y;
            default -> y == 0 ? UNDEFINED : x % y;
        };
        boolean fits = isInRange(result);
        setRegister(R0, fits ? result : UNDEFINED);
        setFlags(result == 0, fits && result < 0, !fits);
    }

    private void setFlags(boolean zero, boolean sign, boolean overflow) {
        setRegister(ZF, bit(zero));
        setRegister(SF, bit(sign));
        setRegister(OF, bit(overflow));
    }

    private static int bit(boolean set) {
        return set ? 1 : 0;
    }

    @Override
    public String format(int value) {
        return value == UNDEFINED ? "?" : Integer.toString(value);
    }

    @Override
    public String instruction(int address) {
        return address >= 0 && address < script.size() ? script.get(address).text() : "";
    }

    @Override
    public List<Register> namedRegisters() {
        return IntStream.range(0, PC)
                .mapToObj(index -> index < ZF
                        ? new Register(NAMES.get(index), index, Byte.MIN_VALUE, Byte.MAX_VALUE)
                        : new Register(NAMES.get(index), index, 0, 1))
                .toList();
    }
}
