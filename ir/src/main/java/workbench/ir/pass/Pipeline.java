package workbench.ir.pass;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import workbench.ir.IrModule;

/** Runs passes in their order, and lets someone look at the module after each that changed it. */
public final class Pipeline {
    /** Sees a module after a pass has changed it. */
    public interface Watcher {
        void after(Pass pass, IrModule module);
    }

    /** Passes feed each other, but a round rarely finds anything after this many. */
    private static final int MOST_ROUNDS = 8;

    private final boolean optimises;
    private final @Nullable Watcher watcher;
    private final @Nullable Fuel fuel;

    /** How many changes each module may still get, and who is told the pass that makes its last. */
    private record Fuel(int changes, Map<IrModule, Integer> used, Consumer<Pass> last) {}

    /** A pipeline that does not optimise runs only the passes that a target cannot do without. */
    public Pipeline(boolean optimises, @Nullable Watcher watcher) {
        this(optimises, watcher, null);
    }

    private Pipeline(boolean optimises, @Nullable Watcher watcher, @Nullable Fuel fuel) {
        this.optimises = optimises;
        this.watcher = watcher;
        this.fuel = fuel;
    }

    /** Optimises each module only until this many passes have changed it, which finds the pass that breaks one. */
    public static Pipeline stoppingAfter(int changes, Consumer<Pass> last) {
        return new Pipeline(true, null, new Fuel(changes, new HashMap<>(), last));
    }

    /** The same choice of passes, with another watcher. */
    public Pipeline watchedBy(@Nullable Watcher other) {
        return new Pipeline(optimises, other, fuel);
    }

    public static Pipeline optimising() {
        return new Pipeline(true, null);
    }

    public boolean optimises() {
        return optimises;
    }

    public boolean isWatched() {
        return watcher != null;
    }

    /** The same choice of passes, with nobody watching. */
    public Pipeline unwatched() {
        return watchedBy(null);
    }

    /** Runs a pass whether or not this pipeline optimises. */
    public boolean require(Pass pass, IrModule module) {
        boolean changed = pass.run(module);
        if (changed && watcher != null) {
            watcher.after(pass, module);
        }
        return changed;
    }

    /** Runs a pass if this pipeline optimises. */
    public boolean offer(Pass pass, IrModule module) {
        if (!optimises
                || (fuel != null && fuel.used.getOrDefault(module, 0) == fuel.changes)
                || !require(pass, module)) {
            return false;
        }
        if (fuel != null && fuel.used.merge(module, 1, Integer::sum) == fuel.changes) {
            fuel.last.accept(pass);
        }
        return true;
    }

    /** Simplifies, inlines, and simplifies what inlining has brought together. */
    public void optimise(IrModule module, Inlining inlining) {
        simplify(module);
        if (offer(inlining, module)) {
            simplify(module);
        }
    }

    /** The passes that never make a program larger. */
    public static List<Pass> simplifications() {
        return List.of(
                new ConstantPropagation(),
                new AlgebraicSimplification(),
                new BranchFusion(),
                new BranchSimplification(),
                new JumpThreading(),
                new CommonSubexpressions(),
                new KnownConditions(),
                new RedundantMemory(),
                new GlobalPromotion(),
                new ConstantGlobals(),
                new ConstantArguments(),
                new DeadCode(),
                new UnusedMemory());
    }

    /** Runs the simplifications until they find nothing more. */
    public void simplify(IrModule module) {
        List<Pass> passes = simplifications();
        int sinceChange = 0;
        for (int i = 0; i < MOST_ROUNDS * passes.size() && sinceChange < passes.size(); i++) {
            sinceChange = offer(passes.get(i % passes.size()), module) ? 0 : sinceChange + 1;
        }
    }
}
