package workbench.frontend.hw1;

import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.hw1.Hw1Image;

/** HW-1. */
public final class Hw1Language implements Language {
    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        Hw1Image image = new Hw1Reader(diagnostics).read();
        return new MachineProgram(
                diagnostics.source(),
                image,
                machine -> new Hw1Translator(image.cells().size()));
    }

    @Override
    public String typicalLine() {
        return "[\\h\\[{]*-?\\d{1,3}[\\h,]+-?\\d{1,3}\\b";
    }
}
