package workbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import workbench.frontend.text.Wording;

/** Finds the constant that a user has named. It is spelt in lower case, with {@code -} for {@code _}. */
public final class Choices {
    private Choices() {}

    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E choose(String what, String text, E[] choices) throws Refusal {
        return choose(what, text, List.of(choices));
    }

    public static <E extends Enum<E>> E choose(String what, String text, List<E> choices) throws Refusal {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(spelling(choice));
            if (names.get(names.size() - 1).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw Refusal.misuse(what + " is one of " + String.join(", ", names) + ", not " + Wording.quote(text));
    }
}
