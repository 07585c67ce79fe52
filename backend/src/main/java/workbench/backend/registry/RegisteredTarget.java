package workbench.backend.registry;

import java.util.function.Supplier;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.Target;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;

/**
 * A target with its name and its files. Verbs and tools ask this what it offers, and never which target they have.
 *
 * @param name what {@code --target} takes
 * @param extension that of the compiled file. Unless that is a jar, it tells which language reads the file back
 */
public record RegisteredTarget(
        String name, Product product, String extension, String listingExtension, Target compiler) {
    /** What kind of file a target makes. */
    public enum Product {
        /** A machine's image, which can be stepped through and measured. The artifact is a {@code CompiledImage}. */
        IMAGE,
        /** A jar, which runs in a JVM of its own. */
        JAR,
        /** A program's text, which a person might have written too. */
        TEXT
    }

    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException {
        return compiler.compile(source, pipeline);
    }

    public boolean isMachine() {
        return product == Product.IMAGE;
    }
}
