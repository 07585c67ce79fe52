package workbench.runtime.described;

import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.EffectVisitor;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.ValueType;

/** Writes an effect for {@link EffectUnpacker}. Each method writes a node without its parts. */
final class EffectPacker implements EffectVisitor<PackedEffect> {
    private final DescriptionPacker out;

    EffectPacker(DescriptionPacker out) {
        this.out = out;
    }

    void write(Effect effect) {
        effect.accept(this);
        effect.parts().forEach(this::write);
    }

    private PackedEffect node(PackedEffect kind, int... numbers) {
        out.choice(kind);
        out.number(numbers);
        return kind;
    }

    private PackedEffect typed(PackedEffect kind, ValueType type, int... numbers) {
        node(kind, numbers);
        out.choice(type);
        return kind;
    }

    private PackedEffect withMessage(PackedEffect kind, Message message) {
        out.number(message.pieces().size());
        for (Message.Piece piece : message.pieces()) {
            out.text(piece.text());
            out.truth(piece.value() != null, piece.showsSteps());
        }
        return kind;
    }

    private static int bit(boolean truth) {
        return truth ? 1 : 0;
    }

    @Override
    public PackedEffect constant(Expression.Constant constant) {
        return typed(PackedEffect.CONSTANT, constant.type(), (int) (constant.value() >> Integer.SIZE), (int)
                constant.value());
    }

    @Override
    public PackedEffect operandValue(Expression.OperandValue operandValue) {
        return node(PackedEffect.OPERAND_VALUE, operandValue.type().bits(), operandValue.slot());
    }

    @Override
    public PackedEffect here(Expression.Here here) {
        return node(PackedEffect.HERE);
    }

    @Override
    public PackedEffect next(Expression.Next next) {
        return node(PackedEffect.NEXT);
    }

    @Override
    public PackedEffect local(Expression.Local local) {
        return typed(PackedEffect.LOCAL, local.type(), local.index(), bit(local.isVariable()));
    }

    @Override
    public PackedEffect register(Expression.Register register) {
        return typed(PackedEffect.REGISTER, register.type(), register.first(), register.count());
    }

    @Override
    public PackedEffect binary(Expression.Binary binary) {
        node(PackedEffect.BINARY);
        out.choice(binary.operator());
        return PackedEffect.BINARY;
    }

    @Override
    public PackedEffect signExtend(Expression.SignExtend signExtend) {
        return node(PackedEffect.SIGN_EXTEND, signExtend.lowBits());
    }

    @Override
    public PackedEffect convert(Expression.Convert convert) {
        return typed(PackedEffect.CONVERT, convert.type(), bit(convert.isSigned()));
    }

    @Override
    public PackedEffect floatingPoint(Expression.FloatingPoint floatingPoint) {
        node(PackedEffect.FLOATING_POINT);
        out.choice(floatingPoint.format());
        out.choice(floatingPoint.operation());
        out.number(bit(floatingPoint.givesFlags()), floatingPoint.parts().size());
        return PackedEffect.FLOATING_POINT;
    }

    @Override
    public PackedEffect findWord(Expression.FindWord findWord) {
        return node(PackedEffect.FIND_WORD, findWord.memory());
    }

    @Override
    public PackedEffect sequence(Control.Sequence sequence) {
        return node(PackedEffect.SEQUENCE, sequence.parts().size());
    }

    @Override
    public PackedEffect conditional(Control.If conditional) {
        return node(PackedEffect.IF);
    }

    @Override
    public PackedEffect choose(Control.Choose choose) {
        return node(PackedEffect.CHOOSE, choose.slot(), choose.parts().size());
    }

    @Override
    public PackedEffect loop(Control.While loop) {
        return node(PackedEffect.WHILE);
    }

    @Override
    public PackedEffect rarely(Control.Rarely rarely) {
        return node(PackedEffect.RARELY);
    }

    @Override
    public PackedEffect setLocal(Assignment.SetLocal setLocal) {
        node(PackedEffect.SET_LOCAL);
        local(setLocal.local());
        return PackedEffect.SET_LOCAL;
    }

    @Override
    public PackedEffect setRegister(Assignment.SetRegister setRegister) {
        return node(PackedEffect.SET_REGISTER, setRegister.first(), setRegister.count());
    }

    @Override
    public PackedEffect jump(Assignment.Jump jump) {
        node(PackedEffect.JUMP);
        out.choice(jump.intent());
        return PackedEffect.JUMP;
    }

    @Override
    public PackedEffect unspecifiedRegister(Assignment.UnspecifiedRegister unspecifiedRegister) {
        return node(PackedEffect.UNSPECIFIED_REGISTER, unspecifiedRegister.register());
    }

    @Override
    public PackedEffect load(Action.Load load) {
        return node(PackedEffect.LOAD, load.memory(), load.size());
    }

    @Override
    public PackedEffect store(Action.Store store) {
        return node(PackedEffect.STORE, store.memory(), store.size());
    }

    @Override
    public PackedEffect read(Action.Read read) {
        return node(PackedEffect.READ);
    }

    @Override
    public PackedEffect print(Action.Print print) {
        return withMessage(node(PackedEffect.PRINT, bit(print.isPrompt())), print.message());
    }

    @Override
    public PackedEffect printCharacter(Action.PrintCharacter printCharacter) {
        return node(PackedEffect.PRINT_CHARACTER);
    }

    @Override
    public PackedEffect halt(Action.Halt halt) {
        return node(PackedEffect.HALT, halt.parts().size());
    }

    @Override
    public PackedEffect fault(Action.Fault fault) {
        return withMessage(node(PackedEffect.FAULT), fault.message());
    }

    @Override
    public PackedEffect unspecifiedRun(Action.UnspecifiedRun unspecifiedRun) {
        node(PackedEffect.UNSPECIFIED_RUN);
        out.text(unspecifiedRun.what());
        return PackedEffect.UNSPECIFIED_RUN;
    }
}
