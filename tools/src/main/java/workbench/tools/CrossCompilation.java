package workbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import workbench.backend.DoesNotFitException;
import workbench.backend.image.CompiledImage;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.Source;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;

/** A program compiled for a machine, as a program of that machine that still knows its source's lines and names. */
public final class CrossCompilation {
    private CrossCompilation() {}

    /** The target must be a machine. */
    public static MachineProgram forMachine(
            Program program, RegisteredTarget target, boolean optimises, LanguageRegistry languages)
            throws CommandException {
        return forMachine(program, () -> program.lower(false), target, optimises, languages);
    }

    /** The same from IR that has been lowered in another way. Each call of the supplier gives a new module. */
    public static MachineProgram forMachine(
            Program program,
            Supplier<IrModule> lowering,
            RegisteredTarget target,
            boolean optimises,
            LanguageRegistry languages)
            throws CommandException {
        try {
            CompiledImage compiled = (CompiledImage) target.compile(lowering, new Pipeline(optimises, null));
            Source file = new Source("compiled" + target.extension(), new String(compiled.bytes(), UTF_8));
            MachineProgram loaded =
                    (MachineProgram) ReadResult.of(file, ReadResult.languageOf(file, languages), ReadOptions.DEFAULT)
                            .program()
                            .orElseThrow();
            return new MachineProgram(program.source(), compiled.image(), loaded.language(), loaded.translators());
        } catch (DoesNotFitException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
    }
}
