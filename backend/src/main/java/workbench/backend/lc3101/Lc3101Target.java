package workbench.backend.lc3101;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.Target;
import workbench.backend.image.Assembly;
import workbench.backend.image.MemoryFitting;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.lower.BoundsChecks;
import workbench.ir.lower.ComparisonExpansion;
import workbench.ir.lower.RoutineLinking;
import workbench.ir.lower.SwitchExpansion;
import workbench.ir.pass.Inlining;
import workbench.ir.pass.Pipeline;
import workbench.ir.pass.StrengthReduction;
import workbench.runtime.lc3101.Lc3101Machine;

/** LC3101, with the ports that we have added to it. */
public final class Lc3101Target implements Target {
    private static final MemoryFitting FITTING =
            new MemoryFitting(Lc3101Machine.MEMORY_SIZE, "the program takes too many words for the memory of LC3101");
    private static final Inlining INLINING = new Inlining(8, 20, 200, 1000);

    /** A call takes about as many instructions as the smallest routines, but they are called from very many places. */
    private static final Inlining ROUTINE_INLINING = new Inlining(4, 12, 200, 1000);

    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException {
        return FITTING.compile(source, pipeline, Lc3101Target::generate);
    }

    private static Assembly generate(IrModule module, BoundsChecks bounds, Pipeline pipeline) {
        pipeline.optimise(module, INLINING);
        pipeline.offer(new StrengthReduction(true), module);
        pipeline.require(bounds, module);
        pipeline.require(new SwitchExpansion(0), module);
        pipeline.require(new ComparisonExpansion(), module);
        pipeline.require(new RoutineLinking(EnumSet.of(Op.AND)), module);
        pipeline.optimise(module, ROUTINE_INLINING);

        CallGraph calls = new CallGraph(module);
        Lc3101Emitter out = new Lc3101Emitter();
        Linkage linkage = new Linkage(module, calls, out);
        Map<Function, Allocation> allocations = new HashMap<>();
        module.functions().forEach(function -> allocations.put(function, new Allocation(function, calls, out.symbols)));
        linkage.start();
        module.functions().forEach(function -> new Lc3101Selector(function, allocations, linkage, out).select());
        linkage.finish();
        return new Lc3101Assembly(out.code(), linkage.stack());
    }
}
