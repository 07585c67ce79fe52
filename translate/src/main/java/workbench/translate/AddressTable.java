package workbench.translate;

import java.util.Map;
import java.util.SortedMap;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.IrModule;
import workbench.ir.Region;
import workbench.ir.Value;

/** Gives each of some addresses a small number, through a table, so that a switch on them needs no search. */
final class AddressTable {
    private final int least;
    private final Region table;

    /** An address that is not in the map has the number 0. */
    AddressTable(IrModule module, SortedMap<Integer, Integer> numbers) {
        int lowest = -1;
        int highest = 0;
        for (int address : numbers.keySet()) {
            lowest = Integer.compareUnsigned(address, lowest) < 0 ? address : lowest;
            highest = Integer.compareUnsigned(address, highest) > 0 ? address : highest;
        }
        int[] words = new int[highest - lowest + 1];
        for (Map.Entry<Integer, Integer> number : numbers.entrySet()) {
            words[number.getKey() - lowest] = number.getValue();
        }
        this.least = lowest;
        this.table = module.addRegion("targets", Region.Kind.REGION, words.length, words);
    }

    Value numberOf(Value address, Builder ir) {
        Builder.Variable number = ir.variable(Constant.ZERO);
        Value index = ir.add(address, -least);
        ir.when(Condition.ULT, index, Constant.of(table.size()), () -> ir.set(number, ir.load(table, index)));
        return ir.get(number);
    }
}
