package workbench.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import workbench.backend.Artifact;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.ReadOptions;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;

/**
 * Decides whether an output may take the place of a file that is there already. A verb may replace what it wrote
 * earlier, but never its input, and never what looks like someone's work: {@code assemble a.as b.as} is a slip.
 */
public final class Overwriting {
    /** These are compiled only once a file has to be told by its content. */
    private static final class Signs {
        /** The sources of the tools that students write, and assignments. */
        static final Pattern OTHER_SOURCES = Pattern.compile(
                "(?is)(gnu)?makefile|.*\\.(c|cc|cpp|cxx|h|hpp|java|py|rs|go|js|ts|rb|sh|mk|s|asm|isa|ya?ml)");

        static final Pattern MACHINE_CODE = Pattern.compile(
                "\\s*+(\\[\\s*+\\{[^\\]]*?\"tag\".*|\\{\"sections\":.*|(?:(?:(?:@(?:\\w++ )?|-)?\\d++|0x\\p{XDigit}++)(?:\\n|$))++)",
                Pattern.DOTALL);

        /** In a listing, a comment that shows the line of the source. */
        static final Pattern SOURCE_COMMENT = Pattern.compile("(?m)^[#;] (\\d+: .*|" + Artifact.NO_SOURCE_LINE + ")\n");

        /** What only a listing has: a line of its source, a label made of an address, or an address in a comment. */
        static final Pattern SIGN_OF_LISTING = Pattern.compile("(?m)^([#;] \\d+: |[LD]\\d+\\b|.* # +0  )");

        /** Only compiled IR names the source that it came from. */
        static final Pattern PRINTED_IR = Pattern.compile("ir \\d+\nsource \"");

        static final Pattern IR_COMMENT = Pattern.compile("(?m)^[^\"\n]*;");

        private Signs() {}
    }

    private final LanguageRegistry languages;
    private final TargetRegistry targets;

    public Overwriting(Toolchain toolchain) {
        this.languages = toolchain.languages();
        this.targets = toolchain.targets();
    }

