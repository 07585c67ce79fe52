package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.described.Effect;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Operation;
import workbench.runtime.described.RegisterDefinition;

/** The report of a machine that prints nothing by itself: its registers, and each word of its main memory that is not 0. */
final class FinalState {
    static final int LOCALS = 1;

    private FinalState() {}

    static Effect of(List<RegisterDefinition> registers, MemoryDefinition memory) {
        List<Effect> steps = new ArrayList<>();
        for (int index = 0; index < registers.size(); index++) {
            if (!registers.get(index).isHidden()) {
                steps.add(Effect.of(
                        Operation.PRINT,
                        Effect.text(registers.get(index).name() + " = "),
                        new Effect(Operation.REGISTER, index, 1, "", Effect.constant(0)),
                        Effect.text("\n")));
            }
        }
        Effect address = Effect.numbered(Operation.VARIABLE, 0);
        Effect word = new Effect(Operation.LOAD, 0, memory.stride(), "", address);
        Effect line = Effect.of(
                Operation.PRINT,
                Effect.text(memory.name() + "["),
                address,
                Effect.text("] = "),
                word,
                Effect.text("\n"));
        for (MemoryDefinition.Area area : memory.areas()) {
            Effect end = Effect.constant((int) area.end());
            steps.add(moveToWord(Effect.constant(area.range().origin()), end));
            steps.add(Effect.of(
                    Operation.WHILE,
                    Effects.binary(Operation.NOT_EQUAL, address, end),
                    Effect.of(
                            Operation.SEQUENCE,
                            line,
                            moveToWord(Effects.binary(Operation.ADD, address, memory.stride()), end))));
        }
        return Effect.sequence(steps);
    }

    private static Effect moveToWord(Effect from, Effect end) {
        return Effect.numbered(Operation.SET_VARIABLE, 0, Effect.numbered(Operation.FIND_WORD, 0, from, end));
    }
}
