package workbench.ide.playground.lc;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.cache.Access;
import workbench.runtime.lc3101.cache.Cache;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.MissClassifier;
import workbench.runtime.machine.Machine;
import workbench.tools.lc.explain.AccessWording;

/** The cache's sets, and the accesses of the last instruction. */
final class CacheView implements HardwareView {
    private static final int MOST_WORDS_SHOWN = 8;

    private record Classified(Access access, MissClassifier.@Nullable Miss miss) {}

    private final Lc3101Machine machine;
    private final CacheShape shape;
    private final Cache cache;
    private final List<Classified> latest = new ArrayList<>();

    CacheView(Lc3101Machine machine, CacheShape shape) {
        this.machine = machine;
        this.shape = shape;
        MissClassifier classifier = new MissClassifier(shape);
        this.cache =
                Cache.attach(shape, machine, access -> latest.add(new Classified(access, classifier.classify(access))));
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public void step() {
        latest.clear();
        machine.step();
    }

    @Override
    public int arrivingAt() {
        return machine.pc();
    }

    @Override
    public String counts() {
        return Wording.count(machine.counter().steps(), "step");
    }

    @Override
    public void write(boolean hasEnded, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("cache");
        json.writeNumberField("block", shape.block());
        json.writeNumberField("ways", shape.ways());
        json.writeNumberField("hits", cache.hits());
        json.writeNumberField("misses", cache.misses());
        json.writeNumberField("writebacks", cache.writebacks());
        json.writeArrayFieldStart("accesses");
        for (Classified classified : latest) {
            int address = classified.access.address();
            json.writeStartObject();
            json.writeStringField("kind", classified.access.kind().text());
            json.writeNumberField("address", address);
            json.writeNumberField("tag", shape.tagOf(address));
            json.writeNumberField("set", shape.setOf(address));
            json.writeNumberField("offset", address % shape.block());
            json.writeBooleanField("isHit", classified.access.isHit());
            json.writeStringField("result", AccessWording.result(classified.access, classified.miss, shape));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("sets");
        for (int index = 0; index < shape.sets(); index++) {
            json.writeStartArray();
            for (Cache.Line line : cache.set(index)) {
                line(line, json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void line(Cache.Line line, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("way", line.way());
        json.writeNumberField("tag", shape.tagOf(line.address()));
        json.writeStringField("addresses", shape.blockOf(line.address()));
        json.writeBooleanField("isDirty", line.isDirty());
        json.writeFieldName("words");
        json.writeArray(machine.memory().words(), line.address(), Math.min(shape.block(), MOST_WORDS_SHOWN));
        json.writeEndObject();
    }
}
