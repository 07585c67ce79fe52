package workbench.tools.submission;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import workbench.tools.CommandException;

/**
 * A file or a folder of a submission. A file's bytes are read only when a test needs them.
 *
 * @param name its path within, with {@code /} between folders
 * @param upload for a service that numbers its uploads, that number, and otherwise 0
 */
record Entry(String name, Kind kind, long size, FileTime time, Content content, long upload) {
    enum Kind {
        FILE,
        EXECUTABLE,
        FOLDER
    }

    interface Content {
        byte[] read() throws CommandException;

        /** The file on the disk, if it is one. */
        default Optional<Path> path() {
            return Optional.empty();
        }
    }

    static Entry folder(String name, FileTime time) {
        return new Entry(name, Kind.FOLDER, 0, time, () -> new byte[0], 0);
    }

    boolean isFile() {
        return kind != Kind.FOLDER;
    }

    boolean isArchive() {
        return isFile() && FileNames.isArchive(name);
    }

    /** The first part of its path. */
    String top() {
        return name.contains("/") ? name.substring(0, name.indexOf('/')) : name;
    }

    /** Its path after the first part, or nothing. */
    String belowTop() {
        return name.substring(Math.min(top().length() + 1, name.length()));
    }

    UploadedName uploadedName() {
        return new UploadedName(name, upload);
    }

    Entry named(String newName) {
        return new Entry(newName, kind, size, time, content, upload);
    }

    Entry uploadedAs(long number) {
        return new Entry(name, kind, size, time, content, number);
    }

    /** The same file in a class's download, where damage is no fault of the student's. */
    Entry inDownload() {
        Content blameless = () -> {
            try {
                return content.read();
            } catch (CommandException damaged) {
                throw CommandException.trouble(damaged.getMessage() + "; download the class's work again");
            }
        };
        return content.path().isPresent() ? this : new Entry(name, kind, size, time, blameless, upload);
    }
}
