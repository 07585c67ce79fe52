package workbench.frontend.lc3101;

import java.util.BitSet;
import java.util.Optional;
import workbench.frontend.course.CourseRules;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.Machine;

/** The LC courses say nothing of memory beyond the file or of unused bits, and that no program changes register 0. */
final class Lc3101CourseRules implements CourseRules {
    private final BitSet written = new BitSet();

    Lc3101CourseRules(int wordsInFile) {
        written.set(0, wordsInFile);
    }

    @Override
    public Optional<String> departure(Machine machine) {
        if (machine.pc() < 0 || !written.get(machine.pc())) {
            return Optional.of("executes a word that nothing wrote");
        }
        Lc3101Dialect dialect = ((Lc3101Machine) machine).dialect();
        int word = machine.memory().peek(machine.pc());
        if (!dialect.isCanonical(word)) {
            return Optional.of("executes a word with unused bits set");
        }
        int a = machine.registers()[Lc3101Word.a(word)];
        int b = machine.registers()[Lc3101Word.b(word)];
        int address = a + Lc3101Word.offset(word);
        boolean isInMemory = address >= 0 && address < Lc3101Machine.MEMORY_SIZE;
        if (dialect.op(word) == Lc3101Op.LW && !(isInMemory && written.get(address))) {
            return Optional.of("reads a word that nothing wrote");
        }
        if (dialect.op(word) == Lc3101Op.SW && isInMemory) {
            written.set(address);
        }
        int result = switch (dialect.op(word)) {
            case ADD -> a + b;
            case NAND -> ~(a & b);
            case NOR -> ~(a | b);
            case LW -> machine.memory().peek(address);
            case CMOV -> a;
            case JALR -> machine.pc() + 1;
            case SW, BEQ, HALT, NOOP -> 0;
        };
        boolean writesRegister0 = switch (dialect.op(word)) {
            case LW, JALR -> Lc3101Word.b(word) == 0;
            case CMOV -> b != 0 && Lc3101Word.destination(word) == 0;
            default -> Lc3101Word.destination(word) == 0;
        };
        return writesRegister0 && result != 0 ? Optional.of("changes register 0") : Optional.empty();
    }
}
