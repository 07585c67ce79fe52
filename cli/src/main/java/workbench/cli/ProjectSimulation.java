package workbench.cli;

import java.util.List;
import java.util.Optional;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.CacheTrace;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.PipelineTrace;
import workbench.runtime.machine.Trace;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.Place;
import workbench.tools.RunJson;
import workbench.tools.project.CacheTable;
import workbench.tools.project.Explanation;
import workbench.tools.project.PipelineDiagram;
import workbench.tools.project.Project;

/** What {@code simulate} runs for {@code --pipeline} and {@code --cache}. */
record ProjectSimulation(Project project, Arguments arguments) {
    /** Nothing if neither is asked for. It refuses what does not go together before any file is read. */
    static Optional<ProjectSimulation> of(Arguments arguments) throws CommandException {
        Optional<Project> project = ProjectArguments.of(arguments);
        if (project.isEmpty()) {
            if (arguments.has("--explain") || arguments.has("--json")) {
                throw CommandException.misuse(
                        (arguments.has("--json") ? "--json" : "--explain") + " is for --pipeline or --cache");
            }
            return Optional.empty();
        } else if (arguments.has("--ports")) {
            throw CommandException.misuse("the pipeline and the cache have no ports");
        } else if (project.get() instanceof Project.Cached cached) {
            cached.shapeFor(arguments.operand(0, SourceArguments.STANDARD_INPUT));
        }
        return Optional.of(new ProjectSimulation(project.get(), arguments));
    }

    Trace trace(MachineProgram program, Console console, StepCounter counter) throws CommandException {
        if (!(program.image() instanceof Lc3101Image image)) {
            throw CommandException.misuse("only LC3101 and LC-2K have a pipeline and a cache");
        }
        boolean explains = arguments.has("--explain") || arguments.has("--json");
        Output out = arguments.has("--json") ? Output.unseen() : console.output();
        if (project instanceof Project.Pipeline pipeline) {
            PipelineMachine machine = pipeline.boot(image, console, counter);
            return explains ? new PipelineDiagram(machine, out) : new PipelineTrace(machine);
        }
        Project.Cached cached = (Project.Cached) project;
        CacheShape shape = cached.shapeFor(program.source().name());
        return explains
                ? new CacheTable(image.boot(console, counter, false), image.symbols(), program.source(), shape, out)
                : new CacheTrace(
                        image,
                        shape,
                        cached.edition(),
                        console,
                        counter,
                        text -> out.print(text).print("\n"));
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
