package workbench.ide.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import workbench.runtime.Input;
import workbench.runtime.TextDecoder;

/** A run's input and output, both of which can be wound back. */
final class RewindableStreams extends ByteArrayOutputStream implements Input.Characters {
    private int[] input = {};
    private int position;
    private int furthest;

    void append(String text) {
        input = IntStream.concat(Arrays.stream(input), text.codePoints()).toArray();
    }

    @Override
    public int next() {
        return position < input.length ? input[position++] : TextDecoder.END;
    }

    @Override
    public boolean hasBuffered() {
        return true;
    }

    int position() {
        return position;
    }

    String all() {
        return new String(input, 0, input.length);
    }

    String unread() {
        return new String(input, position, input.length - position);
    }

    String outputFrom(int start) {
        return new String(buf, Math.min(start, count), count - Math.min(start, count), UTF_8);
    }

    /** Forgets what has not been read, if some of that once was. */
    void dropTakenBack() {
        if (furthest > position) {
            input = Arrays.copyOf(input, position);
            furthest = position;
        }
    }

    void windBack(int inputPosition, int outputSize) {
        furthest = Math.max(furthest, position);
        position = inputPosition;
        count = outputSize;
    }
}
