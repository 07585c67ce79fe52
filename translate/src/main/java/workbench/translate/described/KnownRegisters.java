package workbench.translate.described;

import java.util.HashMap;
import java.util.Map;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Effect;

/** The registers that hold a constant at some point of a straight line of instructions, and the ranges of the others. */
final class KnownRegisters {
    /** Stands for the address at which the run goes on, among the indexes of registers. */
    static final int NEXT = -1;

    private final Architecture architecture;
    private final Map<Integer, Long> constants = new HashMap<>();

    KnownRegisters(Architecture architecture) {
        this.architecture = architecture;
    }

    KnownRegisters copy() {
        KnownRegisters copy = new KnownRegisters(architecture);
        copy.constants.putAll(constants);
        return copy;
    }

    /** Keeps what also holds on another path that joins this one. */
    void join(KnownRegisters other) {
        constants.entrySet().retainAll(other.constants.entrySet());
    }

    void assign(int register, Range range) {
        if (range.isSingle()) {
            constants.put(register, range.least());
        } else {
            constants.remove(register);
        }
    }

    Range rangeOf(int register) {
        Long constant = constants.get(register);
        if (constant != null) {
            return Range.of(constant);
        } else if (register == NEXT) {
            return Range.of(architecture.pcWidth());
        } else if (register >= architecture.registers().size()) {
            return Range.ANY;
        }
        RegisterDefinition definition = architecture.registers().get(register);
        return definition.isFixed() ? Range.of(definition.start()) : Range.of(definition.width());
    }

    void forgetWrittenBy(Effect effect) {
        if (effect.contains(Assignment.Jump.class)) {
            constants.remove(NEXT);
        }
        for (Assignment.SetRegister write : effect.all(Assignment.SetRegister.class)) {
            for (int i = 0; i < write.count(); i++) {
                constants.remove(write.first() + i);
            }
        }
    }
}
