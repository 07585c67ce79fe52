package workbench.backend.acc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.Target;
import workbench.backend.image.Assembly;
import workbench.backend.image.MemoryFitting;
import workbench.backend.image.Symbol;
import workbench.backend.image.SymbolTable;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.lower.ComparisonExpansion;
import workbench.ir.lower.RoutineLinking;
import workbench.ir.lower.SwitchExpansion;
import workbench.ir.pass.Inlining;
import workbench.ir.pass.LiteralPrinting;
import workbench.ir.pass.Pipeline;
import workbench.runtime.acc.AccMachine;

/** The accumulator machine. Of the words that optimising saves, at most two thirds are spent again on speed. */
public final class AccTarget implements Target {
    /** The passes that trade words for ticks. */
    private record Growth(Inlining inlining, LiteralPrinting printing) {}

    /** From the fastest code to the smaller. */
    private static final List<Growth> GROWTHS = List.of(
            new Growth(new Inlining(24, 60, 2000, 4000), new LiteralPrinting(200, 200)),
            new Growth(new Inlining(8, 24, 2000, 4000), new LiteralPrinting(16, 40)),
            new Growth(new Inlining(4, 10, 2000, 4000), new LiteralPrinting(3, 8)));

    private static final Growth LEAST = new Growth(new Inlining(3, 3, 2000, 4000), new LiteralPrinting(2, 2));

    private static final MemoryFitting FITTING = new MemoryFitting(
            AccMachine.INPUT_PORT, "the program takes too many words to end below the accumulator machine's ports");

    /** Tidying one thing can show another, but rarely after this many rounds. */
    private static final int TIDYING_ROUNDS = 4;

    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException {
        return FITTING.compile(
                source, pipeline, generator(pipeline.optimises() ? affordable(source, pipeline.unwatched()) : LEAST));
    }

    private static Growth affordable(Supplier<IrModule> source, Pipeline pipeline) {
        OptionalInt plain = words(source, new Pipeline(false, null), LEAST);
        OptionalInt lean = plain.isEmpty() ? plain : words(source, pipeline, LEAST);
        if (lean.isEmpty()) {
            return LEAST;
        }
        int budget = lean.getAsInt() + (plain.getAsInt() - lean.getAsInt()) * 2 / 3;
        return GROWTHS.stream()
                .filter(growth -> words(source, pipeline, growth).orElse(Integer.MAX_VALUE) <= budget)
                .findFirst()
                .orElse(LEAST);
    }

    private static OptionalInt words(Supplier<IrModule> source, Pipeline pipeline, Growth growth) {
        try {
            return OptionalInt.of(FITTING.measure(source, pipeline, generator(growth)));
        } catch (DoesNotFitException e) {
            return OptionalInt.empty();
        }
    }

    private static MemoryFitting.Generator generator(Growth growth) {
        return (module, bounds, pipeline) -> {
            pipeline.optimise(module, growth.inlining);
            pipeline.offer(growth.printing, module);
            pipeline.require(bounds, module);
            pipeline.require(new SwitchExpansion(0), module);
            pipeline.require(new ComparisonExpansion(), module);
            pipeline.require(new RoutineLinking(EnumSet.of(Op.MUL, Op.DIV, Op.MOD, Op.BR)), module);
            pipeline.optimise(module, growth.inlining);
            return assemble(module, pipeline.optimises());
        };
    }

    private static Assembly assemble(IrModule module, boolean tidies) {
        CallGraph calls = new CallGraph(module);
        SymbolTable symbols = new SymbolTable();
        List<Statement> program = new ArrayList<>();
        for (Function function : module.functions()) {
            AccSelector selector = new AccSelector(function, function == module.entry(), calls, symbols);
            List<Statement> code = Jumps.tidy(selector.select());
            if (tidies) {
                DeadStores stores = new DeadStores(selector.ownCells(), selector.argumentCells());
                for (int round = 0, size = -1; round < TIDYING_ROUNDS && code.size() != size; round++) {
                    size = code.size();
                    code = Jumps.tidy(stores.remove(RedundantLoads.remove(code)));
                }
                Set<Symbol> reentering = function.instructions().stream()
                        .filter(call -> call.op() == Op.CALL && calls.reenters(function, call.callee()))
                        .map(call -> symbols.of(call.callee()))
                        .collect(Collectors.toSet());
                code = Jumps.withTailCalls(code, reentering);
            }
            program.addAll(code);
        }
        return new AccAssembly(program);
    }
}
