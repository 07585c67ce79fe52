package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import workbench.isa.PackedDescriptions;

/**
 * Carries out some everyday command lines in one JVM, so that the launcher can archive the classes that they load. It
 * also packs the shipped descriptions, for the launcher to keep.
 */
public final class ClassListTraining {
    private ClassListTraining() {}

    /** It runs in the folder that holds the examples, and its argument is a folder that it may write into. */
    public static void main(String[] arguments) throws IOException {
        PackedDescriptions.pack(Path.of(arguments[0], "machines"));
        try (InputStream script =
                requireNonNull(ClassListTraining.class.getResourceAsStream("training-commands.txt"))) {
            for (String line : new String(script.readAllBytes(), UTF_8).lines().toList()) {
                Main.run(
                        Arrays.stream(line.split(" ", -1))
                                .map(word -> word.replace("SCRATCH", arguments[0]))
                                .toList(),
                        Streams.ofProcess());
            }
        }
    }
}
