package workbench.isa.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.ConstantFieldContext;
import workbench.grammars.IsaParser.EncodingContext;
import workbench.grammars.IsaParser.FieldContext;
import workbench.grammars.IsaParser.FillerFieldContext;
import workbench.grammars.IsaParser.OperandFieldContext;
import workbench.grammars.IsaParser.UnusedFieldContext;
import workbench.runtime.described.Encoding;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;

/** Reads one encoding, and checks that it fills its words and keeps every digit of every operand. */
final class EncodingReader {
    private static final int UNUSED = -3;

    /** A field before it is cut at the ends of words. The operand and the value are as in {@link Encoding.Field}. */
    private record Run(int size, int operand, long value) {}

    private final Definitions definitions;
    private final Problems problems;
    private final List<Operand> operands;
    private final EncodingContext rule;
    private final Width word;
    private final List<Run> runs = new ArrayList<>();
    private final List<BitSet> placed;
    private boolean isBroken;

    EncodingReader(Definitions definitions, List<Operand> operands, EncodingContext rule) {
        this.definitions = definitions;
        this.problems = definitions.problems;
        this.operands = operands;
        this.rule = rule;
        this.word = definitions.memories.code().word();
        this.placed = operands.stream().map(operand -> new BitSet()).toList();
    }

    /** Null after an error. A row's code is one word of whatever size its fields have. */
    @Nullable
    Encoding read(boolean isRow) {
        for (FieldContext field : rule.field()) {
            if (field instanceof ConstantFieldContext constant) {
                constant(constant);
            } else if (field instanceof FillerFieldContext filler) {
                spelledOut(filler.value, filler, Encoding.FILLER);
            } else if (field instanceof UnusedFieldContext unused) {
                runs.add(new Run(unused.size == null ? unused.marks.getText().length() : size(unused.size), UNUSED, 0));
            } else {
                operand((OperandFieldContext) field);
            }
        }
        if (isBroken) {
            return null;
        }
        int total = runs.stream().mapToInt(Run::size).sum();
        checkOperands();
        if (!isBroken) {
            checkSize(total, isRow);
        }
        return isBroken ? null : cut(new Width(isRow ? total : word.size(), word.isDecimal(), false), total);
    }

    private void fail(String code, ParserRuleContext at, String message, String help) {
        problems.error(code, at, message, help);
        isBroken = true;
    }

    private String digits(long count) {
        return Wording.count(count, word.unit());
    }

    private int size(Token token) {
        long size = problems.number(token);
        if (size < 1 || size > Integer.SIZE) {
            problems.error("out-of-range", token, "a field has from 1 to 32 " + word.unit() + "s", "");
            isBroken = true;
        }
        return (int) Math.min(size, Integer.SIZE);
    }

    private void constant(ConstantFieldContext field) {
        if (field.size != null) {
            long value = problems.number(field.value);
            int size = size(field.size);
            if (!isBroken && value >= Width.power(word.isDecimal(), Math.min(size, word.isDecimal() ? 10 : size))) {
                fail("out-of-range", field, value + " does not fit in " + digits(size), "");
            }
            runs.add(new Run(size, Encoding.CONSTANT, value));
        } else {
            spelledOut(field.value, field, Encoding.CONSTANT);
        }
    }

    /** A constant or a filler whose size is that of its digits. */
    private void spelledOut(Token number, FieldContext field, int kind) {
        String text = number.getText().replace("_", "").toLowerCase(Locale.ROOT);
        boolean isHexadecimal = text.startsWith("0x") && !word.isDecimal();
        String written = isHexadecimal || (text.startsWith("0b") && !word.isDecimal()) ? text.substring(2) : text;
        OptionalLong value = Lexicon.digits(written, word.isDecimal() ? 10 : isHexadecimal ? 16 : 2);
        int size = written.length() * (isHexadecimal ? 4 : 1);
        if (value.isEmpty()) {
            fail(
                    "bad-number",
                    field,
                    Wording.quote(number.getText()) + " is not made of " + word.unit() + "s",
                    word.isDecimal() ? "" : "write it in binary, or with its size: `5:3` is 5 in 3 bits");
        } else if (size > (word.isDecimal() ? 9 : Integer.SIZE)) {
            fail("out-of-range", field, "this field is too long", "put a space in it");
        }
        runs.add(new Run(size, kind, value.orElse(0)));
    }

