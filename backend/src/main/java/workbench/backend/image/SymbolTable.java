package workbench.backend.image;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Function;
import workbench.ir.Region;

/** The one symbol of each function, region and constant. A symbol takes room only if the finished code refers to it. */
public final class SymbolTable {
    private final Map<Object, Symbol> symbols = new HashMap<>();

    public Symbol of(Function function) {
        return symbols.computeIfAbsent(function, key -> Symbol.label(function.name()));
    }

    public Symbol of(Region region) {
        return symbols.computeIfAbsent(
                region, key -> Symbol.data(region.name(), Math.max(region.size(), 1), region.initialWords()));
    }

    /** The word that holds a number. */
    public Symbol constant(int number) {
        return symbols.computeIfAbsent(number, key -> Symbol.data("", 1, number));
    }

    /** The word that holds an address. */
    public Symbol pointer(Symbol base, int offset) {
        return symbols.computeIfAbsent(List.of(base, offset), key -> Symbol.pointer(base, offset));
    }

    /** The word of a function's own that has this name. */
    public Symbol cell(Function function, String name) {
        return symbols.computeIfAbsent(List.of(function, name), key -> Symbol.data(function.name() + "." + name, 1));
    }

    /** A word for a value to wait in while others are moved. Nothing is called in that time, so all functions share it. */
    public Symbol spare(int number) {
        return symbols.computeIfAbsent("spare" + number, key -> Symbol.data("spare" + number, 1));
    }
}
