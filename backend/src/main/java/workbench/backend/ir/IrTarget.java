package workbench.backend.ir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import workbench.backend.Artifact;
import workbench.backend.Target;
import workbench.ir.IrModule;
import workbench.ir.Printer;
import workbench.ir.pass.Inlining;
import workbench.ir.pass.Pipeline;

/** The IR's own text form. */
public final class IrTarget implements Target {
    private record Text(String text) implements Artifact {
        @Override
        public byte[] bytes() {
            return text.getBytes(UTF_8);
        }

        /** Each instruction names its source line already. */
        @Override
        public String listing(IntFunction<String> sourceLine) {
            return text;
        }
    }

    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) {
        IrModule module = source.get();
        pipeline.optimise(module, Inlining.MODERATE);
        return new Text(Printer.print(module));
    }
}
