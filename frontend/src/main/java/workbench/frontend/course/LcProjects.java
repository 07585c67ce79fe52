package workbench.frontend.course;

import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.ObjectModule;

/** What the LC machines offer for their courses' later projects: the linker, the pipeline and the cache. */
public interface LcProjects {
    /** Assembles or reads one object file. It counts only if no error was reported. */
    ObjectModule object(Diagnostics diagnostics, boolean strict);

    /** Links a source's files, each an object or assembly text. The program counts only if no error was reported. */
    Lc3101Image link(Diagnostics diagnostics, boolean strict);

    /** Whether a file is an object by its name and its first line. */
    boolean isObject(Source file);
}
