package workbench.tools.lc.mutate;

import static workbench.tools.lc.mutate.CacheBug.BLOCKS_START_AT_FOURS;
import static workbench.tools.lc.mutate.CacheBug.DECODES_FROM_MEMORY;
import static workbench.tools.lc.mutate.CacheBug.EVERY_WRITE_COUNTS_DIRTY;
import static workbench.tools.lc.mutate.CacheBug.LEAVING_LINE_SHOWS_INCOMING;
import static workbench.tools.lc.mutate.CacheBug.LW_SHOWS_LATER_ADDRESS;
import static workbench.tools.lc.mutate.CacheBug.MINUS_ONE_MISSES;
import static workbench.tools.lc.mutate.CacheBug.NO_HIT_REFRESHED;
import static workbench.tools.lc.mutate.CacheBug.NO_LINE_FOR_CLEAN;
import static workbench.tools.lc.mutate.CacheBug.READ_HIT_NOT_REFRESHED;
import static workbench.tools.lc.mutate.CacheBug.STATE_ENDS_AT_LAST_STORE;
import static workbench.tools.lc.mutate.CacheBug.WRITEBACK_OF_FIRST_WORD;
import static workbench.tools.lc.mutate.CacheBug.WRITEBACK_TO_INCOMING;
import static workbench.tools.lc.mutate.CacheBug.WRITES_BACK_AT_HALT;
import static workbench.tools.lc.mutate.CacheBug.WRITES_THROUGH;
import static workbench.tools.lc.mutate.CacheBug.WRITE_HIT_LOST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.CacheTrace;

/** A simulator with a cache as a student might write it, with at most one bug. Its blocks hold words of their own. */
final class FlawedCache {
    private static final class Crash extends RuntimeException {}

    private static final class Block {
        final int number;
        final int[] words;
        boolean isDirty;

        Block(int number, int[] words) {
            this.number = number;
            this.words = words;
        }
    }

    private final Lc3101Image image;
    private final CacheShape shape;
    private final @Nullable CacheBug bug;
    private final int[] memory;
    private final int[] registers = new int[Lc3101Machine.GENERAL_REGISTERS];

    /** The least recently used comes first. */
    private final List<Block> blocks = new ArrayList<>();

    private final List<String> lines = new ArrayList<>();
    private int pc;
    private int shown;
    private int wordsMoved;
    private int surplusDirty;

    private FlawedCache(Lc3101Image image, CacheShape shape, @Nullable CacheBug bug) {
        this.image = image;
        this.shape = shape;
        this.bug = bug;
        this.memory = image.loaded();
        this.shown = image.size();
    }

    /** The right trace's lines that say what was moved, its final words and registers, and its count of dirty blocks. */
    static List<String> rightLines(Lc3101Image image, CacheShape shape) {
        List<String> lines = new ArrayList<>();
        new CacheTrace(
                        image,
                        shape,
                        Edition.OF_2023,
                        Console.unseen(""),
                        new StepCounter(StepCounter.NO_LIMIT),
                        line -> lines.add(line.strip()))
                .run();
        lines.removeIf(line -> !line.matches("(\\$\\$\\$|pc|mem\\[|reg\\[|\\d+ dirty) .*"));
        return lines;
    }

    /** The same of this simulator. It is stopped once it has more than some. */
    static List<String> lines(Lc3101Image image, CacheShape shape, @Nullable CacheBug bug, int most) {
        FlawedCache flawed = new FlawedCache(image, shape, bug);
        try {
            while (flawed.step()) {
                if (flawed.lines.size() > most) {
                    return flawed.lines;
                }
            }
            flawed.finish();
        } catch (Crash crash) {
            flawed.lines.add("crash");
        }
        return flawed.lines;
    }

    private boolean step() {
        int fetched = read(pc);
        int word = bug == DECODES_FROM_MEMORY ? memory[pc] : fetched;
        int a = Lc3101Word.a(word);
        int b = Lc3101Word.b(word);
        int offset = Lc3101Word.offset(word);
        int destination = Lc3101Word.destination(word);
        Lc3101Op op = image.dialect().op(word);
        pc++;
        switch (op) {
            case ADD -> registers[destination] = registers[a] + registers[b];
            case NAND -> registers[destination] = ~(registers[a] & registers[b]);
            case NOR -> registers[destination] = ~(registers[a] | registers[b]);
            case CMOV -> registers[destination] = registers[registers[b] == 0 ? destination : a];
            case BEQ -> pc += registers[a] == registers[b] ? offset : 0;
            case SW -> write(registers[a] + offset, registers[b]);
            case LW -> {
                registers[b] = read(registers[a] + offset);
                if (bug == LW_SHOWS_LATER_ADDRESS) {
                    lines.remove(lines.size() - 1);
                    log(registers[a] + offset, 1, "cache to the processor");
                }
            }
            case JALR -> {
                registers[b] = pc;
                pc = registers[a];
            }
            case HALT, NOOP -> {}
        }
        return op != Lc3101Op.HALT;
    }

