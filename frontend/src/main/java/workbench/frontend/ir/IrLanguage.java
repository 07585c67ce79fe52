package workbench.frontend.ir;

import java.util.List;
import workbench.frontend.Language;
import workbench.frontend.LanguageLookup;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.text.Diagnostics;
import workbench.ir.IrModule;
import workbench.ir.Printer;

/** IR text. Positions in a program read from it are its own lines, since that is the file that the user has. */
public final class IrLanguage implements Language {

    private final LanguageLookup languages;

    public IrLanguage(LanguageLookup languages) {
        this.languages = languages;
    }

    /** Reads a module with the positions that its text gives, as {@link Printer} wrote it. */
    public IrModule parse(Diagnostics diagnostics) {
        return new IrReader(diagnostics, languages, true).read();
    }

    @Override
    public Program read(Diagnostics diagnostics, ReadOptions options) {
        return new CheckedIr(diagnostics.source(), languages, new IrReader(diagnostics, languages, false).read());
    }

    /** The languages whose machines its text can name. */
    public LanguageLookup languages() {
        return languages;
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
