package workbench.tools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Symbols;

/**
 * Finds the places of a machine that {@code --set} and {@code --show} name: registers, labels and addresses. A word of
 * another memory than the main one is named as in {@code rom[5]}.
 */
public final class Places {

    /** A value for a place. */
    public record Assignment(Place place, long value) {}

    private final Machine machine;
    private final Symbols symbols;
    private final Map<String, Integer> labels;
    private final List<Register> registers;

    public Places(Machine machine, Symbols symbols) {
        this.machine = machine;
        this.symbols = symbols;
        this.labels = symbols.ignoresCase() ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
        labels.putAll(symbols.labels());
        for (Map.Entry<String, Symbols.DataName> name : symbols.dataNames().entrySet()) {
            labels.putIfAbsent(name.getKey(), name.getValue().address());
        }
        this.registers = new ArrayList<>(machine.namedRegisters());
        registers.add(new Register("pc", machine.pcIndex()));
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

    /** The address of an instruction, from a label or a number. */
    public int codeAddress(String name) throws CommandException {
        return address(name, machine.codeRanges(), machine::formatAddress);
    }

    /** The address of a word of a memory, from a label or a number. */
    public int wordAddress(String name, Memory memory) throws CommandException {
        return address(name, memory.ranges(), memory::formatAddress);
    }

    private int address(String name, List<AddressRange> ranges, IntFunction<String> format) throws CommandException {
        OptionalLong written =
                labels.containsKey(name) ? OptionalLong.of(Integer.toUnsignedLong(labels.get(name))) : written(name);
        if (written.isEmpty()) {
            throw unknown(name);
        }
        long number = written.getAsLong();
        int address = (int) number;
        for (AddressRange range : number == Integer.toUnsignedLong(address) ? ranges : List.<AddressRange>of()) {
            if (range.contains(address)) {
                return address;
            }
            if (range.contains(address & -range.stride())) {
                throw CommandException.misuse(
                        Wording.quote(name) + " is inside a word; a word's address is a multiple of " + range.stride());
            }
        }
        throw CommandException.misuse(Wording.quote(name) + " is outside memory, "
                + (ranges.stream().allMatch(range -> range.count() == 0)
                        ? "since this machine's cells have only names"
                        : "which is " + describe(ranges, format)));
    }

    /** A number as the command line has it, or else as the machine's own text does. */
    private OptionalLong written(String text) {
        return Literals.isNumber(text) ? OptionalLong.of(Literals.number(text)) : machine.number(text);
    }

    /** Ranges of addresses, for a message. */
    static String describe(List<AddressRange> ranges, IntFunction<String> format) {
        return ranges.stream()
                .map(range -> format.apply(range.origin()) + ".." + format.apply(range.last()))
                .collect(Collectors.joining(" and "));
    }

    public void assign(String text) throws CommandException {
        Assignment assignment = assignment(text);
        assignment.place.set(assignment.value);
    }

    /** Reads {@code PLACE=VALUE}. The value is a number, or a label for its address. */
    public Assignment assignment(String assignment) throws CommandException {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw CommandException.misuse(Wording.quote(assignment) + " is not of the form PLACE=VALUE");
        }
        Place place = find(assignment.substring(0, equals).strip());
        String value = assignment.substring(equals + 1).strip();
        try {
            return new Assignment(place, valueFor(place, value));
        } catch (CommandException wrong) {
            throw CommandException.misuse("cannot set " + Wording.quote(place.name()) + ": " + wrong.getMessage());
        }
    }

    /** A number of as many bits as a place's values have, or a label for its address. */
    public long valueFor(Place place, String text) throws CommandException {
        if (!place.isWide()) {
            return value(text);
        }
        OptionalLong number = labels.containsKey(text)
                ? OptionalLong.of(Integer.toUnsignedLong(labels.get(text)))
                : Literals.isNumber(text) ? Literals.wideNumber(text) : machine.number(text);
        if (number.isEmpty()) {
            throw CommandException.misuse(Wording.quote(text) + " is neither a label nor a number of 64 bits");
        }
        return number.getAsLong();
    }

    /** A number of 32 bits, or a label for its address. */
    public int value(String text) throws CommandException {
        OptionalLong number = labels.containsKey(text) ? OptionalLong.of(labels.get(text)) : written(text);
        if (number.isEmpty() || !Literals.fitsWord(number.getAsLong())) {
            throw CommandException.misuse(Wording.quote(text) + " is neither a label nor a number of 32 bits");
        }
        return (int) number.getAsLong();
    }

    /** The word that a decimal or hexadecimal number stands for, signed or unsigned. */
    public static OptionalInt number(String text) {
        return Literals.isNumber(text) && Literals.fitsWord(Literals.number(text))
                ? OptionalInt.of((int) Literals.number(text))
                : OptionalInt.empty();
    }

    /** The same in 32 bits or in 64. */
    public static OptionalLong number(String text, boolean isWide) {
        return isWide
                ? Literals.wideNumber(text)
                : number(text).stream().asLongStream().findFirst();
    }

