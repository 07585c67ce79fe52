package workbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import workbench.backend.DoesNotFit;
import workbench.backend.Targets;
import workbench.backend.image.CompiledImage;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Source;
import workbench.ir.pass.Pipeline;

/** A program compiled for a machine, as a program of that machine that still knows its source's lines and names. */
public final class Compiled {
    private Compiled() {}

    /** The target must be one of {@link Targets#machines}. */
    public static MachineProgram forMachine(Program program, Targets target, boolean optimises) throws Refusal {
        try {
            CompiledImage compiled =
                    (CompiledImage) target.target().compile(() -> program.lower(false), new Pipeline(optimises, null));
            Source file = new Source("compiled" + target.extension(), new String(compiled.bytes(), UTF_8));
            MachineProgram loaded = (MachineProgram) Reading.of(file, Reading.languageOf(file), ReadOptions.DEFAULT)
                    .program()
                    .orElseThrow();
            return new MachineProgram(program.source(), compiled.image(), loaded.translators());
        } catch (DoesNotFit e) {
            throw Refusal.failure(String.valueOf(e.getMessage()));
        }
    }
}
