package workbench.tools;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;

/** A register or a word of a machine, under the name that a user has given it. */
public record Place(String name, Machine machine, @Nullable Register register, int address) {
    public int value() {
        return register == null ? machine.memory()[address] : machine.registers()[register.index()];
    }

    /** The value as the machine's course writes it. */
    public String text() {
        return register == null ? machine.formatWord(address) : machine.format(value());
    }

    public void set(int value) throws Refusal {
        requireFits(value);
        store(value);
    }

    public void requireFits(int value) throws Refusal {
        Optional<String> refusal = register == null
                ? machine.refusal(address, value)
                : value < register.least() || value > register.most()
                        ? Optional.of("it holds " + register.least() + ".." + register.most())
                        : Optional.empty();
        if (refusal.isPresent()) {
            throw Refusal.misuse("cannot set " + Wording.quote(name) + " to " + value + ": " + refusal.get());
        }
    }

    public void store(int value) {
        (register == null ? machine.memory() : machine.registers())[register == null ? address : register.index()] =
                value;
    }
}
