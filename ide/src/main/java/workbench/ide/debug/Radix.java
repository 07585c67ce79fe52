package workbench.ide.debug;

import java.util.Arrays;
import java.util.Optional;
import workbench.runtime.Output;
import workbench.tools.Place;

/** How a value is shown, with gdb's letter for that. */
public enum Radix {
    DECIMAL('d'),
    HEXADECIMAL('x'),
    BINARY('t'),
    CHARACTER('c');

    private final char letter;

    Radix(char letter) {
        this.letter = letter;
    }

    public static Optional<Radix> lettered(String letter) {
        return Arrays.stream(values())
                .filter(radix -> letter.equals(String.valueOf(radix.letter)))
                .findFirst();
    }

    /** What is no number, such as an undefined register, stays as its course writes it. */
    public String format(Place place) {
        if (!place.showsNumber()) {
            return place.text();
        }
        int bits = place instanceof Place.InRegister held
                ? Math.min(
                        held.bits(),
                        Long.SIZE
                                - Long.numberOfLeadingZeros(
                                        held.register().most() - held.register().least()))
                : place.bits();
        return format(place.value(), bits == 0 ? place.bits() : bits);
    }

    public String format(long value, int bits) {
        long pattern = value & (-1L >>> (Long.SIZE - bits));
        return switch (this) {
            case DECIMAL -> Long.toString(value);
            case HEXADECIMAL -> "0x" + padded(Long.toHexString(pattern), (bits + 3) / 4);
            case BINARY -> "0b" + padded(Long.toBinaryString(pattern), bits);
            case CHARACTER ->
                value
                        + (value == (int) value
                                        && Output.isCharacter((int) value)
                                        && !Character.isISOControl((int) value)
                                ? " '" + Character.toString((int) value) + "'"
                                : "");
        };
    }

    private static String padded(String digits, int count) {
        return "0".repeat(count - digits.length()) + digits;
    }
}
