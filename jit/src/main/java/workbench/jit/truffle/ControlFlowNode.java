package workbench.jit.truffle;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import workbench.backend.code.Variables;
import workbench.ir.Function;

/**
 * Runs a function's blocks. Graal unrolls this loop once for each block and joins the copies up, which gives back the
 * function's own loops. It can also enter compiled code in the middle of one.
 */
final class ControlFlowNode extends StatementNode implements BytecodeOSRNode {
    @Children
    private final BlockNode[] blocks;

    private final Operand resultSlot;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    ControlFlowNode(Function function, Variables variables, LoadedModule module) {
        blocks = function.blocks().stream()
                .map(block -> new BlockNode(block, function, variables, module))
                .toArray(BlockNode[]::new);
        resultSlot = module.resultSlot(function, variables);
    }

    @Override
    void execute(VirtualFrame frame) {
        resultSlot.write(frame, runFrom(frame, 0));
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    private long runFrom(VirtualFrame frame, int start) {
        int current = start;
        nextBlock:
        while (true) {
            BlockNode block = blocks[current];
            int chosen = block.execute(frame);
            // The next block must be a constant to Graal, so each way is tried in turn rather than indexed.
            for (int i = CompilerDirectives.inInterpreter() ? Math.max(chosen, 0) : 0; i < block.ways.length; i++) {
                if (i == chosen) {
                    BlockNode.Way way = block.ways[i];
                    way.take(frame);
                    if (way.target <= current) {
                        TruffleSafepoint.poll(this);
                        if (CompilerDirectives.inInterpreter()
                                && BytecodeOSRNode.pollOSRBackEdge(this, 1)
                                && BytecodeOSRNode.tryOSR(this, way.target, null, null, frame) instanceof Long result) {
                            return result;
                        }
                    }
                    current = way.target;
                    continue nextBlock;
                }
            }
            return resultSlot.read(frame);
        }
    }

    @Override
    public Object executeOSR(VirtualFrame frame, int target, @Nullable Object state) {
        return runFrom(frame, target);
    }

    @Override
    public @Nullable Object getOSRMetadata() {
        return osrMetadata;
    }

    @Override
    public void setOSRMetadata(Object metadata) {
        osrMetadata = metadata;
    }
}
