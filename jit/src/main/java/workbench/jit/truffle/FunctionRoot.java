package workbench.jit.truffle;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import workbench.backend.code.Variables;
import workbench.ir.Function;

/** One function. Its variables are the frame's slots, and one more slot holds its result. */
final class FunctionRoot extends RootNode {
    private final String name;
    private final Source source;
    private final int parameters;
    private final int slots;

    @Child
    private StatementNode body;

    private FunctionRoot(
            WorkbenchLanguage language, String name, Source source, int parameters, int slots, StatementNode body) {
        super(language, frameOf(slots));
        this.name = name;
        this.source = source;
        this.parameters = parameters;
        this.slots = slots;
        this.body = body;
    }

    static FunctionRoot of(WorkbenchLanguage language, Function function, LoadedModule module) {
        Variables variables = new Variables(function, (value, user, trees) -> false);
        return new FunctionRoot(
                language,
                function.name(),
                module.source,
                function.parameters().size(),
                variables.count() + 1,
                new ControlFlowNode(function, variables, module));
    }

    static FunctionRoot loneMark(WorkbenchLanguage language, Source source, int line) {
        return new FunctionRoot(language, "interpreter", source, 0, 1, new MarkNode(source, line));
    }

    private static FrameDescriptor frameOf(int slots) {
        FrameDescriptor.Builder frame = FrameDescriptor.newBuilder();
        frame.addSlots(slots, FrameSlotKind.Int);
        return frame.build();
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (int slot = 0; slot < slots; slot++) {
            frame.setInt(slot, slot < parameters ? (Integer) frame.getArguments()[slot] : 0);
        }
        body.execute(frame);
        return frame.getInt(slots - 1);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public SourceSection getSourceSection() {
        return source.createSection(0, source.getLength());
    }
}
