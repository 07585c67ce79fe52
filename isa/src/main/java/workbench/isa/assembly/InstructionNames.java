package workbench.isa.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Syntax;

/** The names by which a course chooses among a described machine's instructions. */
public final class InstructionNames {
    private InstructionNames() {}

    /**
     * Each mnemonic, and each stem such as {@code br}, with the mnemonics that it covers. All are in lower case.
     *
     * @param asExecuted whether only the words count, so that {@code trap} covers {@code halt}, which is one
     */
    public static Map<String, Set<String>> of(Description description, boolean asExecuted) {
        Map<String, Set<String>> names = new HashMap<>();
        if (description.lexicon().has(Lexicon.Rule.IGNORED_SPACES)) {
            return names;
        }
        Mnemonics mnemonics = new Mnemonics(description);
        description.architecture().instructions().forEach(instruction -> add(instruction.form(), mnemonics, names));
        for (PseudoInstruction pseudo : description.language().pseudoInstructions()) {
            Form form = pseudo.form();
            if (!asExecuted
                    || description.language().shorthands().stream()
                            .anyMatch(known -> known.text().equals(form.syntax().text()))) {
                add(form, mnemonics, names);
            } else {
                // A simulator sees only what this becomes.
                wordsOf(form.syntax(), form, mnemonics).forEach(word -> names.putIfAbsent(word, new HashSet<>()));
            }
        }
        for (AssemblyLanguage.Shorthand shorthand :
                asExecuted ? description.language().shorthands() : List.<AssemblyLanguage.Shorthand>of()) {
            description.architecture().instructions().stream()
                    .map(InstructionDefinition::form)
                    .filter(form -> form.decode(shorthand.words()) != null)
                    .map(form -> wordsOf(form.syntax(), form, mnemonics))
                    .filter(words -> words.size() == 1)
                    .forEach(words -> cover(words.get(0), lower(shorthand.text().split("\\s", 2)[0]), names));
        }
        return names;
    }

    /** Any spelling of an instruction covers the first, which generated programs and disassemblies use. */
    private static void add(Form form, Mnemonics mnemonics, Map<String, Set<String>> names) {
        List<String> usual = wordsOf(form.syntax(), form, mnemonics);
        for (Syntax syntax : form.spellings()) {
            List<String> words = wordsOf(syntax, form, mnemonics);
            Syntax.Piece stem = syntax.pieces().get(0);
            for (String word : words) {
                cover(word, word, names);
                cover(word, usual.size() == 1 ? usual.get(0) : word, names);
                cover(stem.isLiteral() ? lower(stem.text()) : word, word, names);
            }
        }
    }

    private static List<String> wordsOf(Syntax syntax, Form form, Mnemonics mnemonics) {
        return mnemonics.wordsOf(new Mnemonics.Candidate(syntax, form, null)).stream()
                .map(InstructionNames::lower)
                .toList();
    }

    private static void cover(String name, String mnemonic, Map<String, Set<String>> names) {
        names.computeIfAbsent(name, any -> new HashSet<>()).add(mnemonic);
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
