package workbench.frontend.syllabus;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The part of an instruction set that a course's project covers.
 *
 * @param excluded the other mnemonics, in lower case
 */
public record InstructionSubset(Set<String> excluded) {
    public static final InstructionSubset ALL = new InstructionSubset(Set.of());

    /** {@code mnemonics} gives those that each name stands for, as {@code br} does for {@code brz}. */
    public static InstructionSubset of(List<String> names, Map<String, Set<String>> mnemonics) {
        Set<String> covered = names.stream()
                .flatMap(name -> mnemonics.getOrDefault(name.toLowerCase(Locale.ROOT), Set.of()).stream())
                .collect(Collectors.toSet());
        return new InstructionSubset(mnemonics.values().stream()
                .flatMap(Set::stream)
                .filter(mnemonic -> !covered.contains(mnemonic))
                .collect(Collectors.toUnmodifiableSet()));
    }

    /** The mnemonic that a statement starts with, if it is not covered. */
    public Optional<String> outside(String statement) {
        return excluded.isEmpty()
                ? Optional.empty()
                : Optional.of(statement.strip().split("\\s", 2)[0])
                        .filter(mnemonic -> excluded.contains(mnemonic.toLowerCase(Locale.ROOT)));
    }

    public boolean covers(String statement) {
        return outside(statement).isEmpty();
    }

    /** Words that follow "the program", for a statement that is not covered. */
    public Optional<String> departure(String statement) {
        return outside(statement).map(mnemonic -> "uses `" + mnemonic + "`, which the course's tools need not know");
    }
}
