package workbench.translate;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Value;

/** Calls the function of a fragment that can be entered at a computed address. Functions are numbered from 1. */
final class Dispatcher {
    /** One switch chooses among this many functions, or among as many other switches. */
    private static final int CHOICE_BITS = 7;

    private final IrModule module;
    private final List<Function> functions;
    private final AddressTable entries;
    private final Function choose;

    Dispatcher(StateModule state, CompilationPlan plan, List<Function> functions) {
        this.module = state.ir;
        this.functions = functions;
        SortedMap<Integer, Integer> numbers = new TreeMap<>();
        for (int index = 0; index < functions.size(); index++) {
            for (int entry : plan.regions().get(index).entries()) {
                numbers.put(entry, index + 1);
            }
        }
        this.entries = new AddressTable(module, numbers);
        int shift = 0;
        while (functions.size() >> shift >> CHOICE_BITS > 0) {
            shift += CHOICE_BITS;
        }
        this.choose = writeChoice(0, shift);
    }

    /** The number of the function that has an entry at an address, or 0. */
    Value find(Value address, Builder ir) {
        return entries.numberOf(address, ir);
    }

    /** Calls a function by its number, and gives the address that it returns. For 0 that is the address given. */
    Value call(Value number, Value address, Value depth, Builder ir) {
        return ir.call(choose, List.of(number, address, depth));
    }

    /** Chooses by the bits from {@code shift} up, among the numbers from {@code first} on. */
    private Function writeChoice(int first, int shift) {
        Function choice = module.addFunction("dispatch", 3, true);
        Builder ir = new Builder(choice);
        List<Parameter> parameters = choice.parameters();
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int i = 0; i < 1 << CHOICE_BITS && first + (i << shift) <= functions.size(); i++) {
            if (first + i > 0 || shift > 0) {
                cases.put((first >> shift) + i, new Block());
            }
        }
        Block none = new Block();
        ir.switchOn(shift == 0 ? parameters.get(0) : ir.apply(Op.SHR, parameters.get(0), shift), cases, none);
        for (Map.Entry<Integer, Block> chosen : cases.entrySet()) {
            ir.at(chosen.getValue());
            ir.ret(
                    shift == 0
                            ? ir.call(functions.get(chosen.getKey() - 1), parameters.subList(1, 3))
                            : ir.call(writeChoice(chosen.getKey() << shift, shift - CHOICE_BITS), parameters));
        }
        ir.at(none);
        ir.ret(parameters.get(1));
        ir.finish();
        return choice;
    }
}
