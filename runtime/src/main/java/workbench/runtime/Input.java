package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A program's input, read only when the program asks for it. */
public final class Input {
    /** Where the code points come from. They are as {@link TextDecoder} gives them. */
    public interface Characters {
        int next() throws IOException;

        /** Whether {@link #next} can answer without waiting. */
        boolean hasBuffered();

        /** The same, if it may look for more without waiting. A source that cannot tell says no. */
        default boolean isReady() throws IOException {
            return hasBuffered();
        }
    }

    /** Thrown through a run that looks ahead, when the next character has not come yet. */
    public static final class NotReady extends RuntimeException {
        NotReady() {
            super(null, null, false, false);
        }
    }

    /** Gives the characters that a look ahead has taken, and then the rest. */
    private record Replay(Deque<Integer> taken, Characters rest) implements Characters {
        @Override
        public int next() throws IOException {
            return taken.isEmpty() ? rest.next() : taken.remove();
        }

        @Override
        public boolean hasBuffered() {
            return !taken.isEmpty() || rest.hasBuffered();
        }
    }

    private record LookAhead(Replay replay) implements Characters {
        @Override
        public int next() throws IOException {
            if (!replay.rest.isReady()) {
                throw new NotReady();
            }
            replay.taken.add(replay.rest.next());
            return replay.taken.getLast();
        }

        @Override
        public boolean hasBuffered() {
            return true;
        }
    }

    private static final int MOST_KEPT = 1 << 20;

    private final StringBuilder consumed = new StringBuilder();
    private Characters decoder;
    private int last = '\n';
    private boolean endsLastLine;

    public Input(Characters decoder) {
        this.decoder = decoder;
    }

    public Input(InputStream bytes) {
        this(new TextDecoder(bytes));
    }

    public static Input of(String text) {
        return new Input(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** From now on a last line that lacks its newline is given one, for a program that reads whole lines. */
    public void endLastLine() {
        endsLastLine = true;
    }

    /** The next code point. The end of the input ends the run. */
    int read() {
        int c = next();
        if (c == TextDecoder.END && endsLastLine && endedInsideLine()) {
            c = '\n';
        }
        if (c == TextDecoder.END) {
            throw new Stop(Reason.END_OF_INPUT);
        }
        if (c == TextDecoder.MALFORMED) {
            throw new Stop(Reason.BAD_INPUT, "the input is not in the UTF-8 encoding; save it as UTF-8");
        }
        last = c;
        if (consumed.length() <= MOST_KEPT) {
            consumed.appendCodePoint(c);
        }
        return c;
    }

    /** What has been read so far, with which the run can be repeated. It is not kept beyond a million characters. */
    public Optional<String> consumed() {
        return consumed.length() > MOST_KEPT ? Optional.empty() : Optional.of("\uFEFF" + consumed);
    }

    /** Takes in all that is left and returns it. Later reads still get every character. */
    public String remaining() {
        StringBuilder text = new StringBuilder();
        int c = next();
        for (; c != TextDecoder.END && c != TextDecoder.MALFORMED; c = next()) {
            text.appendCodePoint(c);
        }
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        // With a mark in front, a U+FEFF that starts the text is not taken for one.
        again.writeBytes(("\uFEFF" + text).getBytes(UTF_8));
        if (c == TextDecoder.MALFORMED) {
            again.write(0xFF);
        }
        decoder = new TextDecoder(new ByteArrayInputStream(again.toByteArray()));
        return text.toString();
    }

    /** An input with the same characters, which leaves them in this one too. It never waits, and throws {@link NotReady}. */
    public Input lookAhead() {
        Replay replay = new Replay(new ArrayDeque<>(), decoder);
        decoder = replay;
        return new Input(new LookAhead(replay));
    }

    boolean mayWait() {
        return !decoder.hasBuffered();
    }

    boolean endedInsideLine() {
        return last != '\n';
    }

    private int next() {
        try {
            return decoder.next();
        } catch (IOException e) {
            throw new Stop(Reason.BAD_INPUT, Reason.BAD_INPUT.text() + ": " + e.getMessage());
        }
    }
}
