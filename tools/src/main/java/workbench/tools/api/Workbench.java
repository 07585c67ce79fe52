package workbench.tools.api;

import java.nio.file.Path;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Loads programs. A language is named as {@code --lang} names it. */
public final class Workbench {
    private Workbench() {}

    /** Reads a file, however it was saved, in the language that its name or its content tells. */
    public static LoadedProgram load(Path file) throws WorkbenchException {
        return ApiCall.call(() -> {
            Source source = SourceReader.read(file);
            return new LoadedProgram(source, ReadResult.languageOf(source, LanguageRegistry.withBuiltIns()));
        });
    }

    /** Reads a file in a language. */
    public static LoadedProgram load(Path file, String language) throws WorkbenchException {
        return ApiCall.call(() -> new LoadedProgram(SourceReader.read(file), named(language)));
    }

    /** Reads a text in a language. */
    public static LoadedProgram parse(String text, String language) throws WorkbenchException {
        return ApiCall.call(() -> new LoadedProgram(SourceReader.read("<text>", text), named(language)));
    }

    private static RegisteredLanguage named(String language) throws CommandException {
        return Choices.language("the language", language, LanguageRegistry.withBuiltIns());
    }
}
