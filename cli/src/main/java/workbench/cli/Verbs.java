package workbench.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import workbench.backend.DoesNotFitException;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** The one place where a verb is registered. Only the chosen verb's classes are loaded and its options built. */
enum Verbs {
    RUN("Run a program as fast as it can go, and print its result", "run examples/euler2.lisp"),
    SIMULATE("Run a machine program, and show every step in its course's format", "simulate examples/lc3101/mult.as"),
    COMPILE("Compile any language for any target", "compile --target acc examples/euler2.lisp -o euler2.json"),
    ASSEMBLE("Turn assembly text into its course's machine-code file", "assemble examples/lc3101/mult.as mult.mc"),
    LINK(
            "Link LC3101 or LC-2K object files into one .mc file",
            "link examples/lc2k/linked/main.as examples/lc2k/linked/double.as out.mc --lang lc2k"),
    DISASSEMBLE("Turn machine code into readable text", "disassemble examples/hw1/sum.hw1"),
    CHECK(
            "Report what is wrong with programs, without running them",
            "check examples/hello.lisp examples/lc3101/mult.as"),
    FORMAT("Align assembly text in columns, and indent Lisp", "format --check examples/euler2.lisp"),
    REPL("Start an interactive prompt", "repl lisp"),
    DIFF("Compare every engine and target, or your own tool, with the reference", "diff examples/euler2.lisp"),
    FUZZ("Do the same for generated programs, and shrink those that fail", "fuzz --lang lc3101 --count 20"),
    GRADE("Grade submissions against an assignment", "grade examples/grading/mult.yml examples/lc3101/mult.as"),
    MUTATE(
            "Score LC3101 test programs by the buggy tools that they expose",
            "mutate simulator examples/grading/submission/simulator-tests/*.as"),
    WORKSHEET("Print HW-1 exams that differ for each student", "worksheet --seed 2718 --sheets 30 -o exam"),
    DEBUG("Step through a program, forward and backward", "debug examples/lc3101/mult.as"),
    SERVE("Open the playground in a browser", "serve examples/euler2.lisp"),
    LSP("Serve an editor with the Language Server Protocol, on standard input and output", "lsp"),
    DAP("Serve an editor with the Debug Adapter Protocol, on standard input and output", "dap"),
    MACHINE("List, show, check and document machines that a file describes", "machine doc lc3"),
    COMPLETION("Print a script that completes verbs and options in bash and zsh", "completion > workbench.bash");

    private final String summary;
    private final String example;

    Verbs(String summary, String example) {
        this.summary = summary;
        this.example = example;
    }

    private Verb verb() {
        return switch (this) {
            case RUN -> new RunVerb();
            case SIMULATE -> new SimulateVerb();
            case COMPILE -> new CompileVerb();
            case ASSEMBLE -> new AssembleVerb();
            case LINK -> new LinkVerb();
            case DISASSEMBLE -> new DisassembleVerb();
            case CHECK -> new CheckVerb();
            case FORMAT -> new FormatVerb();
            case LSP -> new LspVerb();
            case DAP -> new DapVerb();
            case REPL -> new ReplVerb();
            case DIFF -> new DiffVerb();
            case FUZZ -> new FuzzVerb();
            case GRADE -> new GradeVerb();
            case DEBUG -> new DebugVerb();
            case SERVE -> new ServeVerb();
            case COMPLETION -> new CompletionVerb();
            case MACHINE -> new MachineVerb();
            case MUTATE -> new MutateVerb();
            case WORKSHEET -> new WorksheetVerb();
        };
    }

    String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Verbs named(String name) throws CommandException {
        for (Verbs verb : values()) {
            if (verb.text().equals(name)) {
                return verb;
            }
        }
        List<String> names = Arrays.stream(values()).map(Verbs::text).toList();
        throw CommandException.misuse("there is no verb " + Wording.quote(name) + "; "
                + Wording.suggestion(name, names, "the verbs are " + String.join(", ", names)));
    }

    static String overview() {
        StringBuilder text = new StringBuilder("Usage: workbench VERB [OPTIONS] [FILE...]\n\n");
        for (Verbs verb : values()) {
            text.append(String.format(Locale.ROOT, "  %-12s %s\n", verb.text(), verb.summary));
        }
        return text + "\nExample:\n  workbench " + RUN.example
                + "\n\n`workbench VERB --help` lists a verb's options.\n";
    }

    Options options(Toolchain toolchain) {
        return options(verb(), text(), toolchain);
    }

    private static Options options(Verb verb, String command, Toolchain toolchain) {
        Options options = new Options(command, toolchain);
        verb.declare(options);
        return options;
    }

    int execute(List<String> arguments, Terminal terminal, Toolchain toolchain)
            throws CommandException, UnreadableSourceException, DoesNotFitException {
        Verb verb = verb();
        Options options = options(verb, "workbench " + text(), toolchain);
        Arguments parsed = options.parse(arguments);
        if (parsed.has("--help")) {
            terminal.out.print(options.inPicocli().help(summary, example));
            return 0;
        }
        if (parsed.has("--version")) {
            terminal.out.print(Main.version());
            return 0;
        }
        String source = options.has("--no-project") ? verb.source(parsed) : SourceArguments.STANDARD_INPUT;
        return verb.execute(ProjectDefaults.applied(parsed, source, verb.links(), options, terminal), terminal);
    }
}
