package workbench.runtime.described;

import java.util.List;
import workbench.runtime.effect.Action;

/**
 * A description that has passed its checks.
 *
 * @param base the name of the description that it extends, or the empty string
 * @param definitions its functions and tables as they are written, which explain its effects to a reader
 */
public record Description(
        String name,
        String title,
        String base,
        List<String> definitions,
        Architecture architecture,
        AssemblyLanguage language) {
    public Lexicon lexicon() {
        return language.lexicon();
    }

    /** How the addresses of a memory are shown: in hexadecimal if the machine's text has that, and else in decimal. */
    public String formatAddress(int address) {
        Lexicon.Numeral hexadecimal = lexicon().numeral(16);
        if (hexadecimal.radix() != 16 || architecture.code().word().isDecimal()) {
            return Integer.toString(address);
        }
        // A number without a prefix is decimal on the command line.
        Lexicon.Numeral shown = hexadecimal.prefix().isEmpty() ? new Lexicon.Numeral("0x", "", 16) : hexadecimal;
        return shown.format(Integer.toUnsignedLong(address), hexadecimalDigits());
    }

    private int hexadecimalDigits() {
        long last = 0;
        for (MemoryDefinition.Area area : architecture.code().areas()) {
            last = Math.max(last, area.end() - 1);
        }
        return Long.toHexString(last).length();
    }

    /** Whether some instruction prints a text that each simulator words in its own way. */
    public boolean hasPrompts() {
        return architecture.instructions().stream()
                .flatMap(instruction -> instruction.effect().all(Action.Print.class).stream())
                .anyMatch(Action.Print::isPrompt);
    }
}
