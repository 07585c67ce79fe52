package workbench.backend.acc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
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
import workbench.ir.pass.RecursionUnrolling;
import workbench.ir.pass.SumOrdering;
import workbench.runtime.acc.AccMachine;

/** The accumulator machine. Of the words that optimising saves, at most three fifths are spent again on speed. */
public final class AccTarget implements Target {
    private static final Inlining SOME_INLINING = new Inlining(8, 24, 2000, 4000);
    private static final int MOST_UNROLLED = 40;

    /** Printing a string this short takes no fewer words by a call. */
    private static final int SHORT_STRING = 3;

    private static final MemoryFitting FITTING = new MemoryFitting(
            AccMachine.INPUT_PORT, "the program takes too many words to end below the accumulator machine's ports");

    /** Tidying one thing can show another, but rarely after this many rounds. */
    private static final int TIDYING_ROUNDS = 4;

    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException {
        return FITTING.compile(
                source,
                pipeline,
                generator(pipeline.optimises() ? affordable(source, pipeline.unwatched()) : Growth.LEAST));
    }

    /** Tries each choice in turn, those that gain the most for a word first, and keeps those that fit. */
    private static Growth affordable(Supplier<IrModule> source, Pipeline pipeline) {
        OptionalInt plain = words(source, new Pipeline(false, null), Growth.LEAST);
        OptionalInt lean = plain.isEmpty() ? plain : words(source, pipeline, Growth.LEAST);
        if (lean.isEmpty()) {
            return Growth.LEAST;
        }
        int budget = lean.getAsInt() + (plain.getAsInt() - lean.getAsInt()) * 3 / 5;
        ToIntFunction<Growth> spare =
                growth -> budget - words(source, pipeline, growth).orElse(Integer.MAX_VALUE);
        if (spare.applyAsInt(Growth.MOST) >= 0) {
            return Growth.MOST;
        }
        BinaryOperator<Growth> ifItFits = (larger, smaller) -> spare.applyAsInt(larger) >= 0 ? larger : smaller;
        Growth growth = ifItFits.apply(Growth.LEAST.inlining(SOME_INLINING), Growth.LEAST);
        Growth allLiterals = growth.writingOut(Growth.MOST.literalCharacters());
        if (spare.applyAsInt(allLiterals) < 0) {
            // A character that is written out takes one word more than it did as data.
            return ifItFits.apply(growth.writingOut(Math.max(spare.applyAsInt(growth), 0)), growth);
        }
        growth = ifItFits.apply(allLiterals.inlining(Growth.MOST.inlining()), allLiterals);
        growth = ifItFits.apply(growth.unrollingRecursion(), growth);
        growth = ifItFits.apply(growth.unrollingDigits(), growth);
        growth = ifItFits.apply(growth.duplicating(2), growth);
        return ifItFits.apply(growth.duplicating(Growth.MOST.mostDuplicated()), growth);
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
            pipeline.optimise(module, growth.inlining());
            pipeline.offer(new LiteralPrinting(SHORT_STRING, growth.literalCharacters()), module);
            if (growth.unrollsRecursion()) {
                pipeline.simplify(module);
                pipeline.offer(new RecursionUnrolling(MOST_UNROLLED, true), module);
            }
            pipeline.require(bounds, module);
            pipeline.require(new SwitchExpansion(0), module);
            pipeline.require(new ComparisonExpansion(), module);
            pipeline.require(
                    new RoutineLinking(EnumSet.of(Op.MUL, Op.DIV, Op.MOD, Op.BR), growth.unrollsDigits()), module);
            pipeline.optimise(module, growth.inlining());
            pipeline.offer(new SumOrdering(), module);
            return assemble(module, pipeline.optimises(), growth);
        };
    }

    private static Assembly assemble(IrModule module, boolean tidies, Growth growth) {
        CallGraph calls = new CallGraph(module);
        SymbolTable symbols = new SymbolTable();
        Map<Function, BaseCase> baseCases = new HashMap<>();
        for (Function function : growth.unrollsRecursion() ? module.functions() : List.<Function>of()) {
            BaseCase.of(function, calls).ifPresent(baseCase -> baseCases.put(function, baseCase));
        }
        List<Statement> program = new ArrayList<>();
        for (Function function : module.functions()) {
            AccSelector selector = new AccSelector(function, function == module.entry(), calls, baseCases, symbols);
            List<Statement> code = Jumps.tidy(selector.select());
            if (tidies) {
                DeadStores stores = new DeadStores(selector.ownCells(), selector.argumentCells());
                code = tidy(code, stores);
                if (growth.mostDuplicated() > 0) {
                    code = tidy(TailDuplication.apply(code, growth.mostDuplicated()), stores);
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

    private static List<Statement> tidy(List<Statement> untidy, DeadStores stores) {
        List<Statement> code = untidy;
        for (int round = 0, size = -1; round < TIDYING_ROUNDS && code.size() != size; round++) {
            size = code.size();
            code = Jumps.tidy(Peepholes.apply(stores.remove(RedundantLoads.remove(code))));
        }
        return code;
    }
}
