package workbench.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Wording;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;
import workbench.tools.Toolchain;

/**
 * A parsed command line, with the checks that turn its texts into numbers and choices.
 *
 * @param options the values of each option that was given, under each of its names. A flag has the empty string
 */
record Arguments(Map<String, List<String>> options, List<String> operands, Toolchain toolchain) {
    LanguageRegistry languages() {
        return toolchain.languages();
    }

    TargetRegistry targets() {
        return toolchain.targets();
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    Optional<String> text(String option) {
        return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
    }

    List<String> all(String option) {
        return options.getOrDefault(option, List.of());
    }

    String operand(int index, String otherwise) {
        return index < operands.size() ? operands.get(index) : otherwise;
    }

    /** The values of the last operand, which takes several. */
    List<String> operands(int index) {
        return operands.subList(Math.min(index, operands.size()), operands.size());
    }

    OptionalLong number(String option, long least, long most) throws CommandException {
        Optional<String> text = text(option);
        if (text.isEmpty()) {
            return OptionalLong.empty();
        }
        String range = most == Long.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
        CommandException problem = CommandException.misuse(
                option + " takes a whole number " + range + ", not " + Wording.quote(text.get()));
        try {
            long number = Long.parseLong(text.get());
            if (number >= least && number <= most) {
                return OptionalLong.of(number);
            }
        } catch (NumberFormatException e) {
            problem.initCause(e);
        }
        throw problem;
    }

    <E extends Enum<E>> Optional<E> choice(String option, E[] choices) throws CommandException {
        Optional<String> text = text(option);
        return text.isEmpty() ? Optional.empty() : Optional.of(Choices.choose(option, text.get(), choices));
    }

    /** The language that {@code --lang} names. */
    Optional<RegisteredLanguage> language() throws CommandException {
        Optional<String> name = text("--lang");
        return name.isEmpty() ? Optional.empty() : Optional.of(Choices.language("--lang", name.get(), languages()));
    }

    /** The one of these that {@code --target} names. */
    Optional<RegisteredTarget> target(List<RegisteredTarget> among) throws CommandException {
        Optional<String> name = text("--target");
        return name.isEmpty() ? Optional.empty() : Optional.of(Choices.target("--target", name.get(), among));
    }

    boolean hasOwnMachine() {
        return has("--machine") && has("--lang") && languages().own().isPresent();
    }

    Overwriting overwriting() {
        return new Overwriting(toolchain);
    }
}
