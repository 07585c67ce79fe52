package workbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.tools.CommandException;
import workbench.tools.diff.CourseProject;
import workbench.tools.lc.Project;

/** The options that choose one of the LC courses' later projects. */
final class ProjectArguments {
    private ProjectArguments() {}

    static void declare(Options options) {
        options.flag("--pipeline", "The five-stage pipeline of LC3101 and LC-2K.")
                .value(
                        "--stalls",
                        "RULE",
                        "needed, the default, or textbook, which stalls whenever either register field matches. A check also takes either.")
                .optionalList(
                        "--cache",
                        "BLOCK,SETS,WAYS",
                        "LC3101 or LC-2K behind a cache. Without the numbers, they come from a name such as test.4.2.1.as, and fuzz varies them.")
                .value(
                        "--edition",
                        "EDITION",
                        "The format of those two: classic, 2023, 2024 or 2025. The default is classic, or with --hex 2025.");
    }

    static boolean choosesOne(Arguments arguments) {
        return Stream.of("--object", "--linker", "--pipeline", "--cache").anyMatch(arguments::has);
    }

    /** The project whose tool is to be checked. */
    static Optional<CourseProject> checked(Arguments arguments) throws CommandException {
        List<CourseProject> chosen =
                new ArrayList<>(hardware(arguments).stream().toList());
        if (arguments.has("--linker")) {
            chosen.add(new Project.Linker());
        } else if (arguments.has("--object")) {
            chosen.add(new Project.ObjectFiles());
        }
        if (chosen.size() > 1) {
            throw CommandException.misuse("only a simulator has a pipeline or a cache");
        }
        return chosen.stream().findFirst();
    }

    static Optional<Project.Hardware> hardware(Arguments arguments) throws CommandException {
        if (arguments.has("--pipeline") && arguments.has("--cache")) {
            throw CommandException.misuse("--pipeline and --cache are two machines; choose one");
        } else if (arguments.has("--stalls") && !arguments.has("--pipeline")) {
            throw CommandException.misuse("--stalls is for --pipeline");
        } else if (!arguments.has("--pipeline") && !arguments.has("--cache")) {
            if (arguments.has("--edition")) {
                throw CommandException.misuse("--edition is for --pipeline or --cache");
            }
            return Optional.empty();
        }
        Optional<String> edition = arguments.text("--edition");
        boolean hex = arguments.has("--hex");
        if (arguments.has("--pipeline")) {
            return Optional.of(Project.Pipeline.of(
                    edition, hex, "--stalls", arguments.text("--stalls").orElse("needed")));
        }
        String shape = arguments.text("--cache").orElseThrow();
        return Optional.of(Project.Cached.of(
                edition, hex, shape.equals(Options.LEFT_OUT) ? Optional.empty() : Optional.of(shape)));
    }
}
