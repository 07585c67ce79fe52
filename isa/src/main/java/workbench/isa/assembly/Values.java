package workbench.isa.assembly;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.runtime.Stop;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;

/** Works out what arguments stand for, and holds them to their operands' ranges. */
final class Values {
    private final Description description;
    private final Mnemonics mnemonics;
    private final SymbolTable symbols;
    private final Diagnostics diagnostics;
    private final boolean strict;

    Values(Description description, Mnemonics mnemonics, SymbolTable symbols, Diagnostics diagnostics, boolean strict) {
        this.description = description;
        this.mnemonics = mnemonics;
        this.symbols = symbols;
        this.diagnostics = diagnostics;
        this.strict = strict;
    }

    /** The value of an argument for a place of some width, or null after an error. */
    @Nullable
    BigInteger of(Argument argument, Width width) {
        if (argument instanceof Argument.Literal literal) {
            return isLabel(literal) ? of(new Argument.Named(literal.text(), literal.span()), width) : literal.value();
        }
        if (argument instanceof Argument.Computed computed) {
            return evaluate(computed.expression(), computed.match(), computed.here());
        }
        Argument.Named named = (Argument.Named) argument;
        OptionalInt ofMachine = named.isInDescription() ? symbols.machineSymbol(named.name()) : OptionalInt.empty();
        if (ofMachine.isPresent()) {
            return address(ofMachine.getAsInt(), named, width);
        }
        if (!symbols.isDefined(named.name()) && reportMistakenName(named)) {
            return null;
        }
        OptionalInt value = symbols.value(named.name(), named.span());
        return value.isEmpty() ? null : address(value.getAsInt(), named, width);
    }

    /** An address has no sign, which shows only in a place that is wider than it. */
    private static BigInteger address(int address, Argument.Named named, Width width) {
        return BigInteger.valueOf(width.isWide() ? Integer.toUnsignedLong(address) : address)
                .add(named.addend());
    }

    private boolean isLabel(Argument.Literal literal) {
        return !literal.text().isEmpty()
                && Character.isLetter(literal.text().charAt(0))
                && symbols.isDefined(literal.text());
    }

    /** Reports a name that is no label and was not meant as one, and returns whether it was such. */
    private boolean reportMistakenName(Argument.Named named) {
        if (description.language().firstVariable() != AssemblyLanguage.NO_VARIABLES) {
            return false;
        }
        Lexicon.Numeral usual = description.lexicon().numerals().get(0);
        String quoted = Wording.quote(named.name());
        if (mnemonics.register(named.name()) >= 0) {
            diagnostics.error(
                    "bad-operand", named.span(), "expected a number or a label, but found the register " + quoted, "");
        } else if (usual.prefix().isEmpty()
                && usual.radix() > 10
                && named.name().matches("[A-F][0-9A-F]*\\d[0-9A-F]*")) {
            diagnostics.error(
                    "undefined-label",
                    named.span(),
                    "no label is named " + quoted,
                    "a number starts with a digit: write `0" + named.name() + "`");
        } else if (named.name().matches("\\p{L}\\d{1,3}")
                && mnemonics.register(named.name().charAt(0) + "1") >= 0) {
            diagnostics.error("bad-operand", named.span(), "there is no register or label " + quoted, "");
        } else {
            return false;
        }
        return true;
    }

    /** The value of an expression over a pseudo-instruction's operands, or null after an error. */
    @Nullable
    BigInteger evaluate(Effect expression, Match match, int here) {
        long[] slots = match.slots().clone();
        if (!fill(slots, expression, match)) {
            return null;
        }
        try {
            return BigInteger.valueOf(
                    new EffectInterpreter(description.architecture().locals(), null)
                            .run(expression, slots, here, here));
        } catch (Stop stop) {
            diagnostics.error("out-of-range", match.span(), stop.text(), "");
            return null;
        }
    }

