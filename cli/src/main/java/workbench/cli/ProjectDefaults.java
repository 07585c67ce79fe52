package workbench.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.course.Course;
import workbench.tools.workspace.FileSettings;
import workbench.tools.workspace.ProjectFile;

/** Adds to a command line what its course needs, and what a project file says of its source. A flag wins over both. */
final class ProjectDefaults {
    private ProjectDefaults() {}

    /** The arguments for a verb that takes these options, with the machine of {@code --machine} loaded. */
    static Arguments applied(Arguments typed, String file, boolean links, Options declared, Terminal terminal)
            throws CommandException, UnreadableSourceException {
        Arguments given = typed.has("--course")
                ? with(
                        Course.named("--course", typed.text("--course").orElseThrow())
                                .optionsFor(useOf(typed)),
                        typed,
                        declared)
                : typed;
        Optional<File> project = file.equals(SourceArguments.STANDARD_INPUT) || given.has("--no-project")
                ? Optional.empty()
                : FileSettings.projectFileOf(file);
        Arguments arguments = project.isEmpty()
                ? given
                : with(settings(project.get(), file, given, terminal), given, links, declared);
        if (project.isPresent()) {
            requireFiles(arguments, given, project.get());
        }
        return arguments.has("--machine") && !arguments.hasOwnMachine()
                ? MachineVerb.withOwnMachine(arguments, terminal)
                : arguments;
    }

    /** The user has not typed these names, and so is told where they come from. */
    private static void requireFiles(Arguments applied, Arguments given, File project) throws CommandException {
        List<String> named = new ArrayList<>(
                given.has("--machine") ? List.of() : applied.options().getOrDefault("--machine", List.of()));
        named.addAll(applied.operands());
        for (String file : named) {
            if (!given.operands().contains(file) && !new File(file).exists()) {
                throw CommandException.failure(
                        "`" + shown(project.toPath()) + "` names `" + file + "`, and there is no such file");
            }
        }
    }

    private static FileSettings settings(File project, String file, Arguments given, Terminal terminal)
            throws CommandException, UnreadableSourceException {
        Diagnostics diagnostics = new Diagnostics(SourceFiles.read(shown(project.toPath())));
        Optional<ProjectFile> read = ProjectFile.read(project.toPath(), diagnostics, given.toolchain());
        terminal.show(diagnostics);
        try {
            return read.orElseThrow(() -> CommandException.failure(
                            "mend `" + shown(project.toPath()) + "`, or pass over it with --no-project"))
                    .settingsOf(Path.of(file), given.has("--course") ? Optional.empty() : Optional.of(useOf(given)));
        } catch (InvalidPathException e) {
            return FileSettings.NONE;
        }
    }

    private static Course.Use useOf(Arguments arguments) {
        return Course.Use.chosen(use -> arguments.has("--" + use));
    }

    private static Arguments with(Map<String, String> settings, Arguments given, Options declared) {
        Map<String, List<String>> options = new HashMap<>(given.options());
        settings.forEach((key, value) -> {
            if (declared.has("--" + key) && suits(key, settings, given, declared)) {
                options.putIfAbsent("--" + key, List.of(key.equals("machine") ? shown(Path.of(value)) : value));
            }
        });
        return new Arguments(options, given.operands(), given.toolchain());
    }

    private static Arguments with(FileSettings settings, Arguments given, boolean links, Options declared) {
        boolean isLinked =
                links && given.operands().size() == 1 && !settings.link().isEmpty();
        return new Arguments(
                with(settings.options(), given, declared).options(),
                isLinked ? settings.link().stream().map(ProjectDefaults::shown).toList() : given.operands(),
                given.toolchain());
    }

    /** A setting is left out where the command line has chosen something that it does not go with. */
    private static boolean suits(String key, Map<String, String> settings, Arguments given, Options declared) {
        boolean hasHardware = given.has("--pipeline") || given.has("--cache");
        return switch (key) {
            case "lang", "machine" -> !given.has("--lang") && !given.has("--machine");
            case "stalls" -> given.has("--pipeline");
            case "edition" -> hasHardware && (!given.has("--hex") || settings.containsKey("hex"));
            case "hex" ->
                !given.has("--edition")
                        && (!declared.has("--simulator")
                                || given.has("--simulator")
                                || given.has("--assembler")
                                || given.has("--linker"));
            case "ports" -> !hasHardware;
            case "target" -> !declared.has("--optimise") || given.targets().isMachine(settings.getOrDefault(key, ""));
            default -> true;
        };
    }

    /** A path as the user would write it from where they are. */
    private static String shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        return (path.startsWith(here) ? here.relativize(path) : path).toString();
    }
}
