package workbench.frontend.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Function;
import workbench.ir.Intrinsic;
import workbench.ir.IrModule;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Printer;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;

/** What the names in IR text stand for. A function's values and blocks may be used above their definitions. */
final class IrNames {
    private static final Map<String, Op> OPS =
            spelled(EnumSet.complementOf(EnumSet.of(Op.ROUND, Op.GET, Op.SET)), Op::text);
    private static final Map<String, Condition> CONDITIONS = spelled(List.of(Condition.values()), Condition::text);
    private static final Map<String, Reason> REASONS = spelled(List.of(Reason.values()), Printer::name);

    /** What stands in for a name that is not defined yet, and where it is used. */
    private record Awaited<T>(T standIn, List<Token> uses) {}

    private final Diagnostics diagnostics;
    private final Map<String, Function> functions;
    private final Map<String, Region> regions;

    /** Made when it is first needed, which in most modules is never. */
    private @Nullable Map<String, Intrinsic> intrinsics;

    private Map<String, Local> values = new HashMap<>();
    private Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Awaited<Local>> awaitedValues = new LinkedHashMap<>();
    private final Map<String, Awaited<Block>> awaitedBlocks = new LinkedHashMap<>();

    IrNames(IrModule module, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        functions = spelled(module.functions(), function -> "@" + function.name());
        regions = spelled(module.regions(), region -> "@" + region.name());
    }

    private static <T> Map<String, T> spelled(Collection<T> things, java.util.function.Function<T, String> spelling) {
        Map<String, T> named = new LinkedHashMap<>();
        things.forEach(thing -> named.put(spelling.apply(thing), thing));
        return named;
    }

    static int number(Token token, Diagnostics diagnostics) {
        return number(token, diagnostics, "");
    }

    static int number(Token token, Diagnostics diagnostics, String help) {
        long value = Literals.number(token.getText());
        if (!Literals.fitsWord(value)) {
            diagnostics.error(
                    "out-of-range", Span.of(token), Wording.quote(token.getText()) + " does not fit in 32 bits", help);
        }
        return (int) value;
    }

    static Reason reason(Token name, Diagnostics diagnostics) {
        return find(REASONS, name, "reason", diagnostics).orElse(Reason.RAISED);
    }

    Optional<Op> op(Token name) {
        return find(OPS, name, "operation", diagnostics);
    }

    Optional<Condition> condition(Token name) {
        return find(CONDITIONS, name, "condition", diagnostics);
    }

    Optional<Intrinsic> intrinsic(Token name) {
        if (intrinsics == null) {
            intrinsics = spelled(Intrinsic.all(), Intrinsic::text);
        }
        return find(intrinsics, name, "intrinsic", diagnostics);
    }

    Optional<Function> function(Token name) {
        return find(functions, name, "function", diagnostics);
    }

    /** {@code what} is the word for it in a message. */
    Optional<Region> region(Token name, String what) {
        return find(regions, name, what, diagnostics);
    }

    Value value(Token name) {
        Local known = values.get(name.getText());
        return known != null ? known : await(awaitedValues, name, () -> new Block().addParameter());
    }

    Block block(Token name) {
        Block known = blocks.get(name.getText());
        return known != null ? known : await(awaitedBlocks, name, Block::new);
    }

    void defineValue(TerminalNode name, Local value) {
        define(values, name, value);
        Awaited<Local> awaited = awaitedValues.remove(name.getText());
        if (awaited != null) {
            awaited.standIn.replaceWith(value);
        }
    }

    Block defineBlock(TerminalNode name) {
        Awaited<Block> awaited = awaitedBlocks.remove(name.getText());
        Block block = awaited == null ? new Block() : awaited.standIn;
        define(blocks, name, block);
        return block;
    }

    /** Reports the names that the function has used and not defined, and forgets its own. */
    void endFunction() {
        awaitedValues.values().forEach(awaited -> awaited.uses.forEach(use -> find(values, use, "value", diagnostics)));
        awaitedBlocks.values().forEach(awaited -> awaited.uses.forEach(use -> find(blocks, use, "block", diagnostics)));
        awaitedValues.clear();
        awaitedBlocks.clear();
        values = new HashMap<>();
        blocks = new HashMap<>();
    }

    private static <T> T await(Map<String, Awaited<T>> all, Token name, Supplier<T> standIn) {
        Awaited<T> awaited =
                all.computeIfAbsent(name.getText(), key -> new Awaited<>(standIn.get(), new ArrayList<>(1)));
        awaited.uses.add(name);
        return awaited.standIn;
    }

    private static <T> Optional<T> find(Map<String, T> known, Token name, String what, Diagnostics diagnostics) {
        T found = known.get(name.getText());
        if (found == null) {
            diagnostics.error(
                    "undefined-name",
                    Span.of(name),
                    "no " + what + " is named " + Wording.quote(name.getText()),
                    diagnostics.suggest(name.getText(), known.keySet(), ""));
        }
        return Optional.ofNullable(found);
    }

    private <T> void define(Map<String, T> known, TerminalNode name, T thing) {
        if (known.putIfAbsent(name.getText(), thing) != null) {
            diagnostics.error(
                    "duplicate-name",
                    Span.of(name.getSymbol()),
                    Wording.quote(name.getText()) + " is defined twice in this function",
                    "");
        }
    }
}
