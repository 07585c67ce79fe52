package workbench.ir.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;

/**
 * Turns the printing of a string literal, or of a constant number, into one {@code putc} for each character. On a simple machine that is three
 * times as fast as a loop, and takes up to twice the words.
 *
 * @param longest the most characters of a string that is always written out
 * @param allowance how many characters of longer strings are written out in all. Those in loops and functions come
 *     first, then the shorter. The last may be written out only in part
 */
public record LiteralPrinting(int longest, int allowance) implements Pass {
    /** A longer string is never written out. */
    private static final int LONGEST_EVER = 200;

    private record Print(Instruction instruction, int[] text, int loopDepth) {
        int length() {
            return text.length;
        }
    }

    @Override
    public boolean run(IrModule module) {
        Map<Instruction, Integer> chosen = new HashMap<>();
        int left = allowance;
        for (Print print : prints(module)) {
            int characters = print.length() <= longest ? print.length() : Math.min(print.length(), left);
            left -= print.length() <= longest ? 0 : characters;
            if (characters > 0 || print.length() == 0) {
                chosen.put(print.instruction, characters);
            }
        }
        for (Function function : module.functions()) {
            Builder.rewrite(function, (print, ir) -> {
                Integer characters = chosen.get(print);
                if (characters != null) {
                    writeOut(print, characters, module, ir);
                }
                return characters != null;
            });
        }
        return !chosen.isEmpty();
    }

    /** The prints of literals, those that gain the most for their words first. */
    private static List<Print> prints(IrModule module) {
        List<Print> prints = new ArrayList<>();
        for (Function function : module.functions()) {
            int[] loopDepths = Graph.ofBlocks(function).loopDepths();
            for (Block block : function.blocks()) {
                for (Instruction print : block.body()) {
                    int[] text = literal(print);
                    if (text != null) {
                        prints.add(
                                new Print(print, text, loopDepths[block.id()] + (function == module.entry() ? 0 : 1)));
                    }
                }
            }
        }
        prints.sort(Comparator.comparingInt((Print print) -> -print.loopDepth).thenComparingInt(Print::length));
        return prints;
    }

    /** The characters that an instruction prints, or null if they are not known or are too many. */
    private static int @Nullable [] literal(Instruction print) {
        if (print.op() == Op.PUTI && print.operand(0) instanceof Constant number) {
            return Long.toString(number.number()).chars().toArray();
        }
        if (print.op() != Op.PUTS
                || !(print.operand(0) instanceof Address start)
                || start.object().kind() != Region.Kind.TEXT
                || !start.isInside()) {
            return null;
        }
        int[] text = IntStream.range(start.offset(), start.offset() + LONGEST_EVER + 1)
                .map(start.object()::initial)
                .takeWhile(character -> character != 0)
                .toArray();
        return text.length <= LONGEST_EVER && start.plus(text.length).isInside() ? text : null;
    }

    private static void writeOut(Instruction print, int characters, IrModule module, Builder ir) {
        int[] text = requireNonNull(literal(print));
        for (int i = 0; i < characters; i++) {
            ir.emit(Op.PUTC, Constant.of(text[i]));
        }
        if (characters < text.length) {
            int[] rest = Arrays.copyOfRange(text, characters, text.length);
            ir.emit(Op.PUTS, new Address(module.addRegion("text", Region.Kind.TEXT, rest.length + 1, rest), 0));
        }
        print.replaceWith(Constant.of(text.length));
    }
}
