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
import workbench.runtime.described.Effect;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Operation;
import workbench.runtime.described.RegisterDefinition;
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
            flagRegisters.or(registers(flag.condition(), Operation.REGISTER));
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
            known = hasJump(decoded.instruction().effect());
            jumps.put(decoded.instruction(), known);
        }
        return known;
    }

    private static boolean hasJump(Effect effect) {
        for (Effect part : effect.parts()) {
            if (hasJump(part)) {
                return true;
            }
        }
        return effect.operation().isJump();
    }

    @Override
    public boolean mayHalt(int address) {
        return effect(address).contains(Operation.HALT);
    }

    @Override
    public FlagUse flagUse(int address) {
        Effect effect = flagRegisters.isEmpty() ? Effect.NOTHING : effect(address);
        if (registers(effect, Operation.SET_REGISTER).intersects(flagRegisters)) {
            return FlagUse.SETS;
        }
        return effect.operation() == Operation.IF
                        && effect.contains(Operation.JUMP)
                        && registers(effect.part(0), Operation.REGISTER).intersects(flagRegisters)
                ? FlagUse.TESTS
                : FlagUse.NONE;
    }

    /** Holds for an instruction whose only access to memory is at a register plus a constant. */
    @Override
    public OptionalInt indexedAddress(int address) {
        List<Effect> places = new ArrayList<>();
        addAccessed(effect(address), places);
        Effect place = places.size() == 1 ? places.get(0) : Effect.NOTHING;
        while (place.operation() == Operation.AND && place.part(1).isConstant()) {
            place = place.part(0);
        }
        if (place.operation() != Operation.ADD
                || place.part(0).isConstant() == place.part(1).isConstant()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(place.part(place.part(0).isConstant() ? 0 : 1).number());
    }

    private static void addAccessed(Effect effect, List<Effect> addresses) {
        if (effect.operation() == Operation.LOAD || effect.operation() == Operation.STORE) {
            addresses.add(effect.lastPart());
        }
        for (Effect part : effect.parts()) {
            addAccessed(part, addresses);
        }
    }

    private Effect effect(int address) {
        Decoded decoded = decoder.at(address);
        return decoded == null ? Effect.NOTHING : new Specializer(machine).specialize(decoded, address);
    }

    private static BitSet registers(Effect effect, Operation access) {
        BitSet found = new BitSet();
        if (effect.operation() == access) {
            found.set(effect.number(), effect.number() + effect.size());
        }
        for (Effect part : effect.parts()) {
            found.or(registers(part, access));
        }
        return found;
    }
}
