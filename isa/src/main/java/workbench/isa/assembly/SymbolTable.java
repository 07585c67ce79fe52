package workbench.isa.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Labels;
import workbench.frontend.text.Span;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Lexicon;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Symbols;

/** A program's names: its labels, the machine's own symbols, and the variables that it makes by using them. */
final class SymbolTable {
    private final Description description;
    private final Labels labels;

    /** Each label as it was first spelt, by the key that it is compared by. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Set<String> assumed = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Integer> inCode = new LinkedHashMap<>();
    private final Map<String, Symbols.DataName> elsewhere = new LinkedHashMap<>();
    private final Map<String, Integer> given = new HashMap<>();
    private final Map<String, Integer> ofMachine;
    private final Map<String, Datum> data;
    private int nextVariable;

    SymbolTable(Description description, Diagnostics diagnostics) {
        this.description = description;
        this.labels = new Labels(diagnostics);
        this.data = description.lexicon().has(Lexicon.Rule.CASELESS_LABELS)
                ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER)
                : new HashMap<>();
        this.nextVariable = description.language().firstVariable();
        for (Map.Entry<String, Integer> symbol :
                description.language().symbols().entrySet()) {
            given.put(key(symbol.getKey()), symbol.getValue());
        }
        this.ofMachine = Map.copyOf(given);
    }

    private String key(String name) {
        return description.lexicon().key(name, Lexicon.Rule.CASELESS_LABELS);
    }

    /** Defines a name for an address in a memory, or with a memory of -1 for a plain number. */
    void define(String name, Span span, int memory, int address) {
        String earlier = spellings.putIfAbsent(key(name), name);
        labels.define(earlier == null ? name : earlier, span, address);
        if (memory == description.architecture().codeMemory()) {
            inCode.putIfAbsent(name, address);
        } else if (memory >= 0) {
            elsewhere.putIfAbsent(name, new Symbols.DataName(memory, address));
        }
    }

    void describe(String label, Datum datum) {
        data.putIfAbsent(label, datum);
    }

    /** Takes note of a word on a line with an error that may have been meant as a label, so that its uses raise no more. */
    void assume(String name) {
        assumed.add(key(name));
        used.add(key(name));
    }

    boolean isDefined(String name) {
        return spellings.containsKey(key(name)) || given.containsKey(key(name)) || assumed.contains(key(name));
    }

    boolean isUsed(String name) {
        return used.contains(key(name));
    }

    /** The value of a name. One that has none is reported, or becomes a variable. */
    OptionalInt value(String name, Span span) {
        used.add(key(name));
        if (!isDefined(name) && nextVariable != AssemblyLanguage.NO_VARIABLES) {
            elsewhere.put(name, new Symbols.DataName(0, nextVariable));
            given.put(key(name), nextVariable);
            nextVariable += description.architecture().memories().get(0).stride();
        }
        Integer value = spellings.containsKey(key(name)) ? null : given.get(key(name));
        if (value == null && !spellings.containsKey(key(name)) && assumed.contains(key(name))) {
            return OptionalInt.empty();
        }
        if (value != null && elsewhere.containsKey(name)) {
            labels.use(name, span);
        }
        return value != null
                ? OptionalInt.of(value)
                : labels.address(spellings.getOrDefault(key(name), name), span, numberHelp(name));
    }

    /** The value of one of the machine's own symbols, even if a label hides it from the program. */
    OptionalInt machineSymbol(String name) {
        Integer value = ofMachine.get(key(name));
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    /** Where plain numbers are hexadecimal, an unknown name such as {@code FFF} may have been meant as one. */
    private String numberHelp(String name) {
        Lexicon.Numeral usual = description.lexicon().numerals().get(0);
        boolean mayBeNumber = !isDefined(name)
                && usual.prefix().isEmpty()
                && usual.suffix().isEmpty()
                && Lexicon.digits(name, usual.radix()).isPresent();
        return mayBeNumber ? "If it is a number, write `0" + name + "`" : "";
    }

    /** Both arrays are in the order of the addresses. */
    Symbols symbols(int[] addresses, int[] lines) {
        Map<String, Symbols.DataName> dataNames = new LinkedHashMap<>(elsewhere);
        for (Map.Entry<String, Integer> symbol :
                description.language().symbols().entrySet()) {
            dataNames.putIfAbsent(symbol.getKey(), new Symbols.DataName(0, symbol.getValue()));
        }
        return new Symbols(inCode, dataNames, description.lexicon().has(Lexicon.Rule.CASELESS_LABELS), addresses, lines)
                .withData(data);
    }
}
