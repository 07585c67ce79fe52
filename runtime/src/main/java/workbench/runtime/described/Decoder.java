package workbench.runtime.described;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/** Finds the instruction at an address by trying each encoding. It remembers its answers until the words change. */
public final class Decoder {
    private static final int REMEMBERED = 1 << 14;

    private final Architecture architecture;
    private final Memory memory;
    private final int strideBits;
    private final int longest;
    private final @Nullable Decoded[] remembered = new Decoded[REMEMBERED];

    public Decoder(Architecture architecture, Memory memory) {
        this.architecture = architecture;
        this.memory = memory;
        this.strideBits = Integer.numberOfTrailingZeros(memory.stride());
        int most = 1;
        for (InstructionDefinition instruction : architecture.instructions()) {
            most = Math.max(most, instruction.words());
        }
        this.longest = most;
    }

    /** How many words the longest instruction has. */
    public int longest() {
        return longest;
    }

    /** The instruction that starts at an address, or null. All its words are in one segment. */
    public @Nullable Decoded at(int address) {
        Segment segment = memory.segmentAt(address);
        if (segment == null) {
            return null;
        }
        int[] words = segment.words();
        int index = segment.range().indexOf(address);
        int place = (address >>> strideBits) & (REMEMBERED - 1);
        Decoded decoded = remembered[place];
        if (decoded == null || !standsAt(decoded.words(), words, index)) {
            decoded = decode(architecture, Arrays.copyOfRange(words, index, Math.min(index + longest, words.length)));
            remembered[place] = decoded;
        }
        return decoded;
    }

    private static boolean standsAt(int[] instruction, int[] words, int index) {
        for (int i = 0; i < instruction.length; i++) {
            if (index + i >= words.length || words[index + i] != instruction[i]) {
                return false;
            }
        }
        return true;
    }

    /** The instruction that some words start with, or null. */
    public static @Nullable Decoded decode(Architecture architecture, int[] words) {
        for (InstructionDefinition instruction : architecture.instructions()) {
            long[] slots = instruction.form().decode(words);
            if (slots != null) {
                return new Decoded(instruction, Arrays.copyOf(words, instruction.words()), slots);
            }
        }
        return null;
    }
}
