package workbench.tools.lc;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import workbench.frontend.Program;
import workbench.frontend.course.LcProjects;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.generate.lc3101.LcGenerators;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.CacheTrace;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.PipelineTrace;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.runtime.machine.Trace;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.CourseProject;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Tool;
import workbench.tools.lc.explain.CacheTable;
import workbench.tools.lc.explain.PipelineDiagram;
import workbench.tools.submission.UploadedName;

/** One of the LC courses' later projects, with the course's choices for it. */
public sealed interface Project extends CourseProject {
    /** An assembler that writes objects. */
    record ObjectFiles() implements Project {
        @Override
        public Check check(Purpose kind, Tool tool, Criteria criteria) throws CommandException {
            if (kind != Purpose.ASSEMBLER) {
                throw CommandException.misuse("only an assembler writes objects");
            }
            return new ObjectCheck(tool, criteria);
        }
    }

    /** The linker. */
    record Linker() implements Project {
        @Override
        public Check check(Purpose kind, Tool tool, Criteria criteria) {
            return new LinkerCheck(tool, criteria);
        }

        @Override
        public boolean takesObjects() {
            return true;
        }
    }

    /** A simulator of hardware that runs the programs of the first project. */
    sealed interface Hardware extends Project {
        /** A run that prints the course's trace. */
        Trace trace(MachineProgram program, Console console, StepCounter counter) throws CommandException;

        /** A run that prints why it goes as it does, and is an {@link Explanation}. */
        Trace explanation(MachineProgram program, Console console, StepCounter counter, Output out)
                throws CommandException;
    }

    /** The pipelined simulator. Some courses take a simulator that keeps to the other rule for stalls too. */
    record Pipeline(Edition edition, StallRule stalls, boolean takesEitherRule) implements Hardware {
        public static final List<String> STALLS = List.of("needed", "textbook", "either");

        public Pipeline(Edition edition, StallRule stalls) {
            this(edition, stalls, false);
        }

        /** {@code what} names the option or the key that has one of {@link #STALLS}. */
        public static Pipeline of(Optional<String> editionName, boolean hex, String what, String stalls)
                throws CommandException {
            Edition edition = Project.edition(editionName, hex);
            String rule = Choices.word(what, stalls, STALLS);
            return new Pipeline(
                    edition, rule.equals("textbook") ? StallRule.TEXTBOOK : StallRule.NEEDED, rule.equals("either"));
        }

        public PipelineMachine boot(Lc3101Image image, Console console, StepCounter counter) {
            return new PipelineMachine(image, edition, stalls, console, counter);
        }

        @Override
        public Trace trace(MachineProgram program, Console console, StepCounter counter) throws CommandException {
            return new PipelineTrace(boot(imageOf(program), console, counter));
        }

        @Override
        public Trace explanation(MachineProgram program, Console console, StepCounter counter, Output out)
                throws CommandException {
            return new PipelineDiagram(boot(imageOf(program), console, counter), out);
        }

        @Override
        public Check check(Purpose kind, Tool tool, Criteria criteria) throws CommandException {
            requireSimulator(kind);
            return new PipelineCheck(tool, criteria, this);
        }

        @Override
        public boolean hasHazards() {
            return true;
        }
    }

    /** The simulator with a cache. Without a shape, each program has one in its file's name. */
    record Cached(Edition edition, Optional<CacheShape> shape) implements Hardware {
        public static Cached of(Optional<String> editionName, boolean hex, Optional<String> shape)
                throws CommandException {
            return new Cached(
                    Project.edition(editionName, hex),
                    shape.isEmpty() ? Optional.empty() : Optional.of(Project.shape(shape.get())));
        }

        public CacheShape shapeFor(String file) throws CommandException {
            return shape.isPresent() ? shape.get() : shapeInName(file);
        }

        @Override
        public void requireUsableName(String file) throws CommandException {
            shapeFor(file);
        }

        @Override
        public Trace trace(MachineProgram program, Console console, StepCounter counter) throws CommandException {
            return new CacheTrace(
                    imageOf(program),
                    shapeFor(program.source().name()),
                    edition,
                    console,
                    counter,
                    text -> console.output().print(text).print("\n"));
        }

        @Override
        public Trace explanation(MachineProgram program, Console console, StepCounter counter, Output out)
                throws CommandException {
            Lc3101Image image = imageOf(program);
            return new CacheTable(
                    image.boot(console, counter, false),
                    image.symbols(),
                    program.source(),
                    shapeFor(program.source().name()),
                    out);
        }

