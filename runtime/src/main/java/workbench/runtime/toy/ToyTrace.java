package workbench.runtime.toy;

import java.util.List;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** A row for each step: the line, the instruction, and what it changed. What is printed shows in its row. */
final class ToyTrace extends Trace {
    private static final int INSTRUCTION_WIDTH = 19;

    private final ToyMachine machine;
    private final Output out;

    ToyTrace(List<ToyInstruction> program, Console console, StepCounter counter) {

        this.machine = new ToyMachine(program, new Console(console.input(), Output.unseen()), counter);
        this.out = console.output();
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        out.print(column("line", 4) + column("instruction", INSTRUCTION_WIDTH) + "change\n");
    }

    @Override
    protected void step() {
        if (machine.hasLeft()) {
            throw machine.exhausted();
        }
        int line = machine.pc();
        ToyInstruction instruction = machine.program().get(line);
        out.print(column(line, 4) + column(instruction.text(), INSTRUCTION_WIDTH));
        try {
            machine.step();
        } catch (Stop stop) {
            out.print(stop.reason() == Reason.HALT ? "stop\n" : "fault\n");
            throw stop;
        }
        out.print(change(instruction, line) + "\n");
    }

    private String change(ToyInstruction instruction, int line) {
        int[] registers = machine.registers();
        return switch (instruction.op()) {
            case BEQ, BLT, JMP -> machine.pc() == line + 1 ? "go on" : "jump to " + machine.pc();
            case STORE -> "memory[" + registers[instruction.y()] + "] = " + registers[instruction.x()];
            case PRINT -> "print " + registers[instruction.x()];
            default -> "R" + instruction.x() + " = " + registers[instruction.x()];
        };
    }
}
