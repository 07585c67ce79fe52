package workbench.generate;

import java.util.Set;
import java.util.function.Predicate;
import workbench.frontend.text.Source;

/** A generated program that still has its structure, so that parts of it can be cut out cleanly. */
public interface GeneratedProgram {
    String text();

    /** It as a file, or as several, whose names start with a stem. */
    default Source source(String stem, String extension) {
        return new Source(stem + extension, text());
    }

    /** How many ways there are to make it smaller. The boldest come first. */
    int cutCount();

    GeneratedProgram cut(int way);

    /** It without the statements that fail a test, where its lines can be cut singly. */
    default GeneratedProgram keeping(Predicate<String> statement) {
        return this;
    }

    /** The instructions, forms and kinds of operand that it has. Findings are told apart by these. */
    Set<String> features();
}
