package workbench.runtime.sm275;

import workbench.runtime.Output;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Symbols;
import workbench.runtime.machine.Trace;

/** Each line of a script, what it prints, and the state after it. */
final class Sm275Trace extends Trace {
    private final Sm275Machine machine;
    private final Symbols symbols;

    Sm275Trace(Sm275Machine machine, Symbols symbols) {
        this.machine = machine;
        this.symbols = symbols;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void step() {
        if (machine.hasEnded()) {
            throw machine.exhausted();
        }
        Output out = machine.console().output();
        out.print(symbols.line(machine.pc()) + ": "
                + machine.script().get(machine.pc()).text() + "\n");
        machine.step();
        out.print("  ");
        for (Register register : machine.namedRegisters()) {
            out.print(" " + register.name() + "=" + machine.format(machine.registers()[register.index()]));
        }
        out.print("\n");
    }
}
