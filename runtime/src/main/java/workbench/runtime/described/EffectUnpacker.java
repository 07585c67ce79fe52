package workbench.runtime.described;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;
import workbench.runtime.ieee754.FloatFormat;
import workbench.runtime.ieee754.FloatOperation;

/** Reads what {@link EffectPacker} wrote. It runs at each start, so it links no lambda. */
final class EffectUnpacker {
    private final PackedEffect[] kinds = PackedEffect.values();
    private final ValueType[] types = ValueType.values();
    private final Operator[] operators = Operator.values();
    private final DescriptionUnpacker in;

    EffectUnpacker(DescriptionUnpacker in) {
        this.in = in;
    }

    Effect read() {
        return switch (in.choice(kinds)) {
            case CONSTANT -> {
                long value = ((long) in.number() << Integer.SIZE) | Integer.toUnsignedLong(in.number());
                yield new Expression.Constant(in.choice(types), value);
            }
            case OPERAND_VALUE -> new Expression.OperandValue(ValueType.holding(in.number()), in.number());
            case HERE -> new Expression.Here();
            case NEXT -> new Expression.Next();
            case LOCAL -> {
                int index = in.number();
                boolean isVariable = in.truth();
                yield new Expression.Local(in.choice(types), index, isVariable);
            }
            case REGISTER -> {
                int first = in.number();
                int count = in.number();
                yield new Expression.Register(in.choice(types), first, count, read());
            }
            case BINARY -> new Expression.Binary(in.choice(operators), read(), read());
            case SIGN_EXTEND -> {
                int lowBits = in.number();
                Effect value = read();
                yield new Expression.SignExtend(value.type(), lowBits, value);
            }
            case CONVERT -> {
                boolean isSigned = in.truth();
                yield new Expression.Convert(in.choice(types), isSigned, read());
            }
            case FLOATING_POINT ->
                new Expression.FloatingPoint(
                        in.choice(FloatFormat.values()),
                        in.choice(FloatOperation.values()),
                        in.truth(),
                        read(in.number()));
            case FIND_WORD -> new Expression.FindWord(in.number(), read(), read());
            case SEQUENCE -> new Control.Sequence(read(in.number()));
            case IF -> new Control.If(read(), read(), read());
            case CHOOSE -> new Control.Choose(in.number(), read(in.number()));
            case WHILE -> new Control.While(read(), read());
            case RARELY -> new Control.Rarely(read());
            case SET_LOCAL -> new Assignment.SetLocal((Expression.Local) read(), read());
            case SET_REGISTER -> new Assignment.SetRegister(in.number(), in.number(), read(), read());
            case JUMP -> new Assignment.Jump(in.choice(Assignment.Jump.Intent.values()), read());
            case UNSPECIFIED_REGISTER -> new Assignment.UnspecifiedRegister(in.number());
            case LOAD -> new Action.Load(in.number(), in.number(), read());
            case STORE -> new Action.Store(in.number(), in.number(), read(), read());
            case READ -> new Action.Read();
            case PRINT -> {
                boolean isPrompt = in.truth();
                yield new Action.Print(message(), isPrompt);
            }
            case PRINT_CHARACTER -> new Action.PrintCharacter(read());
            case HALT -> new Action.Halt(in.truth() ? read() : null);
            case FAULT -> new Action.Fault(message());
            case UNSPECIFIED_RUN -> new Action.UnspecifiedRun(in.text());
        };
    }

    private List<Effect> read(int count) {
        Effect[] effects = new Effect[count];
        for (int i = 0; i < count; i++) {
            effects[i] = read();
        }
        return List.of(effects);
    }

    /** Its values follow all its texts. */
    private Message message() {
        List<Message.Piece> pieces = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            pieces.add(new Message.Piece(in.text(), in.truth() ? Effect.nothing() : null, in.truth()));
        }
        Message outline = new Message(pieces);
        return outline.withValues(read(outline.values().size()));
    }
}
