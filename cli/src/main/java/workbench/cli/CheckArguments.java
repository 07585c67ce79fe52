package workbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.syllabus.Syllabus;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.SyllabusWords;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;

/** The options of {@code diff} and {@code fuzz} that choose what is compared with the reference. */
final class CheckArguments {
    private static final List<String> TOOLS = List.of("--assembler", "--simulator", "--compiler", "--linker");

    private CheckArguments() {}

    static void declare(Options options) {
        options.value("--assembler", "COMMAND", "Check this assembler instead, such as './assemble {in} {out}'.")
                .value(
                        "--simulator",
                        "COMMAND",
                        "Check this simulator instead, such as './simulate {in}'. Without {in} it gets the program on standard input. {input} is a file with the program's input.")
                .value(
                        "--compiler",
                        "COMMAND",
                        "Check this Lisp compiler instead, such as 'python3 translator.py {in} {out}'.")
                .value(
                        "--linker",
                        "COMMAND",
                        "Check this LC3101 or LC-2K linker instead, such as './linker {in} {out}'. {in} stands for all the objects.")
                .flag("--object", "The assembler writes object files.")
                .flag("--hex", "The tool uses Michigan's hexadecimal format.")
                .value(
                        "--compare",
                        "WHAT",
                        "text, the default, or states for only the values in an LC3101 or LC-2K trace, in any year's format.")
                .value(
                        "--instructions",
                        "LIST",
                        "The only instructions that the tool must know, such as add,addi,lw,sw,beq.")
                .value(
                        "--errors",
                        "LIST",
                        "The errors that the assembler must catch, or none: undefined-label, duplicate-label, out-of-range, unknown-opcode, bad-register. By default, all but the last.")
                .flag("--no-hazards", "The pipeline must be right only on programs without hazards.")
                .flag("--beyond-course", "Also judge the tool on what the manual defines and the course does not.")
                .value("--timeout", "SECONDS", "How long the tool may take for one program. The default is 5.");
        ProjectArguments.declare(options);
    }

    static Check of(Arguments arguments) throws CommandException {
        List<String> given = TOOLS.stream().filter(arguments::has).toList();
        if (given.size() > 1) {
            throw CommandException.misuse("check one tool at a time, not " + String.join(" and ", given));
        }
        Criteria criteria = new Criteria(
                arguments.has("--hex"),
                arguments.choice("--compare", Criteria.Compare.values()).orElse(Criteria.Compare.TEXT),
                syllabus(arguments),
                ProjectArguments.checked(arguments));
        if (given.isEmpty() && criteria.project().isPresent()) {
            throw CommandException.misuse(
                    arguments.has("--object")
                            ? "--object is for an assembler of your own; name it with --assembler"
                            : "the pipeline and the cache are compared with a simulator of your own; name it with --simulator");
        }
        if (given.isEmpty() && arguments.has("--compare")) {
            throw CommandException.misuse("--compare is for a simulator of your own; name it with --simulator");
        }
        for (String option : List.of("--instructions", "--errors", "--no-hazards")) {
            if (given.isEmpty() && arguments.has(option)) {
                throw CommandException.misuse(
                        option + " is for a tool of your own; name it with --assembler or --simulator");
            }
        }
        if (given.isEmpty()) {
            return new DifferentialCheck(arguments.targets().all());
        }
        Tool tool = new Tool(
                ToolCommand.parse(arguments.text(given.get(0)).orElseThrow(), Path.of("")),
                Duration.ofSeconds(arguments.number("--timeout", 1, 3600).orElse(Tool.DEFAULT_TIMEOUT.toSeconds())));
        return Check.ofTool(Check.purposeOf(given.get(0).substring(2)), tool, criteria);
    }

    private static Syllabus syllabus(Arguments arguments) throws CommandException {
        Optional<String> errors = arguments.text("--errors");
        Optional<String> instructions = arguments.text("--instructions");
        return new Syllabus(
                arguments.has("--beyond-course") ? Syllabus.Scope.MANUAL : Syllabus.Scope.COURSE,
                errors.isEmpty() ? Optional.empty() : Optional.of(SyllabusWords.errors("--errors", errors.get())),
                instructions.isEmpty() ? List.of() : SyllabusWords.items("--instructions", instructions.get()),
                !arguments.has("--no-hazards"));
    }

    /** The same choice as words of a command line. */
    static List<String> repeat(Arguments arguments) {
        List<String> words =
                new ArrayList<>(Stream.of("--hex", "--beyond-course", "--object", "--pipeline", "--no-hazards")
                        .filter(arguments::has)
                        .toList());
        Stream.concat(
                        TOOLS.stream(),
                        Stream.of(
                                "--compare",
                                "--timeout",
                                "--stalls",
                                "--edition",
                                "--errors",
                                "--instructions",
                                "--cache"))
                .forEach(option -> arguments.text(option).ifPresent(value -> words.addAll(List.of(option, value))));
        words.remove(Options.LEFT_OUT);
        return words;
    }
}
