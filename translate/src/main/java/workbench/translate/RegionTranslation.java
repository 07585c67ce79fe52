package workbench.translate;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/**
 * Lowers a hot region of a running program. It leaves every fault and every halt to the interpreter, which has the exact
 * state and message. At the head of a loop it asks for enough steps to run all of its instructions, and if it cannot
 * have them, the interpreter takes the last few steps before the limit.
 */
public final class RegionTranslation extends Translation {
    private final RegionFunction state;
    private final @Nullable Segment codeSegment;

    RegionTranslation(InstructionTranslator translator, CompilationRegion region, RegionFunction state) {
        super(translator, region, state, /* testsEveryEffect= */ state.hasMarks());
        this.state = state;
        this.codeSegment = translator.codeSegment();
    }

    /** The steps up to the next loop's head have been granted already. */
    @Override
    public void beforeEffect() {}

    @Override
    void checkNoStepWasOverLimit() {}

    @Override
    void beforeReading(int instruction) {
        state.setPc(Constant.of(instruction));
        state.sync();
    }

    @Override
    public void requireCharacter(Value value) {
        faultIf(Condition.UGT, value, Constant.of(Character.MAX_CODE_POINT), Reason.BAD_CHARACTER);
        faultIf(
                Condition.ULE,
                state.ir().add(value, -Character.MIN_SURROGATE),
                Constant.of(Character.MAX_SURROGATE - Character.MIN_SURROGATE),
                Reason.BAD_CHARACTER);
    }

    @Override
    public void fault(Reason reason) {
        deoptimize();
    }

    @Override
    public void halt(int steps, Block ending) {
        deoptimize();
    }

    @Override
    void atStepLimit(Value pc) {
        state.deoptimize(pc, Reason.STEP_LIMIT);
    }

    @Override
    boolean isPatched(int instruction) {
        if (codeSegment == null) {
            return false;
        }
        AddressRange range = codeSegment.range();
        for (int at = instruction; at != next(instruction) && range.contains(at); at += range.stride()) {
            if (state.fragment.codeMap.isPatched(range.indexOf(at))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int changedBits(int wordAddress) {
        return state.fragment.codeMap.changedBits(codeSegment().range().indexOf(wordAddress));
    }

    /** The words of the code's segment that no store may change. */
    public TrustedWords trustedWords() {
        return state.fragment.trustedWords;
    }

    @Override
    Map<String, TrustedWords> trustedWords(Memory memory, CompilationRegion lowered) {
        return Map.of(codeSegment().name(), trustedWords());
    }
}
