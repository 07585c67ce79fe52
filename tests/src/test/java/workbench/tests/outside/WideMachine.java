package workbench.tests.outside;

import java.util.List;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.DenseMemory;
import workbench.runtime.machine.Device;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.SparseMemory;

/** It has byte addresses, code above 2^31, three segments, a device, and a second memory of narrow words. */
final class WideMachine extends Machine {
    static final int PC = 4;
    static final AddressRange TEXT = new AddressRange(0x80000000, 4, 256);
    static final AddressRange DATA = new AddressRange(0x10010000, 4, 16);
    static final AddressRange STACK = new AddressRange(0x7FFFFFC0, 4, 16);
    static final int TERMINAL = 0xFFFF0000;
    static final int TABLE_SIZE = 8;

    final SparseMemory main;
    final DenseMemory table;

    private WideMachine(int[] registers, SparseMemory main, DenseMemory table, Console console, StepCounter counter) {
        super(registers, PC, List.of(main, table), console, counter);
        this.main = main;
        this.table = table;
        main.attach(TERMINAL, new Device() {
            @Override
            public int read() {
                return console.read();
            }

            @Override
            public void write(int value) {
                console.output().character(value);
            }
        });
    }

    static WideMachine blank(Console console, StepCounter counter) {
        List<Segment> segments =
                List.of(new Segment("text", TEXT), new Segment("data", DATA), new Segment("stack", STACK));
        return new WideMachine(
                new int[PC + 1],
                new SparseMemory("main", 32, segments),
                new DenseMemory("table", 16, new int[TABLE_SIZE]),
                console,
                counter);
    }

    @Override
    public void step() {
        int word = main.fetch(pc());
        WideOp op = WideOp.of(word);
        int constant = op.hasConstant ? main.fetch(pc() + 4) : 0;
        int target = WideOp.first(word);
        int a = registers[target];
        int b = registers[WideOp.second(word)];
        int next = pc() + op.bytes();
        switch (op) {
            case HALT -> throw new Stop(Reason.HALT);
            case ADD -> setRegister(target, a + b);
            case XOR -> setRegister(target, a ^ b);
            case JR -> next = a;
            case LDT -> setRegister(target, table.read(b & (TABLE_SIZE - 1)));
            case STT -> table.write(b & (TABLE_SIZE - 1), a);
            case LI -> setRegister(target, constant);
            case BNE -> next = a != b ? constant : next;
            case JAL -> {
                setRegister(target, next);
                next = constant;
            }
            case LB, LH, LW -> setRegister(target, main.read(b + constant, op.accessSize));
            case SB, SH, SW -> main.write(b + constant, op.accessSize, a);
        }
        registers[PC] = next;
        counter.count();
    }

    @Override
    public List<Register> namedRegisters() {
        return IntStream.range(0, PC)
                .mapToObj(index -> new Register("r" + index, index))
                .toList();
    }

    @Override
    public String instruction(int address) {
        return main.holds(address) ? WideOp.of(main.peek(address)).name() : "";
    }
}
