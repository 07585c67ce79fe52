package workbench.tools;

import workbench.backend.registry.TargetRegistry;
import workbench.frontend.registry.LanguageRegistry;

/** All that a command can read programs in and compile them for. */
public record Toolchain(LanguageRegistry languages, TargetRegistry targets) {
    /** With the built-in targets. */
    public Toolchain(LanguageRegistry languages) {
        this(languages, TargetRegistry.BUILT_IN);
    }
}
