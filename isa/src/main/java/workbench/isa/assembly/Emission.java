package workbench.isa.assembly;

import java.math.BigInteger;
import java.util.Set;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Width;

/** What the first pass has found a place for. The second pass, which knows the labels, writes its words. */
sealed interface Emission {
    void write(Values values, Description description, Diagnostics diagnostics);

    /** An instruction. A pseudo-instruction has no words, and is kept only to have its operands checked. */
    record Code(Match match, Layout.Block block, int address) implements Emission {
        @Override
        public void write(Values values, Description description, Diagnostics diagnostics) {
            int stride = description.architecture().code().stride();
            int count = match.form().encoding().words();
            long[] slots =
                    values.slots(match, address, description.architecture().after(address, count));
            if (slots != null && count > 0) {
                int[] words = match.form().encode(slots);
                for (int i = 0; i < count; i++) {
                    block.put(address + i * stride, stride, words[i], false);
                }
            }
        }
    }

    /** A value that is repeated, each time at {@code size} addresses. */
    record Data(Argument argument, Layout.Block block, int address, int size, int repeats, Set<Directive.Trait> traits)
            implements Emission {
        @Override
        public void write(Values values, Description description, Diagnostics diagnostics) {
            Width unit = description.architecture().memories().get(block.memory).unit();
            Width width = new Width(unit.size() * size, unit.isDecimal(), true);
            BigInteger value = values.of(argument, width);
            if (value == null) {
                return;
            }
            if (traits.contains(Directive.Trait.TRUNCATES)) {
                if (!Values.fitsLong(value, argument)) {
                    values.reportBeyondLong(argument, value);
                    return;
                }
            } else if (!takes(width, value)) {
                diagnostics.error(
                        "out-of-range",
                        argument.span(),
                        (argument instanceof Argument.Literal literal && literal.radix() != 10
                                        ? Wording.quote(diagnostics.source().text(argument.span()))
                                        : Values.shown(argument, value))
                                + " does not fit in " + width.text(),
                        "those hold " + width.leastWritten() + ".."
                                + Long.toUnsignedString(width.isDecimal() ? width.most() : width.pattern(-1)));
                return;
            }
            for (int i = 0; i < repeats; i++) {
                block.put(address + i * size, size, value.longValue(), traits.contains(Directive.Trait.BIG_ENDIAN));
            }
        }

        private static boolean takes(Width width, BigInteger value) {
            return width.isDecimal()
                    ? width.takes(Lexicon.clamped(value))
                    : value.bitLength() <= (value.signum() < 0 ? width.size() - 1 : width.size());
        }
    }

    /** A string's characters or bytes, one at each address. */
    record Text(int[] units, Layout.Block block, int address) implements Emission {
        @Override
        public void write(Values values, Description description, Diagnostics diagnostics) {
            for (int i = 0; i < units.length; i++) {
                block.put(address + i, 1, units[i], false);
            }
        }
    }
}
