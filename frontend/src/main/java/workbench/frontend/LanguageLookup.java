package workbench.frontend;

import java.util.List;
import java.util.Optional;

/** Finds the other languages for one that needs them, as IR text does when it names a machine. */
public interface LanguageLookup {
    /** The names that {@code --lang} takes, in the order in which they were registered. */
    List<String> names();

    Optional<Language> definitionOf(String name);
}