        @Override
        public Check check(Purpose kind, Tool tool, Criteria criteria) throws CommandException {
            requireSimulator(kind);
            return new CacheCheck(tool, criteria, this);
        }
    }

    private static void requireSimulator(Purpose kind) throws CommandException {
        if (kind != Purpose.SIMULATOR) {
            throw CommandException.misuse("only a simulator has a pipeline or a cache");
        }
    }

    /** Refuses a program of another language. */
    static Lc3101Image imageOf(Program program) throws CommandException {
        if (program instanceof MachineProgram loaded && loaded.image() instanceof Lc3101Image image) {
            return image;
        }
        throw CommandException.misuse("only LC3101 and LC-2K have a pipeline and a cache");
    }

    static List<String> editionNames() {
        return Arrays.stream(Edition.values()).map(Edition::text).toList();
    }

    private static CacheShape shapeInName(String file) throws CommandException {
        try {
            return shapeInUploadedName(file)
                    .orElseThrow(
                            () -> CommandException.misuse(
                                    "nothing gives the cache's shape for `" + file
                                            + "`; give BLOCK,SETS,WAYS, as in `--cache 4,2,1`, or name the file as `test.4.2.1.as` is"));
        } catch (IllegalArgumentException wrong) {
            throw CommandException.misuse("the name `" + file + "` gives no possible cache: " + wrong.getMessage());
        }
    }

    /** As {@link CacheShape#inName}, and also for {@code test.4.2.1-1.as} and {@code test.as.4.2-1.1}. */
    static Optional<CacheShape> shapeInUploadedName(String file) {
        return new UploadedName(file)
                .candidates().stream()
                        .flatMap(name -> CacheShape.inName(name).stream())
                        .findFirst();
    }

    private static CacheShape shape(String text) throws CommandException {
        try {
            return CacheShape.parse(text);
        } catch (IllegalArgumentException wrong) {
            throw CommandException.misuse(Wording.quote(text) + " is no possible cache: " + wrong.getMessage());
        }
    }

    /** The edition that is named, or else the default for decimal or for hexadecimal words. */
    private static Edition edition(Optional<String> name, boolean hex) throws CommandException {
        if (name.isEmpty()) {
            return hex ? Edition.OF_2025 : Edition.CLASSIC;
        }
        Edition edition = Arrays.stream(Edition.values())
                .filter(known -> known.text().equalsIgnoreCase(name.get()))
                .findFirst()
                .orElseThrow(() -> CommandException.misuse(
                        "the edition is one of classic, 2023, 2024, 2025, not " + Wording.quote(name.get())));
        if (hex && !edition.isHexadecimal()) {
            throw CommandException.misuse(
                    "the edition " + edition.text() + " has decimal words; those in hexadecimal are 2024 and 2025");
        }
        return edition;
    }

    /** Refuses a language whose course has no such projects. */
    static LcGenerators generators(RegisteredLanguage language) throws CommandException {
        of(language);
        return LcGenerators.of(language.definition()).orElseThrow();
    }

    /** The same, for what its projects read. */
    static LcProjects of(RegisteredLanguage language) throws CommandException {
        return language.definition()
                .offer(LcProjects.class)
                .orElseThrow(() ->
                        CommandException.misuse(language.name() + " has no linker, pipeline or cache; those are for "
                                + String.join(
                                        ", ",
                                        language.registry()
                                                .namesOf(other -> other.offer(LcProjects.class)
                                                        .isPresent()))));
    }

    /** Joins the files of each linker test. One whose {@link LinkSlot} is taken is a test by itself. */
    static List<Source> groupedForLinking(List<Source> files) {
        List<UploadedName> names =
                UploadedName.ofOneStudent(files.stream().map(Source::name).toList());
        Map<String, SortedMap<Integer, Source>> groups = new LinkedHashMap<>();
        for (int index = 0; index < files.size(); index++) {
            Source file = files.get(index);
            Optional<LinkSlot> slot = LinkSlot.of(names.get(index));
            SortedMap<Integer, Source> group =
                    groups.computeIfAbsent(slot.map(LinkSlot::test).orElse(file.name()), test -> new TreeMap<>());
            Source other = group.putIfAbsent(slot.map(LinkSlot::position).orElse(0), file);
            if (other != null && !other.name().equals(file.name())) {
                groups.put(file.name(), new TreeMap<>(Map.of(0, file)));
            }
        }
        return groups.values().stream()
                .map(group -> Source.joined(List.copyOf(group.values())))
                .toList();
    }
}
