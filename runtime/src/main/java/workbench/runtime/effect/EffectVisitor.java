package workbench.runtime.effect;

/** Does something for each kind of effect. A new kind does not compile until every visitor has it. */
public interface EffectVisitor<R> {
    R constant(Expression.Constant constant);

    R operandValue(Expression.OperandValue operandValue);

    R here(Expression.Here here);

    R next(Expression.Next next);

    R local(Expression.Local local);

    R register(Expression.Register register);

    R binary(Expression.Binary binary);

    R signExtend(Expression.SignExtend signExtend);

    R convert(Expression.Convert convert);

    R floatingPoint(Expression.FloatingPoint floatingPoint);

    R findWord(Expression.FindWord findWord);

    R sequence(Control.Sequence sequence);

    R conditional(Control.If conditional);

    R choose(Control.Choose choose);

    R loop(Control.While loop);

    R rarely(Control.Rarely rarely);

    R setLocal(Assignment.SetLocal setLocal);

    R setRegister(Assignment.SetRegister setRegister);

    R jump(Assignment.Jump jump);

    R unspecifiedRegister(Assignment.UnspecifiedRegister unspecifiedRegister);

    R load(Action.Load load);

    R store(Action.Store store);

    R read(Action.Read read);

    R print(Action.Print print);

    R printCharacter(Action.PrintCharacter printCharacter);

    R halt(Action.Halt halt);

    R fault(Action.Fault fault);

    R unspecifiedRun(Action.UnspecifiedRun unspecifiedRun);
}
