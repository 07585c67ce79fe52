package workbench.tools.api;

import java.nio.file.Path;
import java.util.Optional;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.isa.IsaDescriptions;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Loads programs. A language is named as {@code --lang} names it. */
public final class Workbench {
    private Workbench() {}

    /**
     * Reads a file, however it was saved, in the language that its name or its content tells.
     *
     * @param file a path of any file system
     * @return the program
     * @throws WorkbenchException if the file cannot be read, its language cannot be told, or it has errors
     */
    public static LoadedProgram load(Path file) throws WorkbenchException {
        return ApiCall.call(() -> {
            LanguageRegistry languages = LanguageRegistry.withBuiltIns(new IsaDescriptions());
            Source source = SourceFiles.readProgram(file, Optional.empty(), languages);
            return new LoadedProgram(source, ReadResult.languageOf(source, languages));
        });
    }

    /**
     * Reads a file, however it was saved, in a given language.
     *
     * @param file a path of any file system
     * @param language a name that {@code --lang} takes
     * @return the program
     * @throws WorkbenchException if the file cannot be read, there is no such language, or the file has errors
     */
    public static LoadedProgram load(Path file, String language) throws WorkbenchException {
        return ApiCall.call(() -> LoadedProgram.of(file, named(language)));
    }

    /**
     * Reads a text.
     *
     * @param text the whole program
     * @param language a name that {@code --lang} takes
     * @return the program
     * @throws WorkbenchException if there is no such language, or the text has errors
     */
    public static LoadedProgram parse(String text, String language) throws WorkbenchException {
        return ApiCall.call(() -> new LoadedProgram(SourceReader.read("<text>", text), named(language)));
    }

    /**
     * Reads a machine's description, as {@code --machine} does.
     *
     * @param description a path of any file system
     * @return the machine, which loads its own programs
     * @throws WorkbenchException if the file cannot be read, or has errors
     */
    public static LoadedMachine machine(Path description) throws WorkbenchException {
        return ApiCall.call(() -> new LoadedMachine(SourceFiles.read(description)));
    }

    private static RegisteredLanguage named(String language) throws CommandException {
        return Choices.language("the language", language, LanguageRegistry.withBuiltIns(new IsaDescriptions()));
    }
}
