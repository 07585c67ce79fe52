package workbench.frontend.acc;

import java.util.Optional;
import workbench.frontend.course.CourseRules;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Machine;

/** The course's simulator aborts on {@code div} or {@code mod} with a negative operand. */
final class AccCourseRules implements CourseRules {
    @Override
    public Optional<String> departure(Machine machine) {
        AccWord.Code word = ((AccMachine) machine).instructionAt(machine.pc());
        boolean divides = word != null && (word.op() == AccOp.DIV || word.op() == AccOp.MOD);
        return word != null && divides && (machine.registers()[AccMachine.ACR] < 0 || operand(word, machine) < 0)
                ? Optional.of("divides with a negative operand")
                : Optional.empty();
    }

    private static int operand(AccWord.Code word, Machine machine) {
        int onStack = word.operand() + machine.registers()[AccMachine.SPR];
        return switch (word.mode()) {
            case IMMEDIATE -> word.operand();
            case ABSOLUTE -> wordAt(word.operand(), machine);
            case STACK_INDIRECT -> wordAt(wordAt(onStack, machine), machine);
            default -> wordAt(onStack, machine);
        };
    }

    private static int wordAt(int address, Machine machine) {
        return machine.memory().holds(address) ? machine.memory().peek(address) : 0;
    }
}
