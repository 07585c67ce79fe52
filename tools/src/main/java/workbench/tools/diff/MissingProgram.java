package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/** Tells a command that fails because this computer lacks a program from one that fails because of the student's files. */
final class MissingProgram {
    /** How make, sh and bash say that they cannot find a command. */
    private static final Pattern NOT_FOUND =
            Pattern.compile("(?m)^(?:g?make(?:\\[\\d+])?: ([\\w.+/-]+): No such file or directory"
                    + "|.*?([\\w.+/-]+): (?:[Cc]ommand )?not found)$");

    /** How {@code #!/usr/bin/env NAME} says it. */
    private static final Pattern NO_INTERPRETER =
            Pattern.compile("(?m)^\\S*env: \\W?([\\w.+-]+)\\W?: No such file or directory$");

    private static final Pattern SHEBANG = Pattern.compile("#![ \t]*(/\\S+)");

    private MissingProgram() {}

    /** Why a command could not be started at all. */
    static CommandException cannotStart(ToolCommand command, IOException failure) {
        String program = command.words().get(0);
        String cause = String.valueOf((failure.getCause() == null ? failure : failure.getCause()).getMessage())
                .replaceAll("(?s).*error[=:] ?\\d+,? \\(?|\\) *$", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        String message = "cannot start `" + program.replace(command.home() + File.separator, "") + "`: ";
        boolean isInHome = program.startsWith(command.home() + File.separator) || isRelativePath(program);
        if (!isInHome) {
            return CommandException.notInstalled(
                    message + cause + (program.contains("/") ? "" : "; it is not installed, or not on the PATH"));
        }
        Path file = command.home().resolve(program);
        Optional<String> interpreter = interpreterOf(file).filter(path -> !new File(path).exists());
        if (interpreter.isPresent()) {
            return CommandException.notInstalled(
                    message + "it needs `" + interpreter.get() + "`, which is not installed");
        }
        if (hasExecuteBit(file) && !Files.isExecutable(file)) {
            return ScratchFolder.unusable("programs cannot be run from that disk");
        }
        boolean isFilesFault = !Files.isExecutable(file) || cause.matches("no such file.*|exec format.*|permission.*");
        return isFilesFault ? CommandException.misuse(message + cause) : CommandException.trouble(message + cause);
    }

    /** A build may need any program. One that the student's computer has, this one must have too. */
    static void refuseIfBuildLacksOne(ToolCommand command, String log) throws CommandException {
        refuseFirstMissing(Stream.of(named(NOT_FOUND, log), named(NO_INTERPRETER, log), missingPaths(command, log))
                .flatMap(names -> names));
    }

    /** A tool may print anything, so here only a program that the command itself names counts, or a script's interpreter. */
    static void refuseIfRunLacksOne(ToolCommand command, String errors) throws CommandException {
        List<String> words = List.of(String.join(" ", command.words()).split("[\\s;&|()]+", -1));
        refuseFirstMissing(Stream.of(
                        named(NOT_FOUND, errors).filter(words::contains),
                        named(NO_INTERPRETER, errors),
                        missingPaths(command, errors))
                .flatMap(names -> names));
    }

    private static void refuseFirstMissing(Stream<String> programs) throws CommandException {
        Optional<String> missing = programs.filter(name -> !isRelativePath(name) && !isInstalled(name))
                .findFirst();
        if (missing.isPresent()) {
            throw CommandException.notInstalled(
                    "the command needs `" + missing.get() + "`, which this computer does not have");
        }
    }

    private static Stream<String> named(Pattern complaint, String log) {
        return log.lines()
                .filter(line -> line.length() < 500)
                .flatMap(line -> complaint.matcher(line).results())
                .map(found -> found.group(1) != null ? found.group(1) : found.group(2));
    }

    /** The absolute paths in a command that a failure speaks of, such as a course's script, but for the file after {@code -o}. */
    private static Stream<String> missingPaths(ToolCommand command, String log) {
        List<String> words = command.words();
        return IntStream.range(1, words.size())
                .filter(index -> !words.get(index - 1).equals("-o"))
                .mapToObj(words::get)
                .filter(word -> word.startsWith("/") && !word.startsWith(command.home() + "/") && log.contains(word));
    }

    private static boolean isRelativePath(String program) {
        return (program.contains("/") || program.contains(File.separator)) && !new File(program).isAbsolute();
    }

    private static boolean isInstalled(String program) {
        return new File(program).isAbsolute()
                ? new File(program).exists()
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, program).canExecute());
    }

    private static Optional<String> interpreterOf(Path script) {
        try (InputStream bytes = Files.newInputStream(script)) {
            Matcher line = SHEBANG.matcher(new String(bytes.readNBytes(200), ISO_8859_1));
            return line.lookingAt() ? Optional.of(line.group(1)) : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static boolean hasExecuteBit(Path file) {
        try {
            return Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE);
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }
}
