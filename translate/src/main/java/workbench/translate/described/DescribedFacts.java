package workbench.translate.described;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Decoder;
import workbench.runtime.described.DescribedMachine;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.translate.InstructionFacts;

/** Reads facts off the effects of the instructions that a described machine holds. */
final class DescribedFacts implements InstructionFacts {
    private final DescribedMachine machine;
    private final Decoder decoder;
    private final IdentityHashMap<InstructionDefinition, Boolean> jumps = new IdentityHashMap<>();

    /** The registers that the description's flags are made of, and those of one bit. */
    private final BitSet flagRegisters = new BitSet();

    DescribedFacts(DescribedMachine machine, Decoder decoder) {
        this.machine = machine;
        this.decoder = decoder;
        for (Architecture.Flag flag : machine.description().architecture().flags()) {
            flagRegisters.or(readBy(flag.condition()));
        }
        List<RegisterDefinition> all = machine.description().architecture().registers();
        for (int index = 0; index < all.size(); index++) {
            if (all.get(index).width().patterns() == 2) {
                flagRegisters.set(index);
            }
        }
    }

    @Override
    public boolean mayJump(int address) {
        Decoded decoded = decoder.at(address);
        if (decoded == null) {
            return false;
        }
        Boolean known = jumps.get(decoded.instruction());
        if (known == null) {
            known = decoded.instruction().effect().contains(Assignment.Jump.class);
            jumps.put(decoded.instruction(), known);
        }
        return known;
    }

    @Override
    public boolean mayHalt(int address) {
        return effect(address).contains(Action.Halt.class);
    }

    @Override
    public FlagUse flagUse(int address) {
        Effect effect = flagRegisters.isEmpty() ? Effect.nothing() : effect(address);
        if (writtenBy(effect).intersects(flagRegisters)) {
            return FlagUse.SETS;
        }
        return effect instanceof Control.If choice
                        && effect.contains(Assignment.Jump.class)
                        && readBy(choice.condition()).intersects(flagRegisters)
                ? FlagUse.TESTS
                : FlagUse.NONE;
    }

    /** Holds for an instruction whose only access to memory is at a register plus a constant. */
    @Override
    public OptionalInt indexedAddress(int address) {
        Effect effect = effect(address);
        List<Effect> places = new ArrayList<>();
        for (Action.Load load : effect.all(Action.Load.class)) {
            places.add(load.address());
        }
        for (Action.Store store : effect.all(Action.Store.class)) {
            places.add(store.address());
        }
        Effect place = places.size() == 1 ? places.get(0) : Effect.nothing();
        while (place instanceof Expression.Binary mask
                && mask.operator() == Operator.AND
                && mask.right().isConstant()) {
            place = mask.left();
        }
        return place instanceof Expression.Binary sum
                        && sum.operator() == Operator.ADD
                        && sum.left().isConstant() != sum.right().isConstant()
                        && (sum.left().isConstant() ? sum.left() : sum.right()) instanceof Expression.Constant base
                ? OptionalInt.of((int) base.value())
                : OptionalInt.empty();
    }

    private Effect effect(int address) {
        Decoded decoded = decoder.at(address);
        return decoded == null ? Effect.nothing() : new Specializer(machine).specialize(decoded, address);
    }

    private static BitSet readBy(Effect effect) {
        BitSet found = new BitSet();
        for (Expression.Register read : effect.all(Expression.Register.class)) {
            found.set(read.first(), read.first() + read.count());
        }
        return found;
    }

    private static BitSet writtenBy(Effect effect) {
        BitSet found = new BitSet();
        for (Assignment.SetRegister write : effect.all(Assignment.SetRegister.class)) {
            found.set(write.first(), write.first() + write.count());
        }
        return found;
    }
}
