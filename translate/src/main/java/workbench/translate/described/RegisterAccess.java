package workbench.translate.described;

import workbench.ir.Builder;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.runtime.described.Architecture;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.ValueType;
import workbench.translate.RegisterFile;

/** Reads and writes the registers that effects name. Compiled code keeps a wide one as the two words of the state. */
final class RegisterAccess {
    private final Architecture architecture;
    private final RegisterFile state;
    private final Builder ir;

    RegisterAccess(Architecture architecture, RegisterFile state) {
        this.architecture = architecture;
        this.state = state;
        this.ir = state.ir();
    }

    Value read(Expression.Register register, Value index) {
        int first = architecture.wordOf(register.first());
        if (register.type() == ValueType.I32) {
            return state.getIndexed(first, register.count(), index);
        }
        Value low = state.getIndexed(first, register.count(), 2, index);
        Value high = state.getIndexed(first + 1, register.count(), 2, index);
        return ir.emit(
                Op.OR,
                ir.apply(Op.SHL, ir.convert(high, Type.I64, false), Integer.SIZE),
                ir.convert(low, Type.I64, false));
    }

    void write(Assignment.SetRegister register, Value index, Value value) {
        int first = architecture.wordOf(register.first());
        if (register.value().type() == ValueType.I32) {
            state.setIndexed(first, register.count(), index, value);
            return;
        }
        state.setIndexed(first, register.count(), 2, index, ir.convert(value, Type.I32, false));
        state.setIndexed(
                first + 1,
                register.count(),
                2,
                index,
                ir.convert(ir.apply(Op.SHR, value, Integer.SIZE), Type.I32, false));
    }
}