    /** The places of {@code PLACE} or of {@code A..B}, which takes in both ends. */
    public List<Place> range(String text) throws CommandException {
        int dots = labels.containsKey(text) ? -1 : text.indexOf("..");
        if (dots < 0) {
            return List.of(find(text));
        }
        Place first = find(text.substring(0, dots));
        Place last = find(text.substring(dots + 2));
        List<Place> places = new ArrayList<>();
        if (first instanceof Place.InRegister from && last instanceof Place.InRegister to) {
            for (int at = position(from); at >= 0 && at <= position(to); at++) {
                places.add(new Place.InRegister(registers.get(at).name(), machine, registers.get(at)));
            }
        } else if (first instanceof Place.InMemory from
                && last instanceof Place.InMemory to
                && from.memory().equals(to.memory())) {
            AddressRange range =
                    requireNonNull(from.memory().segmentAt(from.words()[0])).range();
            int end = range.indexOf(to.words()[to.words().length - 1]);
            for (int at = range.indexOf(from.words()[0]); at <= end; at++) {
                places.add(word(from.memory(), range.address(at)));
            }
        }
        if (places.isEmpty()) {
            throw CommandException.misuse(Wording.quote(text)
                    + " is not a range: it must rise from an address to an address, or from a register to a register");
        }
        return places;
    }

    /** Where a register stands among those that are shown, by whichever name it was given. */
    private int position(Place.InRegister place) {
        int exact = registers.indexOf(place.register());
        return exact >= 0
                ? exact
                : registers.stream()
                        .map(Register::index)
                        .toList()
                        .indexOf(place.register().index());
    }

    /** A word, named by its address. */
    public Place.InMemory word(Memory memory, int address) {
        String number = memory.formatAddress(address);
        return new Place.InMemory(
                memory.equals(machine.memory()) ? number : memory.name() + "[" + number + "]",
                machine,
                memory,
                address);
    }

    /** A label wins over a register, unless the register is spelt exactly as its course does. */
    public Place find(String name) throws CommandException {
        Register alike = null;
        for (List<Register> group : List.of(registers, machine.otherRegisterNames())) {
            for (Register register : group) {
                if (register.name().equals(name)) {
                    return new Place.InRegister(name, machine, register);
                }
                alike = alike == null && isAlike(register.name(), name) ? register : alike;
            }
        }
        if (alike != null && !labels.containsKey(name)) {
            return new Place.InRegister(name, machine, alike);
        }
        for (Memory memory : machine.memories()) {
            if (name.regionMatches(
                            true, 0, memory.name() + "[", 0, memory.name().length() + 1)
                    && name.endsWith("]")) {
                String address = name.substring(memory.name().length() + 1, name.length() - 1);
                return new Place.InMemory(name, machine, memory, wordAddress(address, memory));
            }
        }
        Memory memory = labels.containsKey(name) ? memoryOf(name) : machine.memory();
        Datum datum = symbols.datum(name);
        if (datum != null) {
            Place.InMemory item = new Place.InMemory(name, machine, memory, requireNonNull(labels.get(name)), datum);
            if (Arrays.stream(item.words()).allMatch(memory::holds)) {
                return item;
            }
        }
        return new Place.InMemory(name, machine, memory, wordAddress(name, memory));
    }

    /** The items of over 32 bits that labels stand for. A list of words shows each in place of the words that it lies in. */
    public List<Place.InMemory> wideItems() {
        List<Place.InMemory> items = new ArrayList<>();
        for (Map.Entry<String, Integer> label : labels.entrySet()) {
            Datum datum = symbols.datum(label.getKey());
            if (datum != null) {
                Place.InMemory item =
                        new Place.InMemory(label.getKey(), machine, memoryOf(label.getKey()), label.getValue(), datum);
                if (item.isWide() && Arrays.stream(item.words()).allMatch(item.memory()::holds)) {
                    items.add(item);
                }
            }
        }
        return items;
    }

    /** A shell would take the mark of {@code $v0} for its own, so it may be left out. */
    private static boolean isAlike(String register, String name) {
        return register.equalsIgnoreCase(name)
                || (!Character.isLetterOrDigit(register.charAt(0))
                        && !Literals.isNumber(name)
                        && register.substring(1).equalsIgnoreCase(name));
    }

    /** The first name that the program has for an address of a memory. */
    public Optional<String> labelOf(Memory memory, int address) {
        Symbols.DataName place = new Symbols.DataName(machine.memories().indexOf(memory), address);
        return symbols.label(address)
                .filter(label -> memory.equals(machine.codeMemory()))
                .or(() -> symbols.dataNames().entrySet().stream()
                        .filter(name -> name.getValue().equals(place))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    private Memory memoryOf(String label) {
        for (Map.Entry<String, Symbols.DataName> name : symbols.dataNames().entrySet()) {
            if (symbols.ignoresCase()
                    ? name.getKey().equalsIgnoreCase(label)
                    : name.getKey().equals(label)) {
                return machine.memories().get(name.getValue().memory());
            }
        }
        return machine.codeMemory();
    }

    private CommandException unknown(String name) {
        String all =
                "the registers are " + registers.stream().map(Register::name).collect(Collectors.joining(" "));
        return CommandException.misuse(
                "no register or label is named " + Wording.quote(name) + "; " + Wording.suggestion(name, names(), all));
    }
}
