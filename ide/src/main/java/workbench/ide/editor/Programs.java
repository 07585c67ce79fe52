package workbench.ide.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import workbench.frontend.course.Linking;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.DeepStack;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;
import workbench.tools.workspace.FileSettings;
import workbench.tools.workspace.ProjectFile;

/** Finds a file's language, options and linked files as the command line does, but takes a text from an editor where that has one. */
public final class Programs {
    /**
     * A program that is ready to be read.
     *
     * @param language none if nothing tells it
     */
    public record Located(Source source, Optional<RegisteredLanguage> language, FileSettings settings) {}

    private record Description(String text, Optional<RegisteredLanguage> language, String firstError) {}

    private final Toolchain toolchain;
    private final Function<Path, Optional<Source>> buffers;

    /** Reading a description takes far longer than checking a program does. */
    private final Map<Path, Description> descriptions = new HashMap<>();

    public Programs(Toolchain toolchain, Function<Path, Optional<Source>> buffers) {
        this.toolchain = toolchain;
        this.buffers = buffers;
    }

    public Toolchain toolchain() {
        return toolchain;
    }

    public LanguageRegistry languages() {
        return toolchain.languages();
    }

    /** The given options, {@code lang} or {@code machine} among them, win over the project file's. */
    public Located locate(Path file, Map<String, String> given) throws CommandException, UnreadableSourceException {
        FileSettings project = settings(file);
        Map<String, String> options = new HashMap<>(project.options());
        if (given.containsKey("lang") || given.containsKey("machine")) {
            options.keySet().removeAll(List.of("lang", "machine"));
        }
        options.putAll(given);
        FileSettings settings = new FileSettings(options, project.link());
        Optional<RegisteredLanguage> chosen = chosen(settings);
        List<Source> sources = new ArrayList<>();
        for (Path part : settings.link().isEmpty() ? List.of(file) : settings.link()) {
            Optional<Source> open = buffers.apply(part);
            sources.add(open.isPresent() ? open.get() : SourceFiles.readProgram(part, chosen, languages()));
        }
        Optional<RegisteredLanguage> language = chosen.or(() -> languages().of(sources.get(0)));
        if (sources.size() > 1
                && language.flatMap(known -> known.definition().offer(Linking.class))
                        .isEmpty()) {
            throw CommandException.failure(
                    ProjectFile.NAME + " links this file, but only LC3101 and LC-2K files are linked");
        }
        return new Located(sources.size() == 1 ? sources.get(0) : Source.joined(sources), language, settings);
    }

    public FileSettings settings(Path file) throws CommandException, UnreadableSourceException {
        return projectOf(file).map(project -> project.settingsOf(file)).orElse(FileSettings.NONE);
    }

    /** The further files of a project that are linked with any of some. */
    public List<Path> linkedWith(List<Path> files) {
        try {
            return projectOf(files.get(0))
                    .map(project -> project.linkedWith(files))
                    .orElse(List.of());
        } catch (CommandException | UnreadableSourceException toldWithTheProgram) {
            return List.of();
        }
    }

    private Optional<ProjectFile> projectOf(Path file) throws CommandException, UnreadableSourceException {
        Optional<Path> project = FileSettings.projectFileOf(file.toString()).map(File::toPath);
        if (project.isEmpty()) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics(SourceFiles.read(project.get()));
        return Optional.of(ProjectFile.read(project.get(), diagnostics, toolchain)
                .orElseThrow(() -> CommandException.failure(firstError(diagnostics))));
    }

    private Optional<RegisteredLanguage> chosen(FileSettings settings)
            throws CommandException, UnreadableSourceException {
        if (settings.option("machine").isEmpty()) {
            Optional<String> name = settings.option("lang");
            return name.isEmpty() ? Optional.empty() : Optional.of(Choices.language("`lang`", name.get(), languages()));
        }
        Path path = Path.of(settings.option("machine").get());
        Source text = SourceFiles.read(path);
        Description known = descriptions.get(path);
        if (known == null || !known.text.equals(text.text())) {
            Diagnostics diagnostics = new Diagnostics(text);
            Optional<RegisteredLanguage> language = languages().withOwn(diagnostics);
            known = new Description(text.text(), language, firstError(diagnostics));
            descriptions.put(path, known);
        }
        if (known.language.isEmpty()) {
            throw CommandException.failure(known.firstError);
        }
        return known.language;
    }

    /** The first error in one line, with its file. */
    public static String firstError(Diagnostics diagnostics) {
        Source source = diagnostics.source();
        return diagnostics.shown().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> source.fileAt(source.line(error.span().start())) + ":"
                        + source.lineInFile(source.line(error.span().start())) + ": " + error.message())
                .orElse("");
    }

    /** A thread for reading programs, which takes a deep stack. It does not keep the process alive. */
    public static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(null, work, name, DeepStack.FOR_TREES);
            thread.setDaemon(true);
            return thread;
        });
    }
}
