package workbench.frontend.course;

import workbench.frontend.text.Diagnostics;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.ObjectModule;

/** What the LC machines offer for their courses' later projects: the linker, the pipeline and the cache. */
public interface LcProjects extends Linking {
    /** Assembles or reads one object file. It counts only if no error was reported. */
    ObjectModule object(Diagnostics diagnostics, boolean strict);

    @Override
    default String objectFile(Diagnostics diagnostics, boolean strict, boolean hex) {
        return object(diagnostics, strict).file(hex);
    }

    @Override
    Lc3101Image link(Diagnostics diagnostics, boolean strict);
}
