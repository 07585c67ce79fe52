package workbench.translate;

import java.util.HashMap;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/**
 * Lowers a whole program, which raises its own faults and prints its own report. No interpreter takes the last steps
 * before the limit, so it also tests the limit before each effect that a user could see. It may run some steps beyond
 * the limit, but nothing shows that it did.
 */
final class ProgramTranslation extends Translation {
    private final Builder ir;

    ProgramTranslation(InstructionTranslator translator, CompilationRegion region, ProgramFunction state) {
        super(translator, region, state, /* testsEveryEffect= */ true);
        this.ir = state.ir();
    }

    @Override
    public void beforeEffect() {
        pay();
        ir.checkStepBudget(1, ir.stopping(Reason.STEP_LIMIT));
    }

    /** Nobody looks at the state of a whole program that has stopped. */
    @Override
    void beforeReading(int instruction) {}

    /** {@code putc} faults by itself. */
    @Override
    public void requireCharacter(Value value) {}

    @Override
    public void fault(Reason reason) {
        beforeEffect();
        ir.stop(reason);
    }

    @Override
    public void halt(int steps, Block ending) {
        beforeEffect();
        owe(steps);
        pay();
        ir.jump(ending);
    }

    @Override
    void checkNoStepWasOverLimit() {
        ir.checkStepBudget(0, ir.stopping(Reason.STEP_LIMIT));
    }

    @Override
    void atStepLimit(Value pc) {
        ir.stop(Reason.STEP_LIMIT);
    }

    /** The program has not run yet. */
    @Override
    boolean isPatched(int instruction) {
        return false;
    }

    @Override
    public int changedBits(int wordAddress) {
        return 0;
    }

    @Override
    Map<String, TrustedWords> trustedWords(Memory memory, CompilationRegion lowered) {
        Map<String, TrustedWords> trusted = new HashMap<>();
        for (Segment segment : memory.segments()) {
            AddressSet words = new AddressSet(segment.range());
            for (int instruction : lowered.addresses().toArray()) {
                for (int at = instruction;
                        at != next(instruction) && segment.range().contains(at);
                        at += memory.stride()) {
                    words.add(at);
                }
            }
            if (!words.isEmpty()) {
                trusted.put(segment.name(), new TrustedWords(segment.name() + ".is_code", words.indexes()));
            }
        }
        return trusted;
    }
}
