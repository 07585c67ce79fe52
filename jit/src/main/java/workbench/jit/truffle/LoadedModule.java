package workbench.jit.truffle;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.HashMap;
import java.util.Map;
import workbench.backend.code.Variables;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Type;
import workbench.runtime.compiled.Environment;

/** What the nodes of one module share. A function's tree is built when it is first called. */
final class LoadedModule {
    final Source source;
    final IrModule module;
    final Environment environment;
    final Heap heap;

    /** How many calls are under way. */
    int depth;

    private final WorkbenchLanguage language;
    private final Map<Function, CallTarget> targets = new HashMap<>();

    LoadedModule(WorkbenchLanguage language, Source source, IrModule module, Environment environment) {
        this.language = language;
        this.source = source;
        this.module = module;
        this.environment = environment;
        this.heap = new Heap(module);
    }

    /** The words that an instruction accesses, if it accesses any. */
    int[] memoryOf(Instruction instruction) {
        return environment.region(
                instruction.op().accessesRegion() ? instruction.region().name() : Environment.HEAP);
    }

    /** The slot after a function's variables. The entry's result is the code of the reason why it ended. */
    Operand resultSlot(Function function, Variables variables) {
        boolean isWide = function.resultType() == Type.I64 && function != module.entry();
        return new Operand(isWide ? Type.I64 : Type.I32, true, variables.count());
    }

    CallTarget target(Function function) {
        return targets.computeIfAbsent(
                function, key -> FunctionRoot.of(language, function, this).getCallTarget());
    }
}
