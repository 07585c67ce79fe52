package workbench.tools.lc.explain;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Output;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.cache.Access;
import workbench.runtime.lc3101.cache.Cache;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.MissClassifier;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;

/** A row for each access through the cache, and then the hit rate and the lines that miss most. */
public final class CacheTable extends Explanation {
    private static final int WORST_LINES = 5;

    private final Lc3101Machine machine;
    private final Symbols symbols;
    private final Source source;
    private final CacheShape shape;
    private final Output out;
    private final MissClassifier classifier;
    private final Map<MissClassifier.Miss, Long> misses = new EnumMap<>(MissClassifier.Miss.class);
    private final Map<Integer, Long> missesByLine = new TreeMap<>();
    private @Nullable Cache cache;

    public CacheTable(Lc3101Machine machine, Symbols symbols, Source source, CacheShape shape, Output out) {
        this.machine = machine;
        this.symbols = symbols;
        this.source = source;
        this.shape = shape;
        this.out = out;
        this.classifier = new MissClassifier(shape);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        cache = Cache.attach(shape, machine, this::show);
        out.print(Wording.count(shape.sets(), "set") + " of " + Wording.count(shape.ways(), "block") + " of "
                + Wording.count(shape.block(), "word")
                + ": from its lowest bit, an address has "
                + Wording.count(Integer.numberOfTrailingZeros(shape.block()), "bit") + " of offset, "
                + Integer.numberOfTrailingZeros(shape.sets()) + " of set, and then the tag\n\n");
        row("step", "instruction", "access", "address", "tag", "set", "offset", "result");
    }

    @Override
    protected void step() {
        machine.step();
    }

    private void show(Access access) {
        MissClassifier.Miss miss = classifier.classify(access);
        if (miss != null) {
            misses.merge(miss, 1L, Long::sum);
            missesByLine.merge(symbols.line(machine.pc()), 1L, Long::sum);
        }
        boolean isFetch = access.kind() == Access.Kind.FETCH;
        int address = access.address();
        row(
                isFetch ? machine.counter().steps() + 1 : "",
                isFetch ? machine.instruction(address) : "",
                access.kind().text(),
                address,
                shape.tagOf(address),
                shape.setOf(address),
                address % shape.block(),
                AccessWording.result(access, miss, shape));
    }

    private void row(
            Object step,
            String instruction,
            String kind,
            Object address,
            Object tag,
            Object set,
            Object offset,
            String result) {
        out.print(column(step, 6) + column(instruction, 14) + column(kind, 6) + column(address, 7) + column(tag, 5)
                + column(set, 3) + column(offset, 6) + result + "\n");
    }

    @Override
    protected void end(Stop stop) {
        Cache ended = requireNonNull(cache);
        String kinds = Arrays.stream(MissClassifier.Miss.values())
                .map(kind -> misses.getOrDefault(kind, 0L) + " " + kind.text())
                .collect(Collectors.joining(", "));
        out.print("\naccesses " + accesses() + ", hits " + ended.hits() + ", misses " + ended.misses() + " (" + kinds
                + "), writebacks " + ended.writebacks() + "\n");
        out.print(String.format(Locale.ROOT, "hit rate %.1f%%\n", 100 * ratio(ended.hits(), accesses())));
        out.print(
                worstLines().isEmpty()
                        ? ""
                        : "\nthe lines that miss most, with their fetches:\n" + column("misses", 6) + "line\n");
        for (Map.Entry<Integer, Long> line : worstLines()) {
            out.print(column(line.getValue(), 6)
                    + Wording.harmless(column(source.place(line.getKey()), 4)
                            + source.lineText(line.getKey()).strip()) + "\n");
        }
    }

    private long accesses() {
        return requireNonNull(cache).hits() + cache.misses();
    }

    private List<Map.Entry<Integer, Long>> worstLines() {
        return missesByLine.entrySet().stream()
                .filter(line -> line.getKey() > 0)
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .limit(WORST_LINES)
                .toList();
    }

    @Override
    public void writeFigures(JsonGenerator json) throws IOException {
        Cache ended = requireNonNull(cache);
        json.writeNumberField("instructions", machine.counter().steps());
        json.writeNumberField("accesses", accesses());
        json.writeNumberField("hits", ended.hits());
        json.writeNumberField("misses", ended.misses());
        for (MissClassifier.Miss kind : MissClassifier.Miss.values()) {
            json.writeNumberField(kind.text(), misses.getOrDefault(kind, 0L));
        }
        json.writeNumberField("writebacks", ended.writebacks());
        json.writeNumberField("dirtyBlocks", ended.dirtyBlocks());
        json.writeNumberField("hitRate", ratio(ended.hits(), accesses()));
        json.writeArrayFieldStart("worstLines");
        for (Map.Entry<Integer, Long> line : worstLines()) {
            json.writeStartObject();
            json.writeStringField("file", source.fileAt(line.getKey()));
            json.writeNumberField("line", source.lineInFile(line.getKey()));
            json.writeNumberField("misses", line.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
