package workbench.backend.jvm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.backend.code.Variables;
import workbench.ir.Block;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.lower.ArgumentSpilling;
import workbench.ir.lower.ComparisonExpansion;
import workbench.ir.lower.DepthCounting;
import workbench.ir.lower.SubwordExpansion;
import workbench.ir.lower.SwitchExpansion;
import workbench.ir.pass.Inlining;
import workbench.ir.pass.Pipeline;
import workbench.ir.pass.RecursionUnrolling;
import workbench.ir.pass.StrengthReduction;
import workbench.runtime.DeepStack;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.compiled.Classes;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Executable;
import workbench.runtime.compiled.Linker;

/** Compiles a module to classes. A function becomes a static method on ints and longs, or several if it is too large for one. */
public final class JvmCompiler {
    /** HotSpot inlines by itself, and knows what is hot. Only what is smaller than its call is worth doing for it. */
    private static final Inlining INLINING = new Inlining(12, 24, 24, 300);

    /** HotSpot inlines a method into itself only once, and a small recursive function is mostly its calls. */
    private static final int MOST_UNROLLED = 48;

    /** The parameters of a method may take 255 words. */
    private static final int MOST_ARGUMENT_WORDS = 200;

    private static final int MOST_CASES = 128;

    /** What HotSpot's interpreter adds to a frame's variables, with the operand stack, in words. */
    private static final int FRAME_OVERHEAD = 24;

    private static final long LEAST_STACK = 16L << 20;
    private static final long MOST_STACK = 4L << 30;

    /** A compiled module. */
    public record Result(Classes classes) {
        /** The classes of this module, with all that another JVM needs to run them. */
        public Bundle bundle(IrModule module) {
            return new Bundle(
                    module.source(),
                    module.limit(),
                    module.deoptimizer(),
                    new Heap(module).allocate(Map.of()),
                    classes);
        }
    }

    private JvmCompiler() {}

    /**
     * Prepares the module and compiles it. Its memory must be allocated afterwards, since passes add and drop regions.
     *
     * @param countsAtFaults whether the step counter must be right even when the JVM raises the fault
     */
    public static Result compile(IrModule module, Pipeline pipeline, boolean countsAtFaults) {
        pipeline.require(new SubwordExpansion(), module);
        optimise(module, pipeline);
        return generate(module, pipeline, countsAtFaults);
    }

    /**
     * Compiles a module for a jar, which cannot give its JVM options. Without ours, HotSpot would search every frame at a
     * stack overflow. So a jar counts its depth, at a cost of up to an eighth of its speed.
     */
    public static Result compileStandalone(IrModule module, Pipeline pipeline) {
        pipeline.require(new SubwordExpansion(), module);
        optimise(module, pipeline);
        pipeline.require(new DepthCounting(DeepStack.CALL_DEPTH), module);
        return generate(module, pipeline, false);
    }

    /**
     * Compiles a part of a running program, and leaves all optimising to HotSpot. A function's variables become its
     * method's locals. Only one that may be too large for a method takes the longer way, through SSA form.
     */
    public static Classes compileFragment(IrModule module) {
        new SubwordExpansion().run(module);
        new ComparisonExpansion().run(module);
        Map<Function, PlainLocations> plain = new HashMap<>();
        for (Function function : module.functions()) {
            PlainLocations locations = new PlainLocations(function);
            if (locations.mostBytes(function) <= Partition.MOST_BYTES) {
                plain.put(function, locations);
            } else {
                function.toSsa();

                new SwitchExpansion(MOST_CASES).runOn(function);
                BlockSplitting.split(function, module);
            }
        }
        ClassFiles files = new ClassFiles(module, false);
        for (Function function : module.functions()) {
            PlainLocations locations = plain.get(function);
            if (locations != null) {
                MethodBody.writeWhole(function, locations, files);
            } else {
                write(function, files);
            }
        }
        return files.finish(LEAST_STACK);
    }

    private static void optimise(IrModule module, Pipeline pipeline) {
        pipeline.optimise(module, INLINING);
        if (pipeline.offer(new RecursionUnrolling(MOST_UNROLLED), module)) {
            pipeline.simplify(module);
        }
        pipeline.offer(new StrengthReduction(false), module);
    }

    private static Result generate(IrModule module, Pipeline pipeline, boolean countsAtFaults) {
        pipeline.require(new ArgumentSpilling(MOST_ARGUMENT_WORDS), module);
        pipeline.require(new SwitchExpansion(MOST_CASES), module);
        pipeline.require(new ComparisonExpansion(), module);
        pipeline.require(new BlockSplitting(), module);

        ClassFiles files = new ClassFiles(module, countsAtFaults);
        CallGraph calls = new CallGraph(module);
        long frameWords = 0;

        for (Function function : module.functions()) {
            long words = write(function, files);
            frameWords = calls.isRecursive(function) ? Math.max(frameWords, words) : frameWords;
        }
        return new Result(
                files.finish(Math.min(LEAST_STACK + frameWords * Long.BYTES * DeepStack.CALL_DEPTH, MOST_STACK)));
    }

    /** Writes a function as one method or as several, and returns how many words of the stack a call of it takes. */
    private static long write(Function function, ClassFiles files) {
        Variables variables = new Variables(function, (value, user, trees) -> true);
        List<List<Block>> parts = Partition.of(function, variables, files);
        if (parts.size() == 1) {
            MethodBody.writeWhole(function, variables, files);
        } else {
            new SplitFunction(function, variables, parts, files).write();
        }
        return Locals.ofAll(variables).firstFree() + FRAME_OVERHEAD * (parts.size() == 1 ? 1L : 4L);
    }

    /** Loads compiled classes. One that the JVM rejects is our bug, and is reported with ASM's analysis of it. */
    public static Executable load(Classes classes, Environment environment) {
        try {
            return new Linker(classes, environment);
        } catch (VerifyError e) {
            throw new IllegalStateException("a generated class fails verification\n" + JvmListing.analysis(classes), e);
        }
    }
}
