package workbench.isa.notation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.ExpressionContext;

/** The names that every effect can use, and what each stands for. */
final class Names {
    /** What a name stands for. */
    sealed interface Meaning {}

    record OneRegister(int index) implements Meaning {}

    /** Registers in a row, which an operand or an index chooses among. */
    record RegisterFile(int first, int count) implements Meaning {}

    record Store(int memory) implements Meaning {}

    record Constant(int value) implements Meaning {}

    record Flag(ExpressionContext condition) implements Meaning {}

    private final Problems problems;
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();

    /** A register such as {@code $v0} by its name without the mark, which is how an effect can write it. */
    private final Map<String, Meaning> unmarked = new HashMap<>();

    private final Map<String, Token> places = new HashMap<>();

    Names(Problems problems) {
        this.problems = problems;
    }

    void define(String name, Token at, Meaning meaning) {
        if (isFree(name, at)) {
            meanings.put(name, meaning);
            places.put(name, at);
            if (name.length() > 1 && !Character.isLetterOrDigit(name.charAt(0)) && name.charAt(0) != '_') {
                unmarked.putIfAbsent(name.substring(1), meaning);
            }
        }
    }

    /** Reports a name that is taken. */
    boolean isFree(String name, Token at) {
        Token first = places.get(name);
        if (first != null) {
            problems.conflict("duplicate", at, first, Wording.quote(name) + " names two things", "rename one of them");
        }
        return first == null;
    }

    /** For the names that are only given where the description has not taken them. */
    void offer(String name, Token at, Meaning meaning) {
        if (!meanings.containsKey(name)) {
            define(name, at, meaning);
        }
    }

    @Nullable
    Meaning get(String name) {
        return meanings.getOrDefault(name, unmarked.get(name));
    }

    Set<String> all() {
        return meanings.keySet();
    }

    List<String> of(Class<? extends Meaning> kind) {
        return meanings.keySet().stream()
                .filter(name -> kind.isInstance(meanings.get(name)))
                .toList();
    }
}
