package workbench.frontend.toy;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import workbench.frontend.course.CourseRules;
import workbench.runtime.machine.Machine;
import workbench.runtime.toy.ToyInstruction;
import workbench.runtime.toy.ToyMachine;
import workbench.runtime.toy.ToyOp;

/** None of the judge's programs overflows, takes a remainder by a negative number, or reads a place that it has not set. */
final class ToyCourseRules implements CourseRules {
    private final BitSet setRegisters = new BitSet();
    private final BitSet setCells = new BitSet();

    @Override
    public Optional<String> departure(Machine machine) {
        List<ToyInstruction> program = ((ToyMachine) machine).program();
        if (machine.pc() < 0 || machine.pc() >= program.size()) {
            return Optional.of("ends without an `EXIT`");
        }
        ToyInstruction instruction = program.get(machine.pc());
        if (!registersRead(instruction).allMatch(setRegisters::get)) {
            return Optional.of("reads a register that nothing set");
        }
        Optional<String> departure = inOperands(instruction, machine.registers());
        switch (instruction.op()) {
            case STORE -> {
                int address = machine.registers()[instruction.y()];
                if (machine.memory().holds(address)) {
                    setCells.set(address);
                }
            }
            case BEQ, BLT, JMP, PRINT, EXIT -> {}
            default -> setRegisters.set(instruction.x());
        }
        return departure;
    }

    private static IntStream registersRead(ToyInstruction instruction) {
        return switch (instruction.op()) {
            case MOV -> instruction.immediate() ? IntStream.empty() : IntStream.of(instruction.y());
            case ADD, SUB, MUL, DIV, MOD -> IntStream.of(instruction.y(), instruction.z());
            case BEQ, BLT, STORE -> IntStream.of(instruction.x(), instruction.y());
            case LOAD -> IntStream.of(instruction.y());
            case PRINT -> IntStream.of(instruction.x());
            case JMP, EXIT -> IntStream.empty();
        };
    }

    private Optional<String> inOperands(ToyInstruction instruction, int[] registers) {
        return switch (instruction.op()) {
            case ADD, SUB, MUL, DIV, MOD ->
                inArithmetic(instruction.op(), registers[instruction.y()], registers[instruction.z()]);
            case LOAD ->
                registers[instruction.y()] >= 0 && setCells.get(registers[instruction.y()])
                        ? Optional.empty()
                        : Optional.of("reads a cell that nothing wrote");
            default -> Optional.empty();
        };
    }

    private static Optional<String> inArithmetic(ToyOp op, long left, long right) {
        if (op == ToyOp.MOD && right < 0) {
            return Optional.of("takes a remainder by a negative number");
        }
        long exact = switch (op) {
            case ADD -> left + right;
            case SUB -> left - right;
            case MUL -> left * right;
            case DIV -> right == 0 ? 0 : left / right;
            default -> 0;
        };
        return exact == (int) exact ? Optional.empty() : Optional.of("overflows 32 bits");
    }
}
