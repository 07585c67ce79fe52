package workbench.generate;

import java.util.Optional;
import workbench.frontend.syllabus.Purpose;

/** A language's generators. One that is not built in offers this. */
public interface GeneratorSource {
    /** Nothing if the language's course has no such tool. */
    Optional<Generator> generator(Purpose purpose);
}
