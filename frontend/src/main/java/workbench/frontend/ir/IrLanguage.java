package workbench.frontend.ir;

import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.ir.IrModule;
import workbench.ir.Printer;

/** IR text. Positions in a program read from it are its own lines, since that is the file that the user has. */
public final class IrLanguage implements Language {

    /** Reads a module with the positions that its text gives, as {@link Printer} wrote it. */
    public static IrModule parse(Diagnostics diagnostics) {
        return new IrReader(diagnostics, true).read();
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        return new CheckedIr(diagnostics.source(), new IrReader(diagnostics, false).read());
    }

    @Override
    public Optional<Generator> generator(Purpose purpose) {
        return purpose == Purpose.OUR_ENGINES
                ? Optional.of((dice, beyondCourse) -> IrGenerator.generate(dice))
                : Optional.empty();
    }

    @Override
    public List<String> examples() {
        return List.of("ir/digits.ir");
    }

    @Override
    public String typicalLine() {
        return "ir \\d|function @|\\h*%\\w+ = ";
    }
}
