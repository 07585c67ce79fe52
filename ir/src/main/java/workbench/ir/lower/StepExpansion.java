package workbench.ir.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.ir.pass.Pass;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;

/**
 * For a target with no step counter: counts steps in memory, if the program has a limit or prints its count. The count
 * has two words, the billions and the rest, so it never wraps.
 */
public final class StepExpansion implements Pass {
    /** The largest limit that the low word can tell by itself. */
    public static final int MOST_LIMIT = 999_000_000;

    private static final Constant BILLION = Constant.of(1_000_000_000);

    @Override
    public boolean run(IrModule module) {
        if (!module.countsSteps()) {
            return false;
        }
        int limit = (int) module.limit().steps();
        List<Function> functions = List.copyOf(module.functions());
        boolean counts = limit != StepCounter.NO_LIMIT
                || functions.stream()
                        .flatMap(function -> function.instructions().stream())
                        .anyMatch(instruction -> instruction.op() == Op.PUTSTEPS);
        Region low = module.addRegion("steps", Region.Kind.REGION, 1);
        Region high = module.addRegion("billions", Region.Kind.REGION, 1);
        Function count = count(module, low, limit == StepCounter.NO_LIMIT ? high : null);
        Function print = print(module, low, high);
        for (Function function : functions) {
            Builder.rewrite(function, (instruction, ir) -> {
                List<Edge> edges = instruction.edges();
                if (instruction.op() == Op.STEP && counts) {
                    ir.call(count, List.of(Constant.of(instruction.numbers().get(0))));
                } else if (instruction.op() == Op.PUTSTEPS) {
                    ir.call(print, List.of());
                } else if (instruction.op() == Op.CHECK_STEP_BUDGET && limit == StepCounter.NO_LIMIT) {
                    ir.jump(edges.get(0));
                } else if (instruction.op() == Op.CHECK_STEP_BUDGET) {
                    Value most = Constant.of(limit - instruction.numbers().get(0));
                    ir.branch(Condition.LE, ir.load(low, Constant.ZERO), most, edges.get(0), edges.get(1));
                } else if (instruction.op() == Op.STOP && instruction.reason() == Reason.STEP_LIMIT) {
                    ir.stop(module.limit().reason());
                } else {
                    return instruction.op() == Op.STEP;
                }
                return true;
            });
        }
        return true;
    }

    private static Function count(IrModule module, Region low, @Nullable Region high) {
        Function function = module.addFunction("count_steps", 1, false);
        Builder ir = new Builder(function);
        Value sum = ir.add(function.parameters().get(0), ir.load(low, Constant.ZERO));
        ir.store(low, Constant.ZERO, sum);
        if (high != null) {
            ir.when(Condition.GE, sum, BILLION, () -> {
                ir.store(low, Constant.ZERO, ir.sub(sum, BILLION));
                ir.store(high, Constant.ZERO, ir.add(ir.load(high, Constant.ZERO), 1));
            });
        }
        ir.ret();
        ir.finish();
        return function;
    }

    private static Function print(IrModule module, Region low, Region high) {
        Function function = module.addFunction("print_steps", 0, false);
        Builder ir = new Builder(function);
        Value rest = ir.load(low, Constant.ZERO);
        Value billions = ir.load(high, Constant.ZERO);
        ir.when(Condition.NE, billions, Constant.ZERO, () -> {
            ir.emit(Op.PUTI, billions);
            Block padded = new Block();
            Builder.Variable place = ir.variable(BILLION);
            Block loop = ir.enter(new Block());
            ir.set(place, ir.emit(Op.DIV, ir.get(place), Constant.of(10)));
            ir.jumpIf(Condition.GE, rest, ir.get(place), padded);
            ir.jumpIf(Condition.EQ, ir.get(place), Constant.ONE, padded);
            ir.emit(Op.PUTC, Constant.of('0'));
            ir.jump(loop);
            ir.at(padded);
        });
        ir.emit(Op.PUTI, rest);
        ir.ret();
        ir.finish();
        return function;
    }
}
