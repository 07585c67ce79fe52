package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;

/** The words of a segment that lowered code has taken for constants. A store into one must hand back. */
public final class TrustedWords {
    private final String name;
    private final int first;
    private final int end;

    /** A whole program's words, which never change. A fragment's are in its run's {@link CodeMap}. */
    private final @Nullable BitSet fixed;

    private final @Nullable CodeMap live;
    private @Nullable Region map;
    private boolean isConsulted;

    /** For a whole program: these words, kept in a region of this name. */
    public TrustedWords(String name, BitSet indexes) {
        this.name = name;
        this.first = Math.max(indexes.nextSetBit(0), 0);
        this.end = indexes.length();
        this.fixed = indexes;
        this.live = null;
    }

    TrustedWords(CodeMap live) {
        this.name = CodeMap.REGION;
        this.first = live.first();
        this.end = live.end();
        this.fixed = null;
        this.live = live;
    }

    /** No trusted word has a lower index. */
    public int first() {
        return first;
    }

    /** No trusted word has this index or a higher one. */
    public int end() {
        return end;
    }

    /** Whether a store at an index within the segment needs no test, since its word is known now and is not trusted. */
    public boolean allowsStore(Value index) {
        if (!(index instanceof Constant constant)) {
            isConsulted = true;
            return false;
        }
        if (live == null) {
            return !requireNonNull(fixed).get(constant.value());
        }
        live.markPatched(constant.value());
        return true;
    }

    /** Hands back if the word at an index from {@link #first} to {@link #end} is trusted. */
    public void deoptimizeIfTrusted(Value index, Translation code) {
        leaveIfTrusted(index, code, code::deoptimize);
    }

    private void leaveIfTrusted(Value index, Translation code, Consumer<Reason> leave) {
        isConsulted = true;
        StateFunction state = code.state();
        Value isTrusted;
        if (live != null) {
            isTrusted = state.ir()
                    .load(state.region(name, Region.Kind.STATE, live.trustCounts().length, new int[0]), index);
        } else if (requireNonNull(fixed).cardinality() == end - first) {
            isTrusted = Constant.ONE;
        } else {
            isTrusted = state.ir().load(fixedMap(state, fixed), state.ir().add(index, -first));
        }
        code.when(Condition.NE, isTrusted, Constant.ZERO, () -> leave.accept(Reason.REWRITES_CODE));
    }

    /** The same for any index within the segment. */
    public void guardStore(Value index, Translation code) {
        guardStore(index, code, code::deoptimize);
    }

    void guardStore(Value index, Translation code, Consumer<Reason> leave) {
        if (!allowsStore(index) && end > first) {
            code.when(
                    Condition.ULT,
                    code.state().ir().add(index, -first),
                    Constant.of(end - first),
                    () -> leaveIfTrusted(index, code, leave));
        }
    }

    /** The same for a store into several words, whose indexes rise by at most one. Most such stores need only one test. */
    void guardStore(List<Value> indexes, Translation code, Consumer<Reason> leave) {
        if (indexes.size() == 1 || indexes.get(0) instanceof Constant) {
            indexes.forEach(index -> guardStore(index, code, leave));
            return;
        }
        isConsulted = true;
        if (end <= first) {
            return;
        }
        Builder ir = code.state().ir();
        Value last = indexes.get(indexes.size() - 1);
        code.when(Condition.ULT, ir.add(last, -first), Constant.of(end - first + indexes.size() - 1), () -> {
            Builder.Variable index = ir.variable(indexes.get(0));
            Block again = ir.enter(new Block());
            guardStore(ir.get(index), code, leave);
            ir.set(index, ir.add(ir.get(index), 1));
            ir.jumpIf(Condition.LE, ir.get(index), last, again);
        });
    }

    /** Whether any store has needed a test. */
    boolean isConsulted() {
        return isConsulted;
    }

    private Region fixedMap(StateFunction state, BitSet indexes) {
        if (map == null) {
            int[] flags = new int[end - first];
            for (int index = first; index < end; index++) {
                flags[index - first] = indexes.get(index) ? 1 : 0;
            }
            map = state.region(name, Region.Kind.REGION, flags.length, flags);
        }
        return map;
    }
}
