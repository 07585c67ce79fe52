package workbench.backend.image;

import java.util.function.Supplier;
import workbench.backend.DoesNotFitException;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.lower.BoundsChecks;
import workbench.ir.lower.ExitRemoval;
import workbench.ir.lower.StepExpansion;
import workbench.ir.lower.SubwordExpansion;
import workbench.ir.lower.UnusedFunctions;
import workbench.ir.pass.Pipeline;

/**
 * Fits a program into a machine's memory. A machine that is simulated on another may have more memory than its host,
 * and its regions then get all the room that the code leaves, which takes a second try to find.
 *
 * @param room the first address that a program may not use
 * @param limit what passing that means, for the message
 */
public record MemoryFitting(int room, String limit) {
    /** A target's own steps, from a module to its layout. */
    public interface Generator {
        Assembly generate(IrModule module, BoundsChecks bounds, Pipeline pipeline);
    }

    /** A region is not cut to fewer words than this. */
    private static final int LEAST_WORDS = 96;

    /** Room for the constants that another size brings, and for calls that are no longer inlined. */
    private static final int SLACK = 64;

    private record Attempt(Assembly assembly, int mostWords, long regionsCut) {}

    public CompiledImage compile(Supplier<IrModule> source, Pipeline pipeline, Generator generator)
            throws DoesNotFitException {
        Attempt least = smallest(source, pipeline, generator);
        Attempt best = least;
        // The size of a region changes little in the code, so the room that is left can be shared out among them.
        for (long spare = room - least.assembly.end() - SLACK; least.regionsCut > 0 && spare > 0; spare /= 2) {
            Attempt larger =
                    attempt(source, pipeline.unwatched(), generator, LEAST_WORDS + (int) (spare / least.regionsCut));
            if (larger.assembly.end() <= room) {
                best = larger;
                break;
            }
        }
        return (pipeline.isWatched() ? attempt(source, pipeline, generator, best.mostWords) : best).assembly.image();
    }

    /** The words in the file of a program's smallest form, which tell how large its code is. */
    public int measure(Supplier<IrModule> source, Pipeline pipeline, Generator generator) throws DoesNotFitException {
        return smallest(source, pipeline, generator).assembly.image().words();
    }

    private Attempt smallest(Supplier<IrModule> source, Pipeline pipeline, Generator generator)
            throws DoesNotFitException {
        Attempt least = attempt(source, pipeline.unwatched(), generator, LEAST_WORDS);
        if (least.assembly.end() > room) {
            throw new DoesNotFitException(limit, least.assembly.end(), room);
        }
        return least;
    }

    private static Attempt attempt(Supplier<IrModule> source, Pipeline pipeline, Generator generator, int mostWords)
            throws DoesNotFitException {
        IrModule module = prepared(source, pipeline);
        BoundsChecks bounds = new BoundsChecks(mostWords);
        long regionsCut = module.regions().stream().filter(bounds::cuts).count();
        return new Attempt(generator.generate(module, bounds, pipeline), mostWords, regionsCut);
    }

    /** Removes what no machine has: an interpreter to hand back to, access to parts of words, and a step counter. */
    private static IrModule prepared(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException {
        IrModule module = source.get();
        requireOnlyWords(module);
        if (module.limit().steps() > StepExpansion.MOST_LIMIT) {
            throw new DoesNotFitException(
                    "the step limit is too high to count on this target",
                    module.limit().steps(),
                    StepExpansion.MOST_LIMIT);
        }
        pipeline.require(new ExitRemoval(), module);
        pipeline.require(new SubwordExpansion(), module);
        pipeline.simplify(module);
        pipeline.require(new StepExpansion(), module);
        pipeline.require(new UnusedFunctions(), module);
        return module;
    }

    /** This comes before any pass, so that the answer does not depend on what the optimiser can remove. */
    private static void requireOnlyWords(IrModule module) throws DoesNotFitException {
        for (Function function : module.functions()) {
            for (Instruction instruction : function.instructions()) {
                if (instruction.op().isFloatingPoint()) {
                    throw new DoesNotFitException(instruction, "floating point");
                }
                if (instruction.involvesI64()) {
                    throw new DoesNotFitException(instruction, "64-bit values");
                }
            }
        }
    }
}
