package workbench.frontend.sm275;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.course.CourseRules;
import workbench.runtime.machine.Machine;
import workbench.runtime.sm275.Sm275Instruction;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;

/** The course does not say what comes of an undefined operand, of dividing by zero, or of the end of the input. */
final class Sm275CourseRules implements CourseRules {
    private static final Set<Sm275Op> CALCULATIONS =
            EnumSet.of(Sm275Op.ADD, Sm275Op.SUB, Sm275Op.MULT, Sm275Op.DIV, Sm275Op.MOD, Sm275Op.COMP);

    @Override
    public Optional<String> departure(Machine machine) {
        List<Sm275Instruction> script = ((Sm275Machine) machine).script();
        if (machine.pc() >= script.size()) {
            return Optional.of("ends without a `QUIT`");
        }
        Sm275Instruction line = script.get(machine.pc());
        if (!CALCULATIONS.contains(line.op())) {
            return Optional.empty();
        }
        int x = machine.registers()[line.x()];
        int y = machine.registers()[line.y()];
        if (x == Sm275Machine.UNDEFINED || y == Sm275Machine.UNDEFINED) {
            return Optional.of("calculates with an undefined value");
        }
        return y == 0 && (line.op() == Sm275Op.DIV || line.op() == Sm275Op.MOD)
                ? Optional.of("divides by zero")
                : Optional.empty();
    }
}
