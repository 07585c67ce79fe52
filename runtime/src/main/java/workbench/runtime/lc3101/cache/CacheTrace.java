package workbench.runtime.lc3101.cache;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Trace;

/** The course's trace of the cache: a line for each transfer, and in the newer editions the final state. */
public final class CacheTrace extends Trace {
    /** Takes the lines, without their newlines. */
    public interface Lines {
        /** A line of the final state, or the count of words that main memory has moved. */
        void plain(String text);

        default void transfer(Access access, String text) {
            plain(text);
        }

        /** A line that no course compares. */
        default void remark(String text) {
            plain(text);
        }

        /** The same, for one that has figures. */
        default void statistics(String text) {
            remark(text);
        }
    }

    private final Lc3101Machine machine;
    private final int words;
    private final CacheShape shape;
    private final Edition edition;
    private final Lines lines;
    private @Nullable Cache cache;

    public CacheTrace(
            Lc3101Image image, CacheShape shape, Edition edition, Console console, StepCounter counter, Lines lines) {
        this.machine = image.boot(console, counter, false);
        this.words = image.size();
        this.shape = shape;
        this.edition = edition;
        this.lines = lines;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    /** The cache is attached only now, so that main memory has the words that a user has set. */
    @Override
    protected void begin() {
        cache = Cache.attach(shape, machine, this::show);
        if (edition != Edition.CLASSIC) {
            lines.remark("Simulating a cache with " + shape.blocks() + " total lines; each line has " + shape.block()
                    + " words");
            lines.remark(
                    "Each set in the cache contains " + shape.ways() + " lines; there are " + shape.sets() + " sets");
        }
    }

    @Override
    protected void step() {
        machine.step();
    }

    private void show(Access access) {
        Cache.Line evicted = access.evicted();
        if (evicted != null) {
            transfer(
                    access,
                    shape.blockOf(evicted.address()),
                    "cache to " + (evicted.isDirty() ? "the memory" : "nowhere"));
        }
        if (!access.isHit()) {
            transfer(access, shape.blockOf(access.address()), "memory to the cache");
        }
        transfer(
                access,
                "[" + access.address() + "-" + access.address() + "]",
                access.kind() == Access.Kind.STORE ? "processor to the cache" : "cache to the processor");
    }

    private void transfer(Access access, String addresses, String way) {
        lines.transfer(
                access,
                (edition == Edition.CLASSIC ? "@@@" : "$$$") + " transferring word " + addresses + " from the " + way);
    }

    @Override
    protected void end(Stop stop) {
        if (stop.reason() != Reason.HALT || edition == Edition.CLASSIC || cache == null) {
            return;
        }
        lines.remark("machine halted");
        lines.remark("total of " + machine.counter().steps() + " instructions executed");
        lines.remark("final state of machine:");
        lines.remark("");
        List.of("@@@", "state:", "\tpc " + machine.pc(), "\tmemory:").forEach(lines::plain);
        for (int address = 0; address < Math.max(words, cache.writtenEnd()); address++) {
            lines.plain("\t\tmem[ " + address + " ] " + edition.word(cache.inMainMemory(address)));
        }
        lines.plain("\tregisters:");
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            lines.plain("\t\treg[ " + register + " ] " + machine.registers()[register]);
        }
        lines.plain("end state");
        lines.plain("$$$ Main memory words accessed: " + (cache.misses() + cache.writebacks()) * shape.block());
        lines.remark("End of run statistics:");
        lines.statistics("hits " + cache.hits() + ", misses " + cache.misses() + ", writebacks " + cache.writebacks());
        lines.statistics(cache.dirtyBlocks() + " dirty cache blocks left");
    }
}
