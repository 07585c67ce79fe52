package workbench.frontend.hw1;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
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
    public Optional<Generator> generator(Purpose purpose) {
        return purpose == Purpose.OUR_ENGINES || purpose == Purpose.SIMULATOR
                ? Optional.of(Hw1Generator::generate)
                : Optional.empty();
    }

    @Override
    public List<String> examples() {
        return List.of("hw1/sum.hw1");
    }

    @Override
    public String typicalLine() {
        return "[\\h\\[{]*-?\\d{1,3}[\\h,]+-?\\d{1,3}\\b";
    }
}
