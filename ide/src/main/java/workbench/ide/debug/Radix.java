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
        if (!place.text().equals(Integer.toString(place.value()))) {
            return place.text();
        }
        int bits = place instanceof Place.InRegister held
                ? Math.min(
                        held.register().bits(),
                        Integer.SIZE
                                - Integer.numberOfLeadingZeros(
                                        held.register().most() - held.register().least()))
                : ((Place.InMemory) place).bits();
        return format(place.value(), bits == 0 ? Integer.SIZE : bits);
    }

    public String format(int value, int bits) {
        int pattern = value & (-1 >>> (Integer.SIZE - bits));
        return switch (this) {
            case DECIMAL -> Integer.toString(value);
            case HEXADECIMAL -> "0x" + padded(Integer.toHexString(pattern), (bits + 3) / 4);
            case BINARY -> "0b" + padded(Integer.toBinaryString(pattern), bits);
            case CHARACTER ->
                value
                        + (Output.isCharacter(value) && !Character.isISOControl(value)
                                ? " '" + Character.toString(value) + "'"
                                : "");
        };
    }

    private static String padded(String digits, int count) {
        return "0".repeat(count - digits.length()) + digits;
    }
}
