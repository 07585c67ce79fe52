package workbench.cli;

import java.util.Optional;
import workbench.runtime.lc3101.Edition;
import workbench.tools.CommandException;
import workbench.tools.project.Project;

/** The options that choose the pipeline or the cache. */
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

    static Optional<Project> of(Arguments arguments) throws CommandException {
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
        Edition edition = Project.edition(arguments.text("--edition"), arguments.has("--hex"));
        if (arguments.has("--pipeline")) {
            return Optional.of(Project.Pipeline.of(
                    edition, "--stalls", arguments.text("--stalls").orElse("needed")));
        }
        String shape = arguments.text("--cache").orElseThrow();
        return Optional.of(new Project.Cached(
                edition, shape.equals(Options.LEFT_OUT) ? Optional.empty() : Optional.of(Project.shape(shape))));
    }
}
