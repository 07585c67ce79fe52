package workbench.ir.lower;

import java.util.ArrayList;
import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.ir.pass.Pass;

/**
 * Passes the arguments beyond a target's limit through memory. The callee takes them out before it does anything else,
 * so recursion cannot disturb them.
 *
 * @param mostWords an argument is spilled if those before it take this many words
 */
public record ArgumentSpilling(int mostWords) implements Pass {
    /** A value that is passed through memory, and how many words the values before it take. */
    public record Spilled<V extends Value>(V value, int offset) {}

    /** Removes the values that start at or after a word from a list, and returns them with the last first. */
    public static <V extends Value> List<Spilled<V>> takeFrom(int word, List<V> values) {
        List<Spilled<V>> taken = new ArrayList<>();
        int offset = Type.wordsOf(values);
        for (int last = values.size() - 1; last >= 0; last--) {
            offset -= values.get(last).type().words();
            if (offset < word) {
                break;
            }
            taken.add(new Spilled<>(values.remove(last), offset));
        }
        return taken;
    }

    /** Replaces the parameters that start at or after a word by loads from a region, whose index 0 is at {@code origin}. */
    public static void loadParameters(Block block, int word, Region region, int origin) {
        List<Instruction> loads = new ArrayList<>();
        for (Spilled<Parameter> parameter : takeFrom(word, block.parameters())) {
            Value index = Constant.of(parameter.offset - origin);
            Instruction load = new Instruction(Op.load(parameter.value.type()), List.of(index), 0).with(region);
            parameter.value.replaceWith(load);
            loads.add(load);
        }
        block.body().addAll(0, loads);
    }

    @Override
    public boolean run(IrModule module) {
        int most = 0;
        for (Function function : module.functions()) {
            most = Math.max(most, Type.wordsOf(function.parameters()));
        }
        if (most <= mostWords) {
            return false;
        }
        Region region = module.addRegion("arguments", Region.Kind.REGION, most - mostWords);
        for (Function function : module.functions()) {
            loadParameters(function.entry(), mostWords, region, mostWords);
            function.tidy();
            Builder.rewrite(function, (call, ir) -> {
                List<Spilled<Value>> spilled = call.op() == Op.CALL ? takeFrom(mostWords, call.operands()) : List.of();
                if (spilled.isEmpty()) {
                    return false;
                }
                for (Spilled<Value> argument : spilled) {
                    ir.store(region, Constant.of(argument.offset - mostWords), argument.value);
                }
                ir.append(call);
                return true;
            });
        }
        return true;
    }
}
