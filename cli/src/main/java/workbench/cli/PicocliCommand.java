package workbench.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** A verb's {@link Options} as picocli has them. It is told by calls, since reading annotations is slow. */
final class PicocliCommand {
    private final CommandSpec spec;
    private final Toolchain toolchain;

    PicocliCommand(String command, List<Options.Option> options, List<Options.Operand> operands, Toolchain toolchain) {
        this.toolchain = toolchain;
        spec = CommandSpec.create().name(command);
        // A file's name may start with @, and the last of a repeated option wins.
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        for (Options.Operand operand : operands) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(spec.positionalParameters().size() + (operand.repeats() ? "..*" : ""))
                    .arity((operand.isRequired() ? "1" : "0") + (operand.repeats() ? "..*" : "..1"))
                    .required(operand.isRequired())
                    .paramLabel(operand.label())
                    .type(operand.repeats() ? String[].class : String.class)
                    .description(operand.description())
                    .build());
        }
        for (Options.Option option : options) {
            OptionSpec.Builder builder = OptionSpec.builder(option.names().toArray(new String[0]))
                    .description(option.description()
                            .replace(
                                    Options.LANGUAGE_NAMES,
                                    String.join(", ", toolchain.languages().names())));
            if (!option.isFlag()) {
                builder.paramLabel(option.label()).type(option.repeats() ? String[].class : String.class);
            }
            spec.addOption(builder.build());
        }
    }

    CommandSpec spec() {
        return spec;
    }

    Arguments parse(List<String> arguments) throws CommandException {
        try {
            return toArguments(withCommonOptions().parseArgs(arguments.toArray(new String[0])));
        } catch (CommandLine.ParameterException e) {
            String help = "see `" + spec.name() + " --help`";
            if (e instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
                help = Wording.suggestion(
                        unmatched.getUnmatched().get(0), spec.optionsMap().keySet(), help);
            }
            throw CommandException.misuse(e.getMessage() + "; " + help);
        }
    }

    String help(String summary, String example) {
        CommandLine command = withCommonOptions();
        spec.usageMessage()
                .description(summary + ".")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footer("", "Example:", "  workbench " + example)
                .width(100);
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).replace(System.lineSeparator(), "\n");
    }

    private CommandLine withCommonOptions() {
        spec.addOption(OptionSpec.builder("--debug")
                .description("Show the stack trace of a bug in the workbench.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(
                OptionSpec.builder("--version").versionHelp(true).hidden(true).build());
        return new CommandLine(spec);
    }

    private Arguments toArguments(CommandLine.ParseResult parsed) {
        Map<String, List<String>> given = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            for (String name : option.names()) {
                given.put(name, texts(option.getValue()));
            }
        }
        List<String> operands = new ArrayList<>();
        for (PositionalParamSpec operand : spec.positionalParameters()) {
            if (parsed.hasMatchedPositional(operand)) {
                operands.addAll(texts(operand.getValue()));
            }
        }
        return new Arguments(given, operands, toolchain);
    }

    private static List<String> texts(Object value) {
        return value instanceof String[] several ? List.of(several) : List.of(value instanceof String text ? text : "");
    }
}
