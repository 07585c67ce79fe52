package workbench.backend.image;

import java.util.function.Supplier;
import workbench.backend.DoesNotFit;
import workbench.ir.IrModule;
import workbench.ir.lower.BoundsChecks;
import workbench.ir.lower.ExitRemoval;
import workbench.ir.lower.StepExpansion;
import workbench.ir.lower.UnusedFunctions;
import workbench.ir.pass.Pipeline;

/**
 * Fits a program into a machine's memory. A machine that is simulated on another may have more memory than its host,
 * and its regions then get all the room that the code leaves, which takes a second try to find.
 *
 * @param room the first address that a program may not use
 * @param limit what passing that means, for the message
 */
public record Fitting(int room, String limit) {
    /** A target's own steps, from a module to its layout. */
    public interface Generator {
        Assembly generate(IrModule module, BoundsChecks bounds, Pipeline pipeline);
    }

    /** A region is not cut to fewer words than this. */
    private static final int LEAST_WORDS = 96;

    /** The code that an access to a cut region adds. */
    private static final int SLACK = 64;

    private static final int MOST_TRIES = 4;

    public CompiledImage compile(Supplier<IrModule> source, Pipeline pipeline, Generator generator) throws DoesNotFit {
        int mostWords = room;
        for (int tries = 1; ; tries++) {
            IrModule module = prepared(source, pipeline.unwatched());
            
            int largest = Math.min(mostWords, largestRegion(module));
            Assembly assembly = generator.generate(module, new BoundsChecks(mostWords), pipeline.unwatched());
            long over = assembly.end() - room;
            if (over <= 0) {
                return (pipeline.isWatched() ? generator.generate(prepared(source, pipeline), new BoundsChecks(mostWords), pipeline) : assembly).image();
            }
            if (largest <= LEAST_WORDS) {
                throw new DoesNotFit(limit, assembly.end(), room);
            }
            mostWords = tries == MOST_TRIES ? LEAST_WORDS : (int) Math.max(largest - over - SLACK, LEAST_WORDS);
        }
    }

    /** Removes what no machine has: an interpreter to hand back to, and a step counter. */
    private static IrModule prepared(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFit {
        IrModule module = source.get();
        if (module.limit().steps() > StepExpansion.MOST_LIMIT) {
            throw new DoesNotFit("the step limit is too high to count on this target", module.limit().steps(), StepExpansion.MOST_LIMIT);
        }
        pipeline.require(new ExitRemoval(), module);
        pipeline.simplify(module);
        pipeline.require(new StepExpansion(), module);
        pipeline.require(new UnusedFunctions(), module);
        return module;
    }

    private static int largestRegion(IrModule module) {
        return module.regions().stream().filter(region -> !region.isAddressable()).mapToInt(region -> region.size() - region.initialLength()).max().orElse(0);
    }
}
