package workbench.frontend.course;

import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Image;

/** What a language offers whose programs may be several files, each assembled by itself. */
public interface Linking {
    /** Assembles or reads one file, and gives its object file's text. It counts only if no error was reported. */
    String objectFile(Diagnostics diagnostics, boolean strict, boolean hex);

    /** Links a source's files, each an object or assembly text. The program counts only if no error was reported. */
    Image link(Diagnostics diagnostics, boolean strict);

    /** Whether a file is an object by its name and its first line. */
    boolean isObject(Source file);
}
