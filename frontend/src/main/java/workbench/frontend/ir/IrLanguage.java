package workbench.frontend.ir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.HeapRoom;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.StructuredProgram;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.Interpreter;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Printer;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.runtime.Console;
import workbench.runtime.Limit;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.HandBack;

/** IR text. Positions in a program read from it are its own lines, since that is the file that the user has. */
public final class IrLanguage implements Language {
    private record Text(Source source, Limit limit) implements StructuredProgram {
        @Override
        public long bytesInIr() {
            return bytesFor(source);
        }

        /** Passes change a module, so each use reads its own. */
        @Override
        public IrModule lower(boolean marks) {
            IrModule module = new IrReader(new Diagnostics(source), false).read();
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
            IrModule module = lower(false);
            new CallAndLoopCounting().run(module);
            Environment environment = new Environment(new Heap(module).allocate(Map.of()), console, counter);
            return HandBack.finish(new Interpreter(module, environment), environment, module.handBack());
        }
    }

    /** Reads a module with the positions that its text gives, as {@link Printer} wrote it. */
    public static IrModule parse(Diagnostics diagnostics) {
        return new IrReader(diagnostics, true).read();
    }

    /** Reading keeps the parse tree of each line until all the names are known. */
    private static long bytesFor(Source source) {
        return 1000L * source.lineCount();
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        HeapRoom.require(bytesFor(diagnostics.source()));
        return new Text(
                diagnostics.source(), new IrReader(diagnostics, false).read().limit());
    }

    @Override
    public Optional<Generator> generator(Purpose purpose) {
        return purpose == Purpose.OUR_ENGINES ? Optional.of(IrGenerator::generate) : Optional.empty();
    }

    @Override
    public List<String> examples() {
        return List.of("ir/digits.ir");
    }

    @Override
    public String typicalLine() {
        return "ir \\d|function @|\\h*%\\w+ = ";
    }
}
