package workbench.isa.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaLexer;
import workbench.grammars.IsaParser.TraitContext;
import workbench.runtime.described.Width;

/**
 * The phrases after a declaration's colon. A reader asks for each by a pattern, in which {@code N} is a number, {@code
 * NAME} a name, {@code "TEXT"} a string and {@code ...} more strings. Those that nobody asks for are mistakes.
 */
final class Traits {
    /** A phrase that has matched, with what stood for its pattern's placeholders. */
    final class Trait {
        final TraitContext rule;
        private final List<Token> numbers = new ArrayList<>();
        final List<Token> words = new ArrayList<>();

        private Trait(TraitContext rule) {
            this.rule = rule;
        }

        /** One of its numbers. After an error it is within the range all the same. */
        long number(int index, long least, long most) {
            long value = problems.number(numbers.get(index));
            if (value < least || value > most) {
                problems.error("out-of-range", numbers.get(index), "this must be from " + least + " to " + most, "");
            }
            return Math.max(least, Math.min(value, most));
        }

        int address(int index) {
            return (int) number(index, 0, Integer.toUnsignedLong(-1));
        }

        String text(int index) {
            return Declarations.nameOf(words.get(index));
        }
    }

    private static final int MOST_DIGITS = 9;

    private final List<TraitContext> left;
    private final String owner;
    private final Problems problems;
    private final Set<String> asked = new LinkedHashSet<>();

    Traits(List<TraitContext> traits, String owner, Problems problems) {
        this.left = new ArrayList<>(traits);
        this.owner = owner;
        this.problems = problems;
    }

    boolean has(String pattern) {
        return take(pattern) != null;
    }

    @Nullable
    Trait take(String pattern) {
        asked.add(pattern);
        for (TraitContext rule : left) {
            Trait trait = match(rule, pattern);
            if (trait != null) {
                left.remove(rule);
                return trait;
            }
        }
        return null;
    }

    /** Every phrase that has one of some patterns, in their order in the text. */
    List<Trait> takeAll(String... patterns) {
        List<Trait> taken = new ArrayList<>();
        for (String pattern : patterns) {
            for (Trait trait = take(pattern); trait != null; trait = take(pattern)) {
                taken.add(trait);
            }
        }
        taken.sort(Comparator.comparingInt(trait -> trait.rule.getStart().getStartIndex()));
        return taken;
    }

    /** What {@code N bits} or {@code N digits} says, or null. */
    @Nullable
    Width width(boolean isSigned) {
        return width(isSigned, Integer.SIZE);
    }

    @Nullable
    Width width(boolean isSigned, int mostBits) {
        Trait bits = take("N bits");
        Trait digits = bits == null ? take("N digits") : null;
        return bits != null
                ? new Width((int) bits.number(0, 1, mostBits), false, isSigned)
                : digits != null ? width(digits, 0, true, isSigned) : null;
    }

    static Width width(Trait trait, int index, boolean isDecimal, boolean isSigned) {
        return new Width((int) trait.number(index, 1, isDecimal ? MOST_DIGITS : Integer.SIZE), isDecimal, isSigned);
    }

    private @Nullable Trait match(TraitContext rule, String pattern) {
        Trait trait = new Trait(rule);
        int at = 0;
        for (String word : Pattern.compile(" ").splitAsStream(pattern).toList()) {
            if (word.equals("...")) {
                while (at < rule.getChildCount() && token(rule, at).getType() == IsaLexer.STRING) {
                    trait.words.add(token(rule, at++));
                }
            } else if (at == rule.getChildCount() || !takes(word, token(rule, at++), trait)) {
                return null;
            }
        }
        return at == rule.getChildCount() ? trait : null;
    }

    private static boolean takes(String word, Token token, Trait trait) {
        return switch (word) {
            case "N" -> token.getType() == IsaLexer.NUMBER && trait.numbers.add(token);
            case "NAME" -> token.getType() == IsaLexer.NAME && trait.words.add(token);
            case "\"TEXT\"" -> token.getType() == IsaLexer.STRING && trait.words.add(token);
            default -> word.equals(token.getText()) || word.equals(token.getText() + "s");
        };
    }

    private static Token token(TraitContext rule, int index) {
        return ((TerminalNode) rule.getChild(index)).getSymbol();
    }

    /** Reports the phrases that are left, and returns whether there were none. */
    boolean finish() {
        for (TraitContext rule : left) {
            String text = Problems.textOf(rule);
            if (asked.stream().anyMatch(pattern -> match(rule, pattern) != null)) {
                problems.error("duplicate", rule, "this has been said already", "");
            } else {
                String known =
                        asked.stream().map(pattern -> "`" + pattern + "`").collect(Collectors.joining(", "));
                problems.error(
                        "unknown-trait",
                        rule,
                        Wording.quote(text) + " means nothing for " + owner,
                        problems.diagnostics().suggest(text, asked, known.isEmpty() ? "" : "it takes " + known));
            }
        }
        return left.isEmpty();
    }
}
