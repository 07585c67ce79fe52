package workbench.tools.submission;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Names for what is written for each student: safe on any system, and no two alike. */
public final class StudentFileNames {
    /** At four bytes each, this leaves room for the rest of a name. */
    private static final int MOST_CHARACTERS = 45;

    private StudentFileNames() {}

    /** One for each student, in order. {@code naming} makes it from a safe form of the student's name. */
    public static List<String> of(List<Handin.Student> students, BiFunction<String, Handin.Student, String> naming) {
        List<String> paths =
                students.stream().map(student -> FileNames.tidy(student.name())).toList();
        int shared = FileNames.commonFolder(paths).length();
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (int index = 0; index < students.size(); index++) {
            String safe =
                    safe(FileNames.withoutArchiveExtension(paths.get(index).substring(shared)));
            String name = naming.apply(safe, students.get(index));
            for (int count = 2; !taken.add(FileNames.folded(name)); count++) {
                name = naming.apply(safe + "-" + count, students.get(index));
            }
            names.add(name);
        }
        return names;
    }

    private static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}.-]+", "_")
                .replaceAll("(?s)(.{" + MOST_CHARACTERS + "}).+", "$1")
                .replaceAll("^[._-]+|[._]+$", "");
        return plain.isEmpty() ? "student" : plain;
    }
}