    private int read(int address) {
        Block block = find(address);
        if (block == null || (bug == MINUS_ONE_MISSES && block.words[address % shape.block()] == -1)) {
            blocks.remove(block);
            block = bring(address);
        } else if (bug != READ_HIT_NOT_REFRESHED) {
            refresh(block);
        }
        log(address, 1, "cache to the processor");
        return block.words[address % shape.block()];
    }

    private void write(int address, int value) {
        Block found = find(address);
        if (found != null && bug == WRITE_HIT_LOST) {
            read(address);
            return;
        }
        Block block = found == null ? bring(address) : found;
        refresh(block);
        log(address, 1, "processor to the cache");
        surplusDirty += bug == EVERY_WRITE_COUNTS_DIRTY && block.isDirty ? 1 : 0;
        block.words[address % shape.block()] = value;
        block.isDirty = true;
        if (bug == WRITES_THROUGH) {
            memory[address] = value;
            wordsMoved++;
        }
        shown = bug == STATE_ENDS_AT_LAST_STORE ? Math.max(shown, address + 1) : shown;
    }

    private @Nullable Block find(int address) {
        if (address < 0 || address >= memory.length) {
            throw new Crash();
        }
        return blocks.stream()
                .filter(block -> block.number == address / shape.block())
                .findFirst()
                .orElse(null);
    }

    private void refresh(Block block) {
        if (bug != NO_HIT_REFRESHED) {
            blocks.remove(block);
            blocks.add(block);
        }
    }

    private Block bring(int address) {
        int number = address / shape.block();
        int first = number * shape.block();
        List<Block> set = blocks.stream()
                .filter(block -> block.number % shape.sets() == number % shape.sets())
                .toList();
        if (set.size() == shape.ways()) {
            blocks.remove(set.get(0));
            evict(set.get(0), first);
        }
        log(bug == BLOCKS_START_AT_FOURS ? address - address % 4 : first, shape.block(), "memory to the cache");
        wordsMoved += shape.block();
        blocks.add(new Block(number, Arrays.copyOfRange(memory, first, first + shape.block())));
        return blocks.get(blocks.size() - 1);
    }

    private void evict(Block block, int incoming) {
        int own = block.number * shape.block();
        if (!block.isDirty) {
            if (bug != NO_LINE_FOR_CLEAN) {
                log(own, shape.block(), "cache to nowhere");
            }
            return;
        }
        log(bug == LEAVING_LINE_SHOWS_INCOMING ? incoming : own, shape.block(), "cache to the memory");
        for (int i = 0; i < shape.block(); i++) {
            memory[(bug == WRITEBACK_TO_INCOMING ? incoming : own) + i] =
                    block.words[bug == WRITEBACK_OF_FIRST_WORD ? 0 : i];
        }
        wordsMoved += shape.block();
        shown = bug == STATE_ENDS_AT_LAST_STORE ? shown : Math.max(shown, own + shape.block());
    }

    private void log(int first, int count, String way) {
        lines.add("$$$ transferring word [" + first + "-" + (first + count - 1) + "] from the " + way);
    }

    private void finish() {
        List<Block> dirty = blocks.stream().filter(block -> block.isDirty).toList();
        if (bug == WRITES_BACK_AT_HALT) {
            dirty.forEach(block -> evict(block, 0));
        }
        lines.add("pc " + pc);
        IntStream.range(0, shown).forEach(address -> lines.add("mem[ " + address + " ] " + memory[address]));
        IntStream.range(0, registers.length)
                .forEach(register -> lines.add("reg[ " + register + " ] " + registers[register]));
        lines.add("$$$ Main memory words accessed: " + wordsMoved);
        lines.add(dirty.size() + surplusDirty + " dirty cache blocks left");
    }
}