    private boolean fill(long[] slots, Effect expression, Match match) {
        for (Expression.OperandValue operand : expression.all(Expression.OperandValue.class)) {
            Argument argument = match.arguments()[operand.slot()];
            if (argument != null) {
                Operand number = match.operand(operand.slot());
                BigInteger value = of(argument, number.width());
                if (value == null) {
                    return false;
                }
                slots[operand.slot()] = number.width().isWide() ? value.longValue() : (int) Lexicon.clamped(value);
            }
        }
        return true;
    }

    /** Whether the numbers of a match suit its operands, as far as can be told before the labels are known. */
    boolean numbersFit(Match match) {
        for (int slot = 0; slot < match.slots().length; slot++) {
            Argument argument = match.arguments()[slot];
            if (argument != null && argument.isNumber()) {
                Operand.Numeric operand = (Operand.Numeric) match.operand(slot);
                BigInteger value = of(argument, operand.width());
                if (!operand.numbersAreTargets() && (value == null || !suits(value, argument, operand))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean suits(BigInteger written, Argument argument, Operand.Numeric operand) {
        if (operand.width().isWide()) {
            boolean isInRange = written.compareTo(BigInteger.valueOf(operand.least())) >= 0
                    && written.compareTo(operand.exactMost()) <= 0;
            return (isInRange
                            || isWidePattern(written, argument, operand.width().size()))
                    && written.longValue() % operand.multiple() == 0;
        }
        long value = asSigned(Lexicon.clamped(written), operand);
        return fits(value, operand) || isBitPattern(value, argument, operand);
    }

    /** Whether a number spells out the bits of a wide place, as 0xffffffffffffffff does for -1. */
    private static boolean isWidePattern(BigInteger value, Argument argument, int bits) {
        return argument instanceof Argument.Literal literal
                && literal.radix() != 10
                && value.signum() >= 0
                && value.bitLength() <= bits;
    }

    /** Whether a number is a signed one of 64 bits, or spells out the bits of one. */
    static boolean fitsLong(BigInteger value, Argument argument) {
        return value.bitLength() < Long.SIZE || isWidePattern(value, argument, Long.SIZE);
    }

    void reportBeyondLong(Argument argument, BigInteger value) {
        diagnostics.error(
                "out-of-range",
                argument.span(),
                shown(argument, value) + " does not fit in 64 bits with a sign",
                "those hold " + Long.MIN_VALUE + ".." + Long.MAX_VALUE + patternHelp(value, Long.SIZE));
    }

    private String patternHelp(BigInteger value, int bits) {
        Lexicon.Numeral hexadecimal = description.lexicon().numeral(16);
        return value.signum() > 0
                        && value.bitLength() == bits
                        && hexadecimal.radix() == 16
                        && !hexadecimal.prefix().isEmpty()
                ? "; for its bits, write "
                        + Wording.quote(hexadecimal.prefix() + value.toString(16) + hexadecimal.suffix())
                : "";
    }

    /** The slots of an instruction between two addresses, or null after an error. */
    long @Nullable [] slots(Match match, int here, int next) {
        long[] slots = match.slots().clone();
        boolean areRight = true;
        for (int slot = 0; slot < slots.length; slot++) {
            Argument argument = match.arguments()[slot];
            if (argument != null) {
                Operand.Numeric operand = (Operand.Numeric) match.operand(slot);
                BigInteger written = of(argument, operand.width());
                OptionalLong code = written == null
                        ? OptionalLong.empty()
                        : operand.width().isWide()
                                ? wideCode(written, argument, operand)
                                : code(Lexicon.clamped(written), argument, operand, here, next);
                areRight &= code.isPresent();
                slots[slot] = code.orElse(0);
            }
        }
        return areRight ? slots : null;
    }

    private OptionalLong wideCode(BigInteger value, Argument argument, Operand.Numeric operand) {
        if (suits(value, argument, operand)) {
            return OptionalLong.of(value.longValue());
        }
        if (value.longValue() % operand.multiple() != 0) {
            diagnostics.error(
                    "out-of-range", argument.span(), value + " is not a multiple of " + operand.multiple(), "");
        } else {
            diagnostics.error(
                    "out-of-range",
                    argument.span(),
                    shown(argument, value) + " does not fit in "
                            + operand.width().text() + (operand.width().isSigned() ? " with a sign" : ""),
                    "the operand " + Wording.quote(operand.name()) + " holds " + operand.least() + ".."
                            + operand.exactMost()
                            + patternHelp(value, operand.width().size()));
        }
        return OptionalLong.empty();
    }

    private OptionalLong code(long written, Argument argument, Operand.Numeric operand, int here, int next) {
        boolean isLabel = !argument.isNumber() || (argument instanceof Argument.Literal literal && isLabel(literal));
        boolean isTarget = operand.isRelative() && (isLabel || operand.numbersAreTargets());
        long value = isTarget ? distance(written, operand.origin(here, next)) : asSigned(written, operand);
        if (fits(value, operand)) {
            return OptionalLong.of(value);
        }
        String range = operand.least() + ".." + operand.most();
        if (!isLabel && isBitPattern(value, argument, operand)) {
            diagnostics.doubtful(
                    strict,
                    "bit-pattern",
                    argument.span(),
                    "this is taken for " + operand.width().fit((int) value),
                    "the operand has " + operand.width().text() + " with a sign, so it holds " + range);
            return OptionalLong.of(value);
        }
        if (value % operand.multiple() != 0) {
            diagnostics.error(
                    "out-of-range",
                    argument.span(),
                    (isTarget ? "the distance " : "") + value + " is not a multiple of " + operand.multiple(),
                    "");
        } else if (isTarget) {
            diagnostics.error(
                    "out-of-range",
                    argument.span(),
                    "this is too far away: the distance is " + value,
                    "the instruction has " + operand.width().text() + " for it, which hold " + range
                            + "; move the two closer together");
        } else {
            diagnostics.error(
                    "out-of-range",
                    argument.span(),
                    (argument instanceof Argument.Named named
                                    ? Wording.quote(named.name()) + " is " + value + ", which"
                                    : shown(argument, BigInteger.valueOf(value)))
                            + " does not fit in " + operand.width().text(),
                    "the operand " + Wording.quote(operand.name()) + " holds " + range);
        }
        return OptionalLong.empty();
    }

    static String shown(Argument argument, BigInteger value) {
        return argument instanceof Argument.Literal literal && !literal.text().isEmpty()
                ? Wording.quote(literal.text())
                : value.toString();
    }

    /** The program counter wraps, so a distance may be measured either way round. */
    private long distance(long target, int origin) {
        Width pc = description.architecture().pcWidth();
        return pc.isDecimal() || !pc.takes(target)
                ? target - origin
                : new Width(pc.size(), false, true).fit((int) (target - origin));
    }

    /** A number that fills a whole word stands for a negative one, as 0xffffffff does for -1. */
    private long asSigned(long value, Operand.Numeric operand) {
        Width word = description.architecture().code().word();
        if (operand.width().size() == Integer.SIZE && Literals.fitsWord(value)) {
            return operand.width().isSigned() ? (int) value : Integer.toUnsignedLong((int) value);
        }
        boolean isWordPattern = !word.isDecimal()
                && operand.width().size() < word.size()
                && value >= word.patterns() / 2
                && value < word.patterns();
        return isWordPattern && operand.width().isSigned() ? value - word.patterns() : value;
    }

    private static boolean fits(long value, Operand.Numeric operand) {
        return value >= operand.least() && value <= operand.most() && value % operand.multiple() == 0;
    }

    private static boolean isBitPattern(long value, Argument argument, Operand.Numeric operand) {
        return operand.leniency() == Operand.Leniency.BIT_PATTERNS
                && argument instanceof Argument.Literal literal
                && literal.radix() != 10
                && operand.width().takes(value)
                && value % operand.multiple() == 0;
    }
}
