package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** The report of a machine that prints nothing by itself: its registers, and each word of its main memory that is not 0. */
final class FinalState {
    static final int LOCALS = 1;

    private static final Expression.Local ADDRESS = new Expression.Local(ValueType.I32, 0, true);

    private FinalState() {}

    static Effect of(List<RegisterDefinition> registers, MemoryDefinition memory) {
        List<Effect> steps = new ArrayList<>();
        for (int index = 0; index < registers.size(); index++) {
            if (!registers.get(index).isHidden()) {
                steps.add(line(Message.Piece.of(
                        registers.get(index).name() + " = ",
                        new Expression.Register(registers.get(index).type(), index))));
            }
        }
        Effect line = line(
                Message.Piece.of(memory.name() + "[", ADDRESS),
                Message.Piece.of("] = ", new Action.Load(0, memory.stride(), ADDRESS)));
        for (MemoryDefinition.Area area : memory.areas()) {
            Effect end = Effect.constant((int) area.end());
            steps.add(moveToWord(Effect.constant(area.range().origin()), end));
            steps.add(new Control.While(
                    Effects.binary(Operator.NOT_EQUAL, ADDRESS, end),
                    Effect.sequence(
                            List.of(line, moveToWord(Effects.binary(Operator.ADD, ADDRESS, memory.stride()), end)))));
        }
        return Effect.sequence(steps);
    }

    private static Effect moveToWord(Effect from, Effect end) {
        return new Assignment.SetLocal(ADDRESS, new Expression.FindWord(0, from, end));
    }

    private static Effect line(Message.Piece... pieces) {
        return new Action.Print(
                new Message(Stream.concat(Stream.of(pieces), Stream.of(Message.Piece.of("\n")))
                        .toList()),
                false);
    }
}
