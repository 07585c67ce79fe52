package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import workbench.backend.code.Variables;
import workbench.ir.Function;
import workbench.ir.Type;

/** One function. Its variables are the frame's slots, and one more slot holds its result. */
final class FunctionRoot extends RootNode {
    private final String name;
    private final Source source;
    private final int parameters;

    @CompilationFinal(dimensions = 1)
    private final Operand[] slots;

    @Child
    private StatementNode body;

    private FunctionRoot(
            WorkbenchLanguage language,
            String name,
            Source source,
            int parameters,
            Operand[] slots,
            StatementNode body) {
        super(language, frameOf(slots));
        this.name = name;
        this.source = source;
        this.parameters = parameters;
        this.slots = slots;
        this.body = body;
    }

    static FunctionRoot of(WorkbenchLanguage language, Function function, LoadedModule module) {
        Variables variables = new Variables(function, (value, user, trees) -> false);
        Operand[] slots = new Operand[variables.count() + 1];
        for (int slot = 0; slot < variables.count(); slot++) {
            slots[slot] = new Operand(variables.type(slot), true, slot);
        }
        slots[variables.count()] = module.resultSlot(function, variables);
        return new FunctionRoot(
                language,
                function.name(),
                module.source,
                function.parameters().size(),
                slots,
                new ControlFlowNode(function, variables, module));
    }

    static FunctionRoot loneMark(WorkbenchLanguage language, Source source, int line) {
        Operand[] result = {new Operand(Type.I32, true, 0)};
        return new FunctionRoot(language, "interpreter", source, 0, result, new MarkNode(source, line));
    }

    private static FrameDescriptor frameOf(Operand[] slots) {
        FrameDescriptor.Builder frame = FrameDescriptor.newBuilder();
        for (Operand slot : slots) {
            frame.addSlots(1, slot.type() == Type.I32 ? FrameSlotKind.Int : FrameSlotKind.Long);
        }
        return frame.build();
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (int slot = 0; slot < slots.length; slot++) {
            if (slot < parameters) {
                slots[slot].writeBoxed(frame, frame.getArguments()[slot]);
            } else {
                slots[slot].write(frame, 0);
            }
        }
        body.execute(frame);
        return slots[slots.length - 1].readBoxed(frame);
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
