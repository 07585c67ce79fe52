package workbench.runtime.hw1;

import java.util.Arrays;
import workbench.runtime.Output;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** A row for each cycle, to check a hand trace against: what was done with which values, and the state after it. */
final class Hw1Trace extends Trace {
    private final Hw1Machine machine;
    private final Output out;

    Hw1Trace(Hw1Machine machine) {
        this.machine = machine;
        this.out = machine.console().output();
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        row("cycle", "at", "code", "instruction", "R1", "R2", "I", "changed");
    }

    @Override
    protected void step() {
        int[] cells = machine.memory().words();
        int at = machine.pc();
        Hw1Op op = at < cells.length ? Hw1Op.withCode(cells[at]) : null;
        String code = at >= cells.length ? "" : cells[at] + (op != null && op.cells() == 2 ? " " + cell(at + 1) : "");
        String words = op == null ? (at < cells.length ? "no such instruction" : "no such cell") : explanation(op, at);
        String note = op == Hw1Op.DIVIDE ? roundingNote() : "";
        int[] before = cells.clone();
        try {
            machine.step();
        } finally {
            int changed = Arrays.mismatch(before, cells);
            String change =
                    changed < 0 ? note : "[" + changed + "] = " + cells[changed] + " (was " + before[changed] + ")";
            row(
                    Long.toString(machine.counter().steps()),
                    Integer.toString(at),
                    code,
                    words,
                    register(Hw1Machine.R1),
                    register(Hw1Machine.R2),
                    register(Hw1Machine.I),
                    change);
        }
    }

    @Override
    protected void end(Stop stop) {
        out.print("\n");
        machine.report(stop);
    }

    /** The instruction with the values that it is about to use. */
    private String explanation(Hw1Op op, int at) {
        int[] cells = machine.memory().words();
        String text = op.text(cells, at);
        String r1 = register(Hw1Machine.R1);
        String r2 = register(Hw1Machine.R2);
        String bracketed = r2.startsWith("-") ? "(" + r2 + ")" : r2;
        return text
                + switch (op) {
                    case HALT, LOAD_R1, LOAD_R2, JUMP -> "";
                    case FETCH_R1, FETCH_R2 -> " = " + (at + 1 < cells.length ? cell(cells[at + 1]) : "?");
                    case COPY -> " = " + r2;
                    case FETCH_INDIRECT -> " = [" + r2 + "] = " + cell(machine.registers()[Hw1Machine.R2]);
                    case STORE_INDIRECT -> ", so [" + r1 + "] = " + r2;
                    case STORE -> " = " + r1;
                    case JUMP_UNLESS_ZERO -> r1.equals("?") ? "" : r1.equals("0") ? ": no jump" : ": jump";
                    case NEGATE -> " = -(" + r1 + ")";
                    case COMPARE -> " = compare(" + r1 + ", " + r2 + ")";
                    case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
                        text.substring("R1".length()).replace("R1", r1).replace("R2", bracketed);
                };
    }

    private String roundingNote() {
        int r1 = machine.registers()[Hw1Machine.R1];
        int r2 = machine.registers()[Hw1Machine.R2];
        if (r1 == Hw1Machine.UNDEFINED || r2 == Hw1Machine.UNDEFINED || r2 == 0 || r1 / r2 == Math.floorDiv(r1, r2)) {
            return "";
        }
        return "rounded toward zero; rounded down, as by Python's //, it would be " + Math.floorDiv(r1, r2);
    }

    private String register(int index) {
        return machine.format(machine.registers()[index]);
    }

    private String cell(int address) {
        return machine.memory().holds(address) ? machine.formatWord(machine.memory(), address) : "?";
    }

    private void row(
            String cycle, String at, String code, String words, String r1, String r2, String i, String change) {
        String row = column(cycle, 5)
                + column(at, 3)
                + column(code, 7)
                + column(words, 42)
                + column(r1, 4)
                + column(r2, 4)
                + column(i, 3)
                + change;
        out.print(row.stripTrailing() + "\n");
    }
}
