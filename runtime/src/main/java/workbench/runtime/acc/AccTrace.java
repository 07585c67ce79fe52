package workbench.runtime.acc;

import org.jspecify.annotations.Nullable;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Trace;

/** The course's log, line for line as Python's logging module writes it. */
final class AccTrace extends Trace implements AccMachine.PortWatcher {
    private static final int TAB_WIDTH = 10;

    private final AccMachine machine;
    private final Output log;
    private final StringBuilder written = new StringBuilder();
    private @Nullable String unread;

    AccTrace(AccMachine machine, Output log) {
        this.machine = machine;
        this.log = log;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        machine.watchPorts(this);
    }

    @Override
    protected void step() {
        AccWord.Code word = machine.instructionAt(machine.pc());
        if (word != null) {
            String tick = "tick=" + machine.counter().ticks;
            log.print("DEBUG:root:").print(tick).print(" ".repeat(TAB_WIDTH - tick.length() % TAB_WIDTH));
            for (Register register : machine.namedRegisters()) {
                log.print(register.name())
                        .print("=")
                        .print(hex(machine.registers()[register.index()]))
                        .print(" ");
            }
            log.print("stack_top=")
                    .print(stackTop())
                    .print("\nDEBUG:root:")
                    .print(word.op().logName())
                    .print("\n");
        }
        machine.step();
    }

    @Override
    public void read(int character) {
        unread = unread == null
                ? machine.console().input().remaining()
                : unread.substring(Character.charCount(character));
        portLine("input", Character.toString(character), unread);
    }

    @Override
    public void wrote(int character) {
        portLine("output", written.toString(), Character.toString(character));
        written.appendCodePoint(character);
    }

    @Override
    protected void end(Stop stop) {
        machine.console().output().print("\n");
        long steps = machine.counter().steps();
        if (stop.reason() == Reason.END_OF_INPUT) {
            log.print("WARNING:root:Input buffer is empty\n");
        } else if (stop.reason() == Reason.STEP_LIMIT) {
            log.print("WARNING:root:Limit " + steps + " exceeded\n");
        }
        log.print("INFO:root:instr: " + steps + " ticks: " + machine.counter().ticks + "\n");
    }

    @Override
    public boolean tellsItself(Reason reason) {
        return reason == Reason.END_OF_INPUT || reason == Reason.STEP_LIMIT;
    }

    private void portLine(String port, String left, String right) {
        log.print("DEBUG:root:" + port + ": " + PythonRepr.of(left) + " <- " + PythonRepr.of(right) + "\n");
    }

    private String stackTop() {
        int top = machine.registers()[AccMachine.SPR];
        return top >= 0 && top < machine.memory().size() ? hex(machine.memory().peek(top)) : "?";
    }

    private static String hex(int value) {
        return "0x" + Integer.toHexString(value);
    }
}
