package workbench.cli;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Description;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.DiagnosticsJson;
import workbench.tools.Json;
import workbench.tools.Toolchain;

/** {@code workbench machine}, and the option {@code --machine} of the other verbs. */
final class MachineVerb implements Verb {
    private enum Action {
        LIST,
        SHOW,
        CHECK,
        DOC
    }

    @Override
    public void declare(Options options) {
        options.operand(
                        "ACTION",
                        "1",
                        "list the languages, show a shipped description, check a description, or doc for its reference card.")
                .operand("MACHINE", "0..1", "A description's file, or the name of a shipped one.")
                .flag("--json", "For check: print the diagnostics as a JSON list.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        Action action = Choices.choose("the action", arguments.operand(0, ""), Action.values());
        String machine = arguments.operand(1, "");
        if (machine.isEmpty() != (action == Action.LIST)) {
            throw CommandException.misuse("`machine " + Choices.spelling(action) + "` takes "
                    + (action == Action.LIST
                            ? "nothing more"
                            : action == Action.SHOW ? "the name of a shipped description" : "a description's file"));
        } else if (arguments.has("--json") && action != Action.CHECK) {
            throw CommandException.misuse("only `machine check` takes --json");
        }
        switch (action) {
            case LIST -> terminal.out.print(list(arguments.languages()));
            case SHOW ->
                terminal.out.print(shipped(machine, arguments.languages()).text());
            case DOC ->
                terminal.out.print(usable(source(machine, arguments, terminal), arguments, terminal)
                        .definition()
                        .referenceCard()
                        .orElseThrow());
            case CHECK -> {
                Diagnostics diagnostics = new Diagnostics(source(machine, arguments, terminal));
                arguments.languages().withOwn(diagnostics);
                if (arguments.has("--json")) {
                    terminal.out.print(Json.text(out -> DiagnosticsJson.write(List.of(diagnostics), out)));
                } else {
                    terminal.show(diagnostics);
                }
                return diagnostics.hasErrors() ? Main.FAILED : 0;
            }
        }
        return 0;
    }

    /** The same arguments with the machine of {@code --machine} registered, and named by {@code --lang}. */
    static Arguments withOwnMachine(Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException {
        if (arguments.has("--lang")) {
            throw CommandException.misuse("--machine stands in place of --lang; give one of them");
        }
        String file = arguments.text("--machine").orElseThrow();
        if (!new File(file).exists() && arguments.languages().named(file).isPresent()) {
            throw CommandException.misuse(
                    "--machine takes a description's file; for the language that ships, write --lang " + file);
        }
        RegisteredLanguage language = usable(SourceFiles.read(file), arguments, terminal);
        Map<String, List<String>> options = new HashMap<>(arguments.options());
        options.put("--lang", List.of(language.name()));
        return new Arguments(options, arguments.operands(), new Toolchain(language.registry(), arguments.targets()));
    }

    /** A description's warnings are for its author, so only {@code check} shows them. */
    private static RegisteredLanguage usable(Source source, Arguments arguments, Terminal terminal)
            throws CommandException {
        Diagnostics diagnostics = new Diagnostics(source);
        Optional<RegisteredLanguage> language = arguments.languages().withOwn(diagnostics);
        if (language.isEmpty()) {
            terminal.show(diagnostics);
            throw CommandException.failure("the description `" + source.name() + "` has errors");
        }
        return language.get();
    }

    private static Source source(String machine, Arguments arguments, Terminal terminal)
            throws CommandException, UnreadableSourceException {
        if (machine.equals(SourceArguments.STANDARD_INPUT)) {
            return SourceReader.read("<stdin>", terminal.in, null);
        }
        boolean isName = !new File(machine).isFile() && machine.matches("[\\w-]+");
        return isName ? shipped(machine, arguments.languages()) : SourceFiles.read(machine);
    }

    private static Source shipped(String name, LanguageRegistry languages) throws CommandException {
        String all = "the shipped ones are " + String.join(", ", languages.shippedNames());
        return languages
                .shippedDescription(name)
                .orElseThrow(() -> CommandException.misuse(
                        languages.named(name).isPresent()
                                ? Wording.quote(name) + " is written in Java, and has no description; " + all
                                : "no description is named " + Wording.quote(name) + "; "
                                        + Wording.suggestion(name, languages.shippedNames(), all)));
    }

    private static String list(LanguageRegistry languages) {
        StringBuilder text = new StringBuilder();
        for (RegisteredLanguage language : languages.all()) {
            String files = (String.join(" ", language.extensions()) + " " + language.objectExtension()).strip();
            String title = language.definition()
                    .offer(Description.class)
                    .map(Description::title)
                    .orElse("(written in Java)");
            text.append(String.format(Locale.ROOT, "%-11s %-16s %s\n", language.name(), files, title));
        }
        return text.toString();
    }
}
