package workbench.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** What a verb takes. It is told to picocli by calls, since reading annotations would double the time to start. */
final class Options {
    private final CommandSpec spec;
    private final LanguageRegistry languages;

    Options(String command, LanguageRegistry languages) {
        this.languages = languages;
        spec = CommandSpec.create().name(command);
        // A file's name may start with @, and the last of a repeated option wins.
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    }

    List<String> languageNames() {
        return languages.names();
    }

    Options flag(String name, String description) {
        spec.addOption(OptionSpec.builder(name).description(description).build());
        return this;
    }

    /** An option with a value. Its names are separated by spaces. */
    Options value(String names, String label, String description) {
        spec.addOption(OptionSpec.builder(names.split(" ", -1))
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
        return this;
    }

    Options repeatable(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .description(description)
                .build());
        return this;
    }

    /** The next operand. Its arity is {@code 1}, {@code 0..1}, {@code 0..*} or {@code 1..*}. */
    Options operand(String label, String arity, String description) {
        boolean isLast = arity.endsWith("*");
        spec.addPositional(PositionalParamSpec.builder()
                .index(spec.positionalParameters().size() + (isLast ? "..*" : ""))
                .arity(arity)
                .required(!arity.startsWith("0"))
                .paramLabel(label)
                .type(isLast ? String[].class : String.class)
                .description(description)
                .build());
        return this;
    }

    CommandSpec spec() {
        return spec;
    }

    Arguments parse(List<String> arguments) throws CommandException {
        flag("--debug", "Show the stack trace of a bug in the workbench.");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(
                OptionSpec.builder("--version").versionHelp(true).hidden(true).build());
        try {
            return new Arguments(new CommandLine(spec).parseArgs(arguments.toArray(new String[0])), languages);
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
        spec.usageMessage()
                .description(summary + ".")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footer("", "Example:", "  workbench " + example)
                .width(100);
        return spec.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF).replace(System.lineSeparator(), "\n");
    }
}
