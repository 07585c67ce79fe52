package workbench.runtime.lc3101;

import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** The course's trace: the file's words, then the whole state before each instruction. */
final class Lc3101Trace extends Trace {
    private final Lc3101Machine machine;
    private final Output out;
    private final int words;
    private final boolean hex;

    Lc3101Trace(Lc3101Machine machine, int words, boolean hex) {
        this.machine = machine;
        this.out = machine.console().output();
        this.words = words;
        this.hex = hex;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public boolean hides(int address) {
        return address >= words;
    }

    @Override
    protected void begin() {
        for (int address = 0; address < words; address++) {
            out.print(hex ? "mem[ " : "memory[")
                    .print(address)
                    .print(hex ? " ] " : "]=")
                    .print(word(address))
                    .print("\n");
        }
        out.print(machine.dialect().afterListing());
    }

    @Override
    protected void step() {
        machine.step();
    }

    @Override
    protected void end(Stop stop) {
        if (stop.reason() == Reason.HALT) {
            out.print("machine halted\ntotal of ").print(machine.counter().steps());
            out.print(" instructions executed\nfinal state of machine:\n");
            showState();
        }
    }

    @Override
    protected void showState() {
        out.print("\n@@@\nstate:\n\tpc ").print(machine.pc()).print("\n\tmemory:\n");
        for (int address = 0; address < words; address++) {
            out.print("\t\tmem[ ")
                    .print(address)
                    .print(" ] ")
                    .print(word(address))
                    .print("\n");
        }
        out.print("\tregisters:\n");
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            out.print("\t\treg[ ")
                    .print(register)
                    .print(" ] ")
                    .print(machine.registers()[register])
                    .print("\n");
        }
        out.print("end state\n");
    }

    private String word(int address) {
        int word = machine.memory().peek(address);
        return hex ? Lc3101Word.hex(word) : Integer.toString(word);
    }
}
