package workbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Symbols;

/** Finds the places of a machine that {@code --set} and {@code --show} name: registers, labels and addresses. */
public final class Places {

    /** A value for a place. */
    public record Assignment(Place place, int value) {}

    private final Machine machine;
    private final Map<String, Integer> labels;
    private final List<Register> registers;

    public Places(Machine machine, Symbols symbols) {
        this.machine = machine;
        this.labels = symbols.labels();
        this.registers = new ArrayList<>(machine.namedRegisters());
        registers.add(new Register("pc", machine.pcIndex(), 0, machine.lastAddress()));
    }

    /** The machine's registers, with {@code pc} unless its course has another name for that. */
    public List<Register> registers() {
        boolean isNamed = machine.namedRegisters().stream().anyMatch(register -> register.index() == machine.pcIndex());
        return isNamed ? machine.namedRegisters() : registers;
    }

    public List<String> names() {
        return Stream.concat(registers.stream().map(Register::name), labels.keySet().stream())
                .toList();
    }

    /** The address that a label or a number names, up to a last one. */
    public int address(String name, int last) throws Refusal {
        if (!labels.containsKey(name) && !Literals.isNumber(name)) {
            throw unknown(name);
        }
        long address = labels.containsKey(name) ? labels.get(name) : Literals.number(name);
        if (address < 0 || address > last) {
            throw Refusal.misuse(Wording.quote(name) + " is outside memory, "
                    + (last < 0 ? "since this machine's cells have only names" : "which is 0.." + last));
        }
        return (int) address;
    }

    public void assign(String text) throws Refusal {
        Assignment assignment = assignment(text);
        assignment.place.set(assignment.value);
    }

    /** Reads {@code PLACE=VALUE}. The value is a number, or a label for its address. */
    public Assignment assignment(String assignment) throws Refusal {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw Refusal.misuse(Wording.quote(assignment) + " is not of the form PLACE=VALUE");
        }
        Place place = find(assignment.substring(0, equals).strip());
        String value = assignment.substring(equals + 1).strip();
        if (labels.containsKey(value)) {
            return new Assignment(place, labels.get(value));
        }
        return new Assignment(
                place,
                number(value)
                        .orElseThrow(() -> Refusal.misuse("cannot set " + Wording.quote(place.name()) + ": "
                                + Wording.quote(value) + " is neither a label nor a number of 32 bits")));
    }

    /** The word that a decimal or hexadecimal number stands for, signed or unsigned. */
    public static OptionalInt number(String text) {
        return Literals.isNumber(text) && Literals.fitsWord(Literals.number(text))
                ? OptionalInt.of((int) Literals.number(text))
                : OptionalInt.empty();
    }

    /** The places of {@code PLACE} or of {@code A..B}, which takes in both ends. */
    public List<Place> range(String text) throws Refusal {
        int dots = labels.containsKey(text) ? -1 : text.indexOf("..");
        if (dots < 0) {
            return List.of(find(text));
        }
        Place first = find(text.substring(0, dots));
        Place last = find(text.substring(dots + 2));
        if ((first.register() == null) != (last.register() == null) || first.address() > last.address()) {
            throw Refusal.misuse(Wording.quote(text)
                    + " is not a range: it must rise from an address to an address, or from a register to a register");
        }
        List<Place> places = new ArrayList<>();
        for (int at = first.address(); at <= last.address(); at++) {
            places.add(
                    first.register() == null
                            ? new Place(Integer.toString(at), machine, null, at)
                            : register(registers.get(at).name(), at));
        }
        return places;
    }

    /** A label wins over a register, unless the register is spelt exactly as its course does. */
    public Place find(String name) throws Refusal {
        for (int i = 0; i < registers.size(); i++) {
            String known = registers.get(i).name();
            if (known.equals(name) || (known.equalsIgnoreCase(name) && !labels.containsKey(name))) {
                return register(name, i);
            }
        }
        return new Place(name, machine, null, address(name, machine.memory().length - 1));
    }

    private Place register(String name, int position) {
        return new Place(name, machine, registers.get(position), position);
    }

    private Refusal unknown(String name) {
        String all =
                "the registers are " + registers.stream().map(Register::name).collect(Collectors.joining(" "));
        return Refusal.misuse(
                "no register or label is named " + Wording.quote(name) + "; " + Wording.suggestion(name, names(), all));
    }
}
