package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An instrument that counts how often each line runs. It knows only statement tags, and nothing of any language. */
public final class LineProfiler extends TruffleInstrument {
    static final String ID = "workbench-lines";

    private final List<Counter> counters = new ArrayList<>();

    private record Line(RootNode function, int number) {}

    private static final class Counter extends ExecutionEventNode {
        final Line line;
        long count;

        Counter(Line line) {
            this.line = line;
        }

        @Override
        protected void onEnter(VirtualFrame frame) {
            count++;
        }
    }

    @Override
    protected void onCreate(Env env) {
        env.registerService(this);
        env.getInstrumenter()
                .attachExecutionEventFactory(
                        SourceSectionFilter.newBuilder()
                                .tagIs(StandardTags.StatementTag.class)
                                .build(),
                        event -> {
                            Counter counter = new Counter(new Line(
                                    event.getInstrumentedNode().getRootNode(),
                                    event.getInstrumentedSourceSection().getStartLine()));
                            counters.add(counter);
                            return counter;
                        });
    }

    /** A line with several statements counts as its busiest. One that was compiled more than once adds its copies up. */
    Map<Integer, Long> counts() {
        Map<Line, Long> busiest = new HashMap<>();
        counters.forEach(counter -> busiest.merge(counter.line, counter.count, Math::max));
        Map<Integer, Long> counts = new TreeMap<>();
        busiest.forEach((line, count) -> counts.merge(line.number, count, Long::sum));
        return counts;
    }

    /** Registers the instrument. */
    @Registration(id = ID, name = "Line counts", services = LineProfiler.class)
    public static final class Provider extends TruffleInstrumentProvider {
        @Override
        protected String getInstrumentClassName() {
            return LineProfiler.class.getName();
        }

        @Override
        protected Object create() {
            return new LineProfiler();
        }

        @Override
        protected Collection<String> getServicesClassNames() {
            return List.of(LineProfiler.class.getName());
        }
    }
}
