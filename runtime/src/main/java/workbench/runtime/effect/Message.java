package workbench.runtime.effect;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text with values in it. */
public record Message(List<Piece> pieces) {
    /**
     * Some fixed text, and what follows it.
     *
     * @param value one to show in decimal, if any
     * @param showsSteps whether the count of steps so far follows
     */
    public record Piece(String text, @Nullable Effect value, boolean showsSteps) {
        public static final Piece STEPS = new Piece("", null, true);

        public static Piece of(String text) {
            return new Piece(text, null, false);
        }

        public static Piece of(String text, Effect value) {
            value.type().require(value);
            return new Piece(text, value, false);
        }
    }

    public Message(Piece... pieces) {
        this(List.of(pieces));
    }

    public List<Effect> values() {
        List<Effect> values = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.value != null) {
                values.add(piece.value);
            }
        }
        return values;
    }

    /** The same text around other values. */
    public Message withValues(List<Effect> values) {
        Iterator<Effect> next = values.iterator();
        List<Piece> filled = new ArrayList<>();
        for (Piece piece : pieces) {
            filled.add(piece.value == null ? piece : Piece.of(piece.text, next.next()));
        }
        return new Message(filled);
    }

    public boolean isEmpty() {
        for (Piece piece : pieces) {
            if (!piece.text.isEmpty() || piece.value != null || piece.showsSteps) {
                return false;
            }
        }
        return true;
    }
}
