package workbench.frontend.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file that cannot be taken as text at all. The message names the file and the cause. */
public final class UnreadableSourceException extends Exception {
    public static final String TOO_LARGE = "it is larger than the limit of " + (Source.MOST_BYTES >> 20) + " MiB";
    public static final String BAD_NAME = "the name cannot be written in this locale's encoding; set LC_ALL=C.UTF-8";

    public UnreadableSourceException(String name, String cause) {
        super("cannot read `" + name + "`: " + cause);
    }

    public static UnreadableSourceException because(String name, IOException failure) {
        return new UnreadableSourceException(name, cause(failure));
    }

    /** An I/O failure in a user's words. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
    }
}