    /** Refuses a name that leads to an input, by whatever links. */
    public static void requireApart(String output, String input) throws CommandException {
        try {
            if (Files.isRegularFile(Path.of(output))
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(output), Path.of(input))) {
                throw CommandException.misuse(
                        "the output `" + output + "` would replace the source; choose another name");
            }
        } catch (IOException | InvalidPathException e) {
            throw OutputFile.cannotWrite(output, e);
        }
    }

    /** Whether an output is a folder or lies somewhere in it, by whatever links, or would once it was made. */
    public static boolean isInside(String output, String folder) {
        try {
            Path existing = Path.of(output).toAbsolutePath();
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            return Files.isDirectory(Path.of(folder))
                    && existing.toRealPath().startsWith(Path.of(folder).toRealPath());
        } catch (IOException | InvalidPathException notThere) {
            return false;
        }
    }

    /** Refuses to replace a source, a program or a file that is not text, unless the verb wrote it earlier. */
    public void requireNoSource(String output, Predicate<Source> isEarlierOutput) throws CommandException {
        requireReplaceable(output, old -> isEarlierOutput.test(old) || !isSomeonesWork(old));
    }

    /** The same for an output that is machine code, of a language that may have been chosen. */
    public void requireNoSourceButMachineCode(String output, Optional<RegisteredLanguage> chosen)
            throws CommandException {
        String extension = Source.extension(output);
        Optional<RegisteredLanguage> language = chosen.isPresent() ? chosen : languages.withExtension(extension);
        if (language.isPresent()
                && language.get().objectExtension().equals(extension)
                && language.get().definition().hasBinaryFiles()) {
            return;
        }
        requireReplaceable(output, new Predicate<>() {
            @Override
            public boolean test(Source old) {
                return isMachineCode(old) || !isSomeonesWork(old);
            }
        });
    }

    /** Refuses to replace any file but one that the verb wrote earlier. */
    public static void requireReplaceable(String output, Predicate<Source> isEarlierOutput) throws CommandException {
        Optional<Path> old = existing(output);
        try {
            if (old.isPresent() && !isEarlierOutput.test(SourceFiles.read(old.get()))) {
                throw wouldLose(output);
            }
        } catch (UnreadableSourceException notText) {
            // What cannot be read for its size alone is a long report or listing, and no source.
            if (old.orElseThrow().toFile().length() <= Source.MOST_BYTES || startsAsBinary(old.get())) {
                throw wouldLose(output);
            }
        }
    }

    /** For an output that is a zip file: refuses to replace anything but one with the entry that all of its kind have. */
    public void requireNoSourceOrArchive(String output, String entry) throws CommandException {
        Optional<Path> old = existing(output);
        if (old.isPresent() && !hasEntry(old.get(), entry)) {
            requireNoSource(output, text -> false);
        }
    }

    /** Whether a file is one that {@code assemble} or {@code compile} writes for a machine. */
    private boolean isMachineCode(Source file) {
        Optional<RegisteredLanguage> named = languages.withExtension(file.extension());
        return (named.isPresent() && named.get().objectExtension().equals(file.extension()))
                || (named.filter(language -> language.objectExtension().isEmpty())
                                .isEmpty()
                        && Signs.MACHINE_CODE.matcher(file.text()).matches());
    }

    /** Whether a text is a listing or IR as we print it, with no comment, label or layout of a person's. */
    public boolean isListing(Source file) {
        if (Signs.PRINTED_IR.matcher(file.text()).lookingAt()) {
            return !Signs.IR_COMMENT.matcher(file.text()).find();
        }
        String code = Signs.SOURCE_COMMENT.matcher(file.text()).replaceAll("");
        return isBytecodeListing(file)
                || (Signs.SIGN_OF_LISTING.matcher(file.text()).find()
                        && languages.all().stream().anyMatch(language -> isDisassembly(code, language)));
    }

    /** No language reads bytecode's text, so nobody writes it. */
    private boolean isBytecodeListing(Source file) {
        return targets.all().stream()
                .anyMatch(target -> target.product() == RegisteredTarget.Product.JAR
                        && target.listingExtension().equals(file.extension()));
    }

    private static boolean isDisassembly(String code, RegisteredLanguage language) {
        ReadResult readResult =
                ReadResult.of(new Source("listing" + language.extension(), code), language, ReadOptions.DEFAULT);
        return readResult.program().orElse(null) instanceof MachineProgram program
                && program.image().disassembly(address -> List.of()).equals(Optional.of(code));
    }

    private boolean isSomeonesWork(Source file) {
        // Reports are JSON too, so there only the content tells.
        boolean isProgram = file.extension().equals(".json")
                ? Signs.MACHINE_CODE.matcher(file.text()).matches()
                : languages.of(file).isPresent();
        return isProgram
                || Signs.OTHER_SOURCES
                        .matcher(String.valueOf(Path.of(file.name()).getFileName()))
                        .matches();
    }

    /** The file that an output would replace, if it has anything in it. */
    private static Optional<Path> existing(String output) throws CommandException {
        try {
            Path path = Path.of(output);
            return !output.equals("-") && Files.isRegularFile(path) && Files.size(path) > 0
                    ? Optional.of(path.toRealPath())
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            throw OutputFile.cannotWrite(output, e);
        }
    }

    private static boolean startsAsBinary(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(1 << 16), ISO_8859_1).indexOf(0) >= 0;
        } catch (IOException unreadable) {
            return true;
        }
    }

    private static boolean hasEntry(Path file, String entry) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(entry) != null;
        } catch (IOException notAZipFile) {
            return false;
        }
    }

    private static CommandException wouldLose(String output) {
        return CommandException.misuse(
                "the output `" + output
                        + "` would replace a file that looks like someone's work; choose another name, or delete that file first");
    }
}