    private void operand(OperandFieldContext field) {
        String name = field.NAME().getText();
        List<String> names = operands.stream().map(Operand::name).toList();
        int index = names.indexOf(name);
        if (index < 0) {
            if (definitions.operands.containsKey(name)) {
                problems.error(
                        "unknown-name",
                        field.getStart(),
                        "nothing sets these " + word.unit() + "s: the syntax has no operand " + Wording.quote(name),
                        "to join an operand to a word, put it in braces: `{" + name + "}`");
            } else {
                problems.unknown(
                        "operand", field.getStart(), names, "declare it, as in `operand " + name + ": 8 bits`");
            }
            isBroken = true;
            return;
        }
        Width width = operands.get(index).width();
        long high = field.high == null ? width.size() - 1 : problems.number(field.high);
        long low = field.high == null ? lowest(index) : field.low == null ? high : problems.number(field.low);
        if (width.size() == 0) {
            fail(
                    "bad-width",
                    field,
                    "the rows of " + Wording.quote(name) + " have no codes",
                    "give each row one, such as `[01]`");
        } else if (width.isDecimal() != word.isDecimal()) {
            fail(
                    "bad-width",
                    field,
                    Wording.quote(name) + " is made of " + width.unit() + "s, but a word of " + word.unit() + "s",
                    "");
        } else if (high >= width.size() || low > high) {
            fail(
                    "bad-slice",
                    field,
                    Wording.quote(name) + " has only the " + word.unit() + "s " + (width.size() - 1) + " down to 0",
                    "the higher comes first");
        } else if (low < lowest(index)) {
            fail(
                    "bad-slice",
                    field,
                    "the bits of " + Wording.quote(name) + " below bit " + lowest(index) + " are always 0",
                    "leave them out");
        } else if (!placed.get(index).get((int) low, (int) high + 1).isEmpty()) {
            fail("duplicate", field, "the encoding has some of these " + word.unit() + "s already", "");
        } else {
            placed.get(index).set((int) low, (int) high + 1);
            boolean isReversed = field.high == null && definitions.littleEndianOperands.contains(name);
            int step = isReversed ? word.size() : (int) (high - low + 1);
            for (long from = low; from <= high; from += step) {
                runs.add(new Run(step, index, from));
            }
        }
    }

    private int lowest(int index) {
        return operands.get(index) instanceof Operand.Numeric number
                ? Integer.numberOfTrailingZeros(number.multiple())
                : 0;
    }

    private void checkOperands() {
        for (int index = 0; index < operands.size(); index++) {
            String name = operands.get(index).name();
            int missing = placed.get(index).nextClearBit(lowest(index));
            if (placed.get(index).isEmpty()) {
                fail(
                        "dropped-operand",
                        rule,
                        "the encoding drops the operand " + Wording.quote(name),
                        "put `" + name + "` where its " + word.unit() + "s go");
            } else if (missing < operands.get(index).width().size()) {
                fail(
                        "dropped-operand",
                        rule,
                        "the encoding drops " + word.unit() + " " + missing + " of " + Wording.quote(name),
                        missing == 0 && !word.isDecimal()
                                ? "if its low bits are always 0, declare it with `multiple of`"
                                : "");
            }
        }
    }

    private void checkSize(int total, boolean isRow) {
        int over = total % word.size();
        String sum =
                runs.stream().map(run -> Integer.toString(run.size)).limit(20).collect(Collectors.joining(" + "));
        if (isRow ? total > (word.isDecimal() ? 9 : Integer.SIZE) : total > Limits.INSTRUCTION_WORDS * word.size()) {
            fail(
                    "too-large",
                    rule,
                    isRow
                            ? "a row's code may have at most " + digits(word.isDecimal() ? 9 : Integer.SIZE)
                            : "an instruction may have at most " + Limits.INSTRUCTION_WORDS + " words",
                    "");
        } else if (!isRow && total > word.size() && over != 0 && over <= word.size() / 2) {
            fail(
                    "bad-width",
                    rule,
                    "the fields have " + digits(over) + " too many for "
                            + (total < 2 * word.size() ? "a word" : "words") + " of " + word.size(),
                    "their sizes are " + sum + bytesHelp(total));
        } else if (!isRow && over != 0) {
            fail(
                    "unset-bits",
                    rule,
                    "nothing sets " + digits(word.size() - over) + " of the " + word.size() + " in a word",
                    "the fields have " + sum + "; write `?` for a " + word.unit() + " that means nothing"
                            + bytesHelp(total));
        }
    }

    private String bytesHelp(int total) {
        return definitions.memories.code().stride() > 1 && total % Byte.SIZE == 0
                ? "; or, if instructions differ in length, declare the memory as `words of 8 bits`"
                : "";
    }

    private Encoding cut(Width unit, int total) {
        List<Encoding.Field> fields = new ArrayList<>();
        int passed = 0;
        for (Run run : runs) {
            for (int left = run.size; left > 0; ) {
                int room = unit.size() - passed % unit.size();
                int size = Math.min(left, room);
                left -= size;
                long value = run.operand < 0
                        ? run.value
                                / Width.power(unit.isDecimal(), Math.min(left, unit.isDecimal() ? 10 : left))
                                % Width.power(unit.isDecimal(), size)
                        : run.value + left;
                if (run.operand != UNUSED) {
                    fields.add(new Encoding.Field(passed / unit.size(), room - size, size, run.operand, (int) value));
                }
                passed += size;
            }
        }
        String text = Problems.textOf(rule);
        return new Encoding(text.substring(1, text.length() - 1).strip(), unit, total / unit.size(), fields);
    }
}
