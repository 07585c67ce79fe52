package workbench.backend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import workbench.backend.code.ParallelMove;
import workbench.backend.image.Symbol;
import workbench.backend.image.SymbolTable;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** Writes instructions, and knows what each register is for. */
final class Lc3101Emitter {
    /** Registers 1 to this hold variables. A call may change them all. */
    static final int VARIABLE_REGISTERS = 4;

    /** Scratch, and a function's result. */
    static final int RESULT = 5;

    static final int SCRATCH = 6;

    /** The first free word of the stack, which grows upward. */
    static final int STACK = 7;

    final SymbolTable symbols = new SymbolTable();
    private final List<Statement> code = new ArrayList<>();
    private int line;

    List<Statement> code() {
        return code;
    }

    void line(int sourceLine) {
        line = sourceLine;
    }

    void emit(Lc3101Op op, int a, int b, int last) {
        code.add(new Statement(op, a, b, last, null, line));
    }

    void label(Symbol label) {
        Statement last = code.isEmpty() ? null : code.get(code.size() - 1);
        if (last != null && last.op() == Lc3101Op.BEQ && last.symbol() == label) {
            code.remove(code.size() - 1);
        }
        code.add(Statement.label(label));
    }

    void branch(int a, int b, Symbol target) {
        code.add(new Statement(Lc3101Op.BEQ, a, b, 0, target, line));
    }

    void jump(Symbol target) {
        branch(0, 0, target);
    }

    Location constant(int number) {
        return number == 0 ? Location.in(0) : Location.at(symbols.constant(number));
    }

    /** The register that a place's value is in, after loading it into {@code scratch} if it was in none. */
    int fetch(Location place, int scratch) {
        if (!place.isRegister()) {
            code.add(new Statement(Lc3101Op.LW, 0, scratch, 0, place.cell(), line));
        }
        return place.isRegister() ? place.register() : scratch;
    }

    void copy(Location from, Location to) {
        if (from.equals(to)) {
            return;
        }
        int register = fetch(from, to.isRegister() ? to.register() : SCRATCH);
        if (!to.isRegister()) {
            code.add(new Statement(Lc3101Op.SW, 0, register, 0, to.cell(), line));
        } else if (register != to.register()) {
            emit(Lc3101Op.ADD, register, 0, to.register());
        }
    }

    /** Copies to each key from its value, as if all at once. */
    void copyAll(Map<Location, Location> copies) {
        ParallelMove<Location> moves = new ParallelMove<>();
        copies.forEach((to, from) -> moves.add(to, List.of(from), place -> copy(from, place)));
        moves.emit(number -> number == 0 ? Location.in(RESULT) : Location.at(symbols.spare(number)), this::copy);
    }

    void stop(Reason reason) {
        emit(
                Lc3101Op.SW,
                0,
                fetch(constant(reason.ending().status() == 0 ? 0 : reason.code()), SCRATCH),
                Lc3101Machine.STOP_PORT);
    }
}
