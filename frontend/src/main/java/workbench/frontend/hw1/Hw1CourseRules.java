package workbench.frontend.hw1;

import java.util.Optional;
import workbench.frontend.course.CourseRules;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.hw1.Hw1Op;
import workbench.runtime.machine.Machine;

/** The course's editions differ in what a register holds before it is set, and none says how a quotient is rounded. */
final class Hw1CourseRules implements CourseRules {
    @Override
    public Optional<String> departure(Machine machine) {
        int[] cells = ((Hw1Machine) machine).memory().words();
        Hw1Op op = machine.pc() < cells.length ? Hw1Op.withCode(cells[machine.pc()]) : null;
        int r1 = machine.registers()[Hw1Machine.R1];
        int r2 = machine.registers()[Hw1Machine.R2];
        if (op == null) {
            return Optional.empty();
        }
        boolean hasOperand = machine.pc() + 1 < cells.length;
        if (op.cells() == 2 && !hasOperand) {
            return Optional.of("ends in the middle of an instruction");
        }
        boolean jumps = op == Hw1Op.JUMP || (op == Hw1Op.JUMP_UNLESS_ZERO && r1 != 0);
        if (jumps && cells[machine.pc() + 1] < 0) {
            return Optional.of("jumps to a negative address");
        }
        if (op == Hw1Op.HALT && (r1 == Hw1Machine.UNDEFINED || r2 == Hw1Machine.UNDEFINED)) {
            return Optional.of("halts with a register that nothing set");
        }
        return op == Hw1Op.DIVIDE && r2 != 0 && r1 / r2 != Math.floorDiv(r1, r2)
                ? Optional.of("rounds a negative quotient")
                : Optional.empty();
    }
}
