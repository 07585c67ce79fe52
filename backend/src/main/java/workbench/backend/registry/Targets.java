package workbench.backend.registry;

import java.util.List;
import java.util.Locale;
import workbench.backend.Target;
import workbench.backend.acc.AccTarget;
import workbench.backend.ir.IrTarget;
import workbench.backend.jvm.JvmTarget;
import workbench.backend.lc3101.Lc3101Target;

/** The one place where a target is registered. */
public enum Targets {
    ACC(".json", ".acc"),
    LC3101(".mc", ".as"),
    JVM(".jar", ".bytecode"),
    IR(".ir", ".ir");

    private final String extension;
    private final String listingExtension;

    Targets(String extension, String listingExtension) {
        this.extension = extension;
        this.listingExtension = listingExtension;
    }

    /** The targets whose result is a machine's image, which can be stepped through and measured. */
    public static List<Targets> machines() {
        return List.of(ACC, LC3101);
    }

    public String listingExtension() {
        return listingExtension;
    }

    public Target target() {
        return switch (this) {
            case ACC -> new AccTarget();
            case LC3101 -> new Lc3101Target();
            case JVM -> new JvmTarget();
            case IR -> new IrTarget();
        };
    }

    public String extension() {
        return extension;
    }

    /** The name that {@code --target} takes. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
