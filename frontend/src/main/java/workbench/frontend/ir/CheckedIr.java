package workbench.frontend.ir;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import workbench.frontend.LanguageLookup;
import workbench.frontend.StructuredProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.Interpreter;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.compiled.Environment;

/** IR text without errors. Passes change a module, so each use gets its own: the one that was checked, or else a new reading. */
final class CheckedIr implements StructuredProgram {
    private static final int BYTES_FOR_AN_INSTRUCTION = 700;

    private final Source source;
    private final LanguageLookup languages;
    private final Limit limit;
    private final long instructions;
    private final AtomicReference<@Nullable IrModule> unused;

    CheckedIr(Source source, LanguageLookup languages, IrModule module) {
        this.languages = languages;
        this.source = source;
        this.limit = module.limit();
        this.instructions =
                module.functions().stream().mapToLong(Function::localCount).sum();
        this.unused = new AtomicReference<>(module);
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public Limit limit() {
        return limit;
    }

    @Override
    public long bytesInIr() {
        return instructions * BYTES_FOR_AN_INSTRUCTION;
    }

    @Override
    public IrModule lower(boolean marks) {

        IrModule module = module();
        for (Function function : marks ? module.functions() : List.<Function>of()) {
            Builder.rewrite(function, (instruction, ir) -> {
                ir.emit(Op.MARK);
                ir.append(instruction);
                return true;
            });
        }
        return module;
    }

    @Override
    public Stop runReference(Console console, StepCounter counter) {
        IrModule module = module();
        new CallAndLoopCounting().run(module);
        Environment environment = new Environment(new Heap(module).allocate(Map.of()), console, counter);
        return Deoptimizer.finish(new Interpreter(module, environment), environment, module.deoptimizer());
    }

    private IrModule module() {
        IrModule checked = unused.getAndSet(null);
        return checked != null ? checked : new IrReader(new Diagnostics(source), languages, false).read();
    }
}
