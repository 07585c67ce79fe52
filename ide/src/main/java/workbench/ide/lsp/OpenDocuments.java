package workbench.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import workbench.frontend.Language;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.editing.Notation;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.editor.FileUris;
import workbench.ide.editor.Programs;
import workbench.isa.notation.IsaNotation;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.Toolchain;
import workbench.tools.workspace.FileSettings;
import workbench.tools.workspace.Formatter;
import workbench.tools.workspace.ProjectFile;

/** The open documents. Each is read again when it is next needed after a change. One thread uses it. */
final class OpenDocuments {
    private final Map<String, Document> documents = new LinkedHashMap<>();
    private final Programs programs;
    private final Map<Language, Optional<Notation>> notations = new WeakHashMap<>();

    OpenDocuments(Toolchain toolchain) {
        programs = new Programs(toolchain, path -> at(path).flatMap(OpenDocuments::sourceOf));
    }

    private static Optional<Source> sourceOf(Document document) {
        try {
            return Optional.of(document.source());
        } catch (UnreadableSourceException toldWithItsOwnDiagnostics) {
            return Optional.empty();
        }
    }

    Map<String, Document> documents() {
        return documents;
    }

    private Optional<Document> at(Path path) {
        return documents.values().stream()
                .filter(document -> document.path.equals(Optional.of(path)))
                .findFirst();
    }

    /** Forgets what was found in a document, and in those that are linked with it. */
    void changed(Document changed) {
        for (Document document : documents.values()) {
            if (document.equals(changed)
                    || (document.analysis != null
                            && document.analysis.files().stream()
                                    .anyMatch(file -> file.part().file().name().equals(changed.name())))) {
                document.analysis = null;
            }
        }
    }

    /** A description, a project file or a linked file may have changed on the disk. */
    void forgetAll() {
        documents.values().forEach(document -> document.analysis = null);
    }

    /** Whether a project file says what a file is. */
    boolean isInProject(Path file) {
        try {
            FileSettings settings = programs.settings(file);
            return settings.option("lang").or(() -> settings.option("machine")).isPresent();
        } catch (CommandException | UnreadableSourceException broken) {
            return false;
        }
    }

    /** The other programs that have one of a program's files, such as the other tests of a library. They need not be open. */
    List<Analysis> sharingFilesWith(Analysis program) {
        List<Path> files = program.files().stream()
                .flatMap(file -> FileUris.pathOf(file.uri()).stream())
                .toList();
        return files.isEmpty()
                ? List.of()
                : programs.linkedWith(files).stream()
                        .flatMap(path -> at(path).or(() -> Document.saved(path)).stream())
                        .map(this::analysis)
                        .toList();
    }

    Analysis analysis(Document document) {
        if (document.analysis == null) {
            document.analysis = analyse(document);
        }
        return document.analysis;
    }

    private Analysis analyse(Document document) {
        Source own = new Source(document.name(), "");
        try {
            own = document.source();
            if (own.extension().equals(".isa")
                    || document.likelyLanguage.endsWith("isa")
                    || document.path
                            .filter(path -> path.endsWith(ProjectFile.NAME))
                            .isPresent()) {
                return ofSettings(document, own);
            }
            Programs.Located located = document.path.isPresent()
                    ? programs.locate(document.path.get(), Map.of())
                    : new Programs.Located(own, programs.languages().of(own), FileSettings.NONE);
            Optional<RegisteredLanguage> language = located.language()
                    .or(() -> programs.languages().named(document.likelyLanguage.replaceFirst("^workbench-", "")));
            if (language.isEmpty()) {
                return unread(
                        document,
                        own,
                        false,
                        own.lineCount() == 0 ? "" : "cannot tell the language of this file",
                        "name it in a " + ProjectFile.NAME + " beside the file");
            }
            document.likelyLanguage = language.get().name();
            Diagnostics diagnostics = new Diagnostics(located.source());
            NameIndex names = diagnostics.indexNames();
            ReadOptions options = located.settings().readOptions();
            Optional<Program> program = ReadResult.of(diagnostics, language.get(), options)
                    .reviewed()
                    .program();
            return analysis(
                    document,
                    diagnostics,
                    names,
                    notations.computeIfAbsent(language.get().definition(), Language::notation),
                    Optional.of(new Formatter(language.get(), options)),
                    program);
        } catch (CommandException | UnreadableSourceException failure) {
            return unread(document, own, true, String.valueOf(failure.getMessage()), "");
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError bug) {
            return unread(document, own, true, "the workbench could not check this file: " + bug, "");
        }
    }

    /** A description or a project file. */
    private Analysis ofSettings(Document document, Source source) {
        Diagnostics diagnostics = new Diagnostics(source);
        NameIndex names = diagnostics.indexNames();
        boolean isProject = source.name().endsWith(ProjectFile.NAME);
        if (isProject) {
            ProjectFile.read(document.path.orElseThrow(), diagnostics, programs.toolchain());
        } else {
            programs.languages().withOwn(diagnostics);
        }
        return analysis(
                document,
                diagnostics,
                names,
                isProject ? Optional.empty() : Optional.of(IsaNotation.indexing(diagnostics)),
                Optional.empty(),
                Optional.empty());
    }

    private Analysis unread(Document document, Source source, boolean isError, String reason, String help) {
        Diagnostics diagnostics = new Diagnostics(source);
        if (!reason.isEmpty()) {
            diagnostics.doubtful(isError, "unreadable", source.lineSpan(1), reason, help);
        }
        return analysis(
                document, diagnostics, diagnostics.indexNames(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    private Analysis analysis(
            Document document,
            Diagnostics diagnostics,
            NameIndex names,
            Optional<Notation> notation,
            Optional<Formatter> formatter,
            Optional<Program> program) {
        List<Positions> files = new ArrayList<>();
        for (Source.Part part : diagnostics.source().parts()) {
            Optional<Document> open = part.file().name().equals(document.name())
                    ? Optional.of(document)
                    : at(Path.of(part.file().name()));
            files.add(new Positions(
                    open.map(known -> known.uri)
                            .orElseGet(() -> Path.of(part.file().name()).toUri().toString()),
                    part,
                    open.map(Document::columnsBeforeFirstLine).orElse(0)));
        }
        Positions own = files.stream()
                .filter(file -> file.uri().equals(document.uri))
                .findFirst()
                .orElseThrow();
        return new Analysis(diagnostics, names, files, own, notation, formatter, program);
    }
}
