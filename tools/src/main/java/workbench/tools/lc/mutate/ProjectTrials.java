package workbench.tools.lc.mutate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import workbench.frontend.course.LcProjects;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.ObjectModule;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.lc.Project;

/** Tries one test on the mutants of a later project. Each method throws, with the reason, for a test that does not count. */
final class ProjectTrials {
    /** A pipeline that gives up after 100 cycles takes more than the first project's limit to expose. */
    private static final int MOST_STEPS = 1000;

    private ProjectTrials() {}

    /** Which mutants a program of several files exposes. */
    static Predicate<Mutant> linker(Source test, LcProjects projects) throws CommandException {
        List<ObjectModule> objects = new ArrayList<>();
        for (Source.Part part : test.parts()) {
            Diagnostics diagnostics = new Diagnostics(part.file());
            objects.add(projects.object(diagnostics, false));
            Optional<Diagnostic> error =
                    diagnostics.shown().stream().filter(Diagnostic::isError).findFirst();
            if (error.isPresent()) {
                throw CommandException.failure(part.file().name() + " does not assemble: line "
                        + part.file().line(error.get().span().start()) + ": "
                        + error.get().message());
            }
        }
        Diagnostics diagnostics = new Diagnostics(test);
        Optional<List<Integer>> right =
                Optional.of(projects.link(diagnostics, false).words()).filter(words -> !diagnostics.hasErrors());
        if (!new FlawedLinker(objects, null).link().equals(right)) {
            throw CommandException.failure("the course does not say what to do with it");
        }
        return mutant -> {
            FlawedLinker flawed = new FlawedLinker(objects, (LinkerBug) mutant.bug());
            return flawed.spoilsAnObject() || !flawed.link().equals(right);
        };
    }

    static Predicate<Mutant> pipeline(Lc3101Image image) throws CommandException {
        requireHalt(
                new PipelineMachine(
                        image, Edition.CLASSIC, StallRule.NEEDED, Console.unseen(""), new StepCounter(MOST_STEPS)),
                "cycles");
        requireAgreement(!FlawedPipeline.differs(image, null));
        return mutant -> FlawedPipeline.differs(image, (PipelineBug) mutant.bug());
    }

    static Predicate<Mutant> cache(String name, Lc3101Image image) throws CommandException {
        CacheShape shape;
        try {
            shape = Project.shapeInUploadedName(name)
                    .orElseThrow(() -> CommandException.failure(
                            "its name has no shape, as `test.4.2.1.as` and `test.as.4.2.1` do"));
        } catch (IllegalArgumentException wrong) {
            throw CommandException.failure("its name gives no possible cache: " + wrong.getMessage());
        }
        requireHalt(image.boot(Console.unseen(""), new StepCounter(MOST_STEPS), false), "instructions");
        List<String> right = FlawedCache.rightLines(image, shape);
        requireAgreement(FlawedCache.lines(image, shape, null, right.size()).equals(right));
        return mutant -> !FlawedCache.lines(image, shape, (CacheBug) mutant.bug(), right.size())
                .equals(right);
    }

    private static void requireHalt(Machine machine, String steps) throws CommandException {
        Stop stop = machine.run();
        if (stop.reason() != Reason.HALT) {
            throw CommandException.failure(
                    stop.reason() == Reason.STEP_LIMIT
                            ? "it takes more than " + MOST_STEPS + " " + steps
                            : "it does not halt: " + stop.text());
        }
    }

    private static void requireAgreement(boolean agrees) {
        if (!agrees) {
            throw new IllegalStateException("the simulator that the mutants are made of disagrees with the reference");
        }
    }
}
