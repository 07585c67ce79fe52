package workbench.frontend.text;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file that cannot be taken as text at all. The message names the file and the cause. */
public final class UnreadableSourceException extends Exception {
    public static final String TOO_LARGE = "it is larger than the limit of " + (Source.MOST_BYTES >> 20) + " MiB";
    public static final String BAD_NAME = "the name cannot be written in this locale's encoding; set LC_ALL=C.UTF-8";

    public UnreadableSourceException(String name, String cause) {
        super("cannot read `" + name + "`: " + cause);
    }

    /** For a failure in a stream that is open already. */
    public static UnreadableSourceException because(String name, IOException failure) {
        return new UnreadableSourceException(name, inWords(failure.getMessage()));
    }

    /** The system's reason for an I/O failure, as part of a message. */
    public static String inWords(@Nullable String reason) {
        return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
    }
}
