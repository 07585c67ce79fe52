package workbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Wording;

/** Finds the constant, the language or the target that a user has named. A constant is spelt in lower case, with {@code -} for {@code _}. */
public final class Choices {
    private Choices() {}

    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E choose(String what, String text, E[] choices) throws CommandException {
        return choose(what, text, List.of(choices));
    }

    public static <E extends Enum<E>> E choose(String what, String text, List<E> choices) throws CommandException {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(spelling(choice));
            if (names.get(names.size() - 1).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw notOneOf(what, text, names);
    }

    public static String word(String what, String text, List<String> words) throws CommandException {
        for (String word : words) {
            if (word.equalsIgnoreCase(text)) {
                return word;
            }
        }
        throw notOneOf(what, text, words);
    }

    public static RegisteredLanguage language(String what, String text, LanguageRegistry languages)
            throws CommandException {
        Optional<RegisteredLanguage> language = languages.named(text);
        if (language.isEmpty()) {
            throw notOneOf(what, text, languages.names());
        }
        return language.get();
    }

    public static RegisteredTarget target(String what, String text, List<RegisteredTarget> targets)
            throws CommandException {
        List<String> names = TargetRegistry.namesOf(targets);
        return targets.get(names.indexOf(word(what, text, names)));
    }

    private static CommandException notOneOf(String what, String text, List<String> names) {
        return CommandException.misuse(
                what + " is one of " + String.join(", ", names) + ", not " + Wording.quote(text));
    }
}
