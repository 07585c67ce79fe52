package workbench.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Resumer;
import workbench.runtime.machine.Symbols;

/** The module that a machine's program is lowered into, with the regions, helpers and texts that its functions share. */
final class StateModule {
    final Machine machine;
    final Translator translator;
    final Symbols symbols;
    final boolean marks;
    final IrModule ir;

    private final Map<String, Region> regions = new HashMap<>();
    private final Map<String, Function> helpers = new HashMap<>();
    private final Map<String, Region> texts = new HashMap<>();

    StateModule(MachineLowering lowering, Machine machine) {
        this.machine = machine;
        this.translator = lowering.translators().of(machine);
        this.symbols = lowering.image().symbols();
        this.marks = lowering.marks();
        this.ir = new IrModule(lowering.name());
        ir.countSteps(lowering.image().runLimit());
    }

    Region region(String name, Region.Kind kind, int size, int[] initial) {
        Region region = regions.get(name);
        if (region == null) {
            region = ir.addRegion(name, kind, size, initial);
            regions.put(name, region);
        }
        return region;
    }

    Region registers() {
        return region(Resumer.REGISTERS, Region.Kind.STATE, machine.registers().length, machine.registers());
    }

    Function helper(String name, int parameters, boolean returnsValue, BiConsumer<Builder, List<Parameter>> body) {
        Function helper = helpers.get(name);
        if (helper == null) {
            helper = ir.addFunction(name, parameters, returnsValue);
            helpers.put(name, helper);
            Builder builder = new Builder(helper);
            body.accept(builder, helper.parameters());
            builder.finish();
        }
        return helper;
    }

    Region text(String text) {
        return texts.computeIfAbsent(text, ir::addText);
    }
}
