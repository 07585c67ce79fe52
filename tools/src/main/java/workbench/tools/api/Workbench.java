package workbench.tools.api;

import java.nio.file.Path;
import workbench.frontend.Languages;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.tools.Choices;
import workbench.tools.Reading;
import workbench.tools.Refusal;

/** Loads programs. A language is named as {@code --lang} names it. */
public final class Workbench {
    private Workbench() {}

    /** Reads a file, however it was saved, in the language that its name or its content tells. */
    public static LoadedProgram load(Path file) throws WorkbenchException {
        return Guard.call(() -> {
            Source source = SourceReader.read(file);
            return new LoadedProgram(source, Reading.languageOf(source));
        });
    }

    /** Reads a file in a language. */
    public static LoadedProgram load(Path file, String language) throws WorkbenchException {
        return Guard.call(() -> new LoadedProgram(SourceReader.read(file), named(language)));
    }

    /** Reads a text in a language. */
    public static LoadedProgram parse(String text, String language) throws WorkbenchException {
        return Guard.call(() -> new LoadedProgram(SourceReader.read("<text>", text), named(language)));
    }

    private static Languages named(String language) throws Refusal {
        return Choices.choose("the language", language, Languages.values());
    }
}
