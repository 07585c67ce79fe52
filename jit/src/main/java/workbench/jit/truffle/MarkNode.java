package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;

/** The start of a statement of the source. It does nothing until an instrument wraps it. */
final class MarkNode extends StatementNode implements InstrumentableNode {
    private final Source source;
    private final int line;

    MarkNode(Source source, int line) {
        this.source = source;
        this.line = line;
    }

    @Override
    void execute(VirtualFrame frame) {}

    /** A machine can run words that no line has made. */
    @Override
    public boolean isInstrumentable() {
        return line > 0 && line <= source.getLineCount();
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.StatementTag.class;
    }

    @Override
    public SourceSection getSourceSection() {
        return isInstrumentable() ? source.createSection(line) : source.createUnavailableSection();
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new Wrapper(this, probe);
    }

    private static final class Wrapper extends StatementNode implements WrapperNode {
        @Child
        private MarkNode mark;

        @Child
        private ProbeNode probe;

        Wrapper(MarkNode mark, ProbeNode probe) {
            this.mark = mark;
            this.probe = probe;
        }

        @Override
        void execute(VirtualFrame frame) {
            probe.onEnter(frame);
            probe.onReturnValue(frame, null);
        }

        @Override
        public Node getDelegateNode() {
            return mark;
        }

        @Override
        public ProbeNode getProbeNode() {
            return probe;
        }
    }
}
