package workbench.frontend.registry;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import workbench.frontend.Language;
import workbench.frontend.text.Diagnostics;

/** What a registry needs of the description language, which stands above this module. */
public interface Descriptions {
    /** What is known of a shipped description before it is loaded. */
    record Shipped(String name, FileExtensions extensions, Supplier<Language> loader) {}

    List<Shipped> shipped();

    String textOfShipped(String name);

    /** Reports all that is wrong with the diagnostics' source. If nothing was, the language offers its {@link Description}. */
    Optional<Language> read(Diagnostics description);
}
