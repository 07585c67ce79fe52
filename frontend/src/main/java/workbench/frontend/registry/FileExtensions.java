package workbench.frontend.registry;

import java.util.List;

/**
 * The endings of a language's files, each with its dot.
 *
 * @param text those of its source text, the usual one first
 * @param object that of the file which {@code assemble} writes, or the empty string if there is no such file
 */
public record FileExtensions(List<String> text, String object) {
    /** For a language that has only source text. */
    public static FileExtensions of(String text) {
        return new FileExtensions(List.of(text), "");
    }

    /** Whether so many languages use an extension that it says nothing. */
    static boolean isCommon(String extension) {
        return List.of(".asm", ".s", ".txt", ".words").contains(extension);
    }

    boolean contains(String extension) {
        return text.contains(extension) || (!object.isEmpty() && object.equals(extension));
    }
}
