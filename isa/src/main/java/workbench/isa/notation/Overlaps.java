package workbench.isa.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Encoding;
import workbench.runtime.described.Form;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;

/** Looks for words that two encodings both have. */
final class Overlaps {
    private static final byte FREE = -1;
    private static final int MOST_TRIES = 2_000_000;

    /** A table operand of a form, for which the search must choose a row. */
    private record Choice(Encoding encoding, int operand, Operand.Table table) {}

    private final Problems problems;
    private int tries;

    Overlaps(Problems problems) {
        this.problems = problems;
    }

    /** Reports each form that overlaps an earlier one. All have words of one size. */
    void check(List<Form> forms, List<Token> places, String help) {
        List<byte[]> constants =
                forms.stream().map(form -> constants(form.encoding())).toList();
        for (int second = 1; second < forms.size(); second++) {
            for (int first = 0; first < second; first++) {
                byte[] digits = merged(constants.get(first), constants.get(second));
                int[] words = digits == null ? null : sharedWords(forms.get(first), forms.get(second), digits);
                if (tries > MOST_TRIES) {
                    problems.error(
                            "too-large",
                            places.get(second),
                            "its tables have too many combinations to check for overlaps",
                            "give the instructions different constant bits");
                    return;
                } else if (words != null) {
                    problems.conflict(
                            "overlap",
                            places.get(second),
                            places.get(first),
                            shown(words, forms.get(first).encoding().word()) + " is both "
                                    + Wording.quote(forms.get(second).syntax().text()) + " and "
                                    + Wording.quote(forms.get(first).syntax().text()),
                            help);
                    break;
                }
            }
        }
    }

    /** Each digit of each word, from the lowest of the first. */
    private static byte[] constants(Encoding encoding) {
        byte[] digits = new byte[encoding.words() * encoding.word().size()];
        Arrays.fill(digits, FREE);
        for (Encoding.Field field : encoding.fields()) {
            for (int i = 0; field.isConstant() && i < field.size(); i++) {
                digits[field.word() * encoding.word().size() + field.position() + i] =
                        (byte) encoding.slice(field.value(), i, 1);
            }
        }
        return digits;
    }

    private static byte @Nullable [] merged(byte[] one, byte[] other) {
        byte[] shorter = one.length < other.length ? one : other;
        byte[] digits = (one.length < other.length ? other : one).clone();
        for (int i = 0; i < shorter.length; i++) {
            if (!require(digits, i, shorter[i])) {
                return null;
            }
        }
        return digits;
    }

    private static boolean require(byte[] digits, int index, byte digit) {
        digits[index] = digits[index] == FREE ? digit : digits[index];
        return digit == FREE || digits[index] == digit;
    }

    private int @Nullable [] sharedWords(Form one, Form other, byte[] digits) {
        List<Choice> choices = new ArrayList<>();
        for (Form form : List.of(one, other)) {
            for (int i = 0; i < form.operands().size(); i++) {
                if (form.operands().get(i) instanceof Operand.Table table) {
                    choices.add(new Choice(form.encoding(), i, table));
                }
            }
        }
        return search(one, other, choices, digits);
    }

    /** The digits that are still free in the end become 0, which gives each register operand its least code. */
    private int @Nullable [] search(Form one, Form other, List<Choice> choices, byte[] digits) {
        if (choices.isEmpty()) {
            int[] words = words(digits, one.encoding().word());
            return one.decode(words) != null && other.decode(words) != null ? words : null;
        }
        List<List<byte[]>> options =
                choices.stream().map(choice -> options(choice, digits)).toList();
        // Taking the table with the fewest rows left finds a dead end at once.
        int fewest = IntStream.range(0, options.size())
                .boxed()
                .min(Comparator.comparingInt(i -> options.get(i).size()))
                .orElseThrow();
        List<Choice> rest = new ArrayList<>(choices);
        rest.remove(fewest);
        for (byte[] option : options.get(fewest)) {
            int[] words = tries > MOST_TRIES ? null : search(one, other, rest, option);
            if (words != null) {
                return words;
            }
        }
        return null;
    }

    /** The digits with each row that they still allow. */
    private List<byte[]> options(Choice choice, byte[] digits) {
        List<byte[]> options = new ArrayList<>();
        for (Form row : choice.table.rows()) {
            tries++;
            byte[] code = constants(row.encoding());
            byte[] tried = digits.clone();
            boolean fits = true;
            for (Encoding.Field field : choice.encoding.fields()) {
                for (int i = 0; field.operand() == choice.operand && i < field.size(); i++) {
                    fits &= require(
                            tried,
                            field.word() * choice.encoding.word().size() + field.position() + i,
                            code[field.value() + i]);
                }
            }
            if (fits) {
                options.add(tried);
            }
        }
        return options;
    }

    private static int[] words(byte[] digits, Width word) {
        int[] words = new int[digits.length / word.size()];
        for (int i = 0; i < digits.length; i++) {
            words[i / word.size()] += (int) (Math.max(digits[i], 0) * Width.power(word.isDecimal(), i % word.size()));
        }
        return words;
    }

    private static String shown(int[] words, Width word) {
        Lexicon.Numeral numeral = new Lexicon.Numeral("", "", word.isDecimal() ? 10 : 2);
        return (words.length == 1 ? "the word " : "the sequence ")
                + Arrays.stream(words)
                        .mapToObj(value -> numeral.format(word.pattern(value), word.size()))
                        .collect(Collectors.joining(" "));
    }
}
