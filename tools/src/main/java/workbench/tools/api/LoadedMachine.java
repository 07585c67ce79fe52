package workbench.tools.api;

import java.nio.file.Path;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.isa.IsaDescriptions;

/** A machine from a description without errors. Any number of threads may load programs for it at once. */
public final class LoadedMachine {
    private final RegisteredLanguage language;

    LoadedMachine(Source description) throws WorkbenchException {
        Diagnostics diagnostics = new Diagnostics(description);
        this.language = LanguageRegistry.withBuiltIns(new IsaDescriptions())
                .withOwn(diagnostics)
                .orElseThrow(() -> LoadedProgram.refusal(diagnostics));
    }

    /**
     * Tells which machine this is.
     *
     * @return the name that its description gives it
     */
    public String name() {
        return language.name();
    }

    /**
     * Reads a file of assembly text, however it was saved, or of machine code.
     *
     * @param file a path of any file system
     * @return the program
     * @throws WorkbenchException if the file cannot be read, or has errors
     */
    public LoadedProgram load(Path file) throws WorkbenchException {
        return ApiCall.call(() -> LoadedProgram.of(file, language));
    }

    /**
     * Reads a text.
     *
     * @param text the whole program
     * @return the program
     * @throws WorkbenchException if the text has errors
     */
    public LoadedProgram parse(String text) throws WorkbenchException {
        return ApiCall.call(() -> new LoadedProgram(SourceReader.read("<text>", text), language));
    }
}
