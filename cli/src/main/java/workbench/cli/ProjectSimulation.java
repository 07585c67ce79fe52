package workbench.cli;

import java.util.List;
import java.util.Optional;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Trace;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.Place;
import workbench.tools.RunJson;
import workbench.tools.lc.Project;
import workbench.tools.lc.explain.Explanation;

/** What {@code simulate} runs for {@code --pipeline} and {@code --cache}. */
record ProjectSimulation(Project.Hardware project, Arguments arguments) {
    /** Nothing if neither is asked for. It refuses what does not go together before any file is read. */
    static Optional<ProjectSimulation> of(Arguments arguments) throws CommandException {
        Optional<Project.Hardware> project = ProjectArguments.hardware(arguments);
        if (project.isEmpty()) {
            if (arguments.has("--explain") || arguments.has("--json")) {
                throw CommandException.misuse(
                        (arguments.has("--json") ? "--json" : "--explain") + " is for --pipeline or --cache");
            }
            return Optional.empty();
        } else if (arguments.has("--ports")) {
            throw CommandException.misuse("the pipeline and the cache have no ports");
        }
        project.get().requireUsableName(arguments.operand(0, SourceArguments.STANDARD_INPUT));
        return Optional.of(new ProjectSimulation(project.get(), arguments));
    }

    Trace trace(MachineProgram program, Console console, StepCounter counter) throws CommandException {
        if (arguments.has("--json")) {
            return project.explanation(program, console, counter, Output.unseen());
        }
        return arguments.has("--explain")
                ? project.explanation(program, console, counter, console.output())
                : project.trace(program, console, counter);
    }

    static String json(Outcome outcome, Explanation explanation, List<Place> shown) {
        return Json.text(json -> {
            json.writeStartObject();
            json.writeStringField("stop", outcome.ending().text());
            json.writeStringField("message", outcome.message());
            explanation.writeFigures(json);
            RunJson.places("shown", shown, json);
            json.writeEndObject();
        });
    }
}
