package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Spelling;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Syntax;

/** The words that a described machine's text reserves: its mnemonics, its directives and its registers' names. */
final class Mnemonics {
    /** Of the words that tables can spell, no more than this many are listed for one syntax. */
    private static final int MOST_SPELT = 500;

    /** One spelling of an instruction, or of a pseudo-instruction. */
    record Candidate(Syntax syntax, Form form, @Nullable PseudoInstruction pseudo) {}

    private final Lexicon lexicon;
    private final List<Candidate> candidates = new ArrayList<>();

    /** For each candidate, the whole word that it starts with, or the empty string if it has none of its own. */
    private final List<String> firstWords = new ArrayList<>();

    private final Map<String, List<Candidate>> byFirstWord = new HashMap<>();
    private final Map<String, Directive> directives = new LinkedHashMap<>();
    private final Map<String, Integer> registers = new HashMap<>();
    private final Map<String, String> spelt = new LinkedHashMap<>();

    Mnemonics(Description description) {
        this.lexicon = description.lexicon();
        for (InstructionDefinition instruction : description.architecture().instructions()) {
            add(instruction.form(), null);
        }
        for (PseudoInstruction pseudo : description.language().pseudoInstructions()) {
            add(pseudo.form(), pseudo);
        }
        for (Directive directive : description.language().directives()) {
            for (String name : directive.kind() == Directive.Kind.UNKNOWN ? List.<String>of() : directive.names()) {
                directives.put(key(name), directive);
            }
        }
        List<RegisterDefinition> all = description.architecture().registers();
        for (int index = 0; index < all.size(); index++) {
            for (String name : all.get(index).names()) {
                registers.put(lexicon.key(name, Lexicon.Rule.CASELESS_REGISTERS), index);
            }
        }
    }

    private void add(Form form, @Nullable PseudoInstruction pseudo) {
        for (Syntax syntax : form.spellings()) {
            List<Syntax.Piece> pieces = syntax.pieces();
            boolean hasOwnWord = pieces.get(0).isLiteral()
                    && (pieces.size() == 1 || pieces.get(1).isSpaced())
                    && isWord(pieces.get(0).text())
                    && !lexicon.has(Lexicon.Rule.IGNORED_SPACES);
            candidates.add(new Candidate(syntax, form, pseudo));
            firstWords.add(hasOwnWord ? key(pieces.get(0).text()) : "");
        }
    }

    private boolean isWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!lexicon.isNameCharacter(text.charAt(at))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    String key(String word) {
        return lexicon.key(word, Lexicon.Rule.CASELESS_MNEMONICS);
    }

    /** What a line that starts with this word may be: the instructions first, each kind in the description's order. */
    List<Candidate> startingWith(String word) {
        String key = firstWords.contains(key(word)) ? key(word) : "";
        List<Candidate> found = byFirstWord.get(key);
        if (found == null) {
            found = new ArrayList<>();
            for (int i = 0; i < candidates.size(); i++) {
                if (firstWords.get(i).isEmpty() || firstWords.get(i).equals(key)) {
                    found.add(candidates.get(i));
                }
            }
            byFirstWord.put(key, found);
        }
        return found;
    }

    @Nullable
    Directive directive(String word) {
        return directives.get(key(word));
    }

    /** The index of the register with a name, or -1. */
    int register(String name) {
        return registers.getOrDefault(lexicon.key(name, Lexicon.Rule.CASELESS_REGISTERS), -1);
    }

    /** Whether a word starts some instruction or directive. */
    boolean contains(String word) {
        return spelt().containsKey(key(word));
    }

    /** An instruction without operands that a word is a slip of the fingers away from. */
    Optional<String> aloneAndOneEditFrom(String word) {
        for (Candidate candidate : candidates) {
            String name = candidate.syntax.text();
            // Words of three letters are too often one edit apart by chance.
            boolean isLongEnough = Math.max(name.length(), word.length()) > 3;
            if (candidate.form.operands().isEmpty()
                    && isLongEnough
                    && Spelling.edits(key(word), key(name)) == 1
                    && !Character.isDigit(word.charAt(word.length() - 1))) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    Collection<String> all() {
        return spelt().values();
    }

    private Map<String, String> spelt() {
        if (spelt.isEmpty()) {
            for (Candidate candidate : candidates) {
                for (String word : wordsOf(candidate)) {
                    spelt.putIfAbsent(key(word), word);
                }
            }
            for (Directive directive : directives.values()) {
                for (String name : directive.names()) {
                    spelt.put(key(name), name);
                }
            }
        }
        return spelt;
    }

    /** The first words that a syntax can have, such as {@code BRn} and {@code BRz}. */
    List<String> wordsOf(Candidate candidate) {
        List<String> words = List.of("");
        List<Syntax.Piece> pieces = candidate.syntax.pieces();
        for (int i = 0; i < pieces.size() && (i == 0 || !pieces.get(i).isSpaced()); i++) {
            List<String> endings = texts(pieces.get(i), candidate.form);
            if (endings.isEmpty() || words.size() * endings.size() > MOST_SPELT) {
                return List.of();
            }
            List<String> longer = new ArrayList<>();
            for (String word : words) {
                for (String ending : endings) {
                    longer.add(word + ending);
                }
            }
            words = longer;
        }
        return words;
    }

    private static List<String> texts(Syntax.Piece piece, Form form) {
        if (piece.isLiteral()) {
            return List.of(piece.text());
        }
        List<String> texts = new ArrayList<>();
        if (form.operands().get(piece.operand()) instanceof Operand.Table table) {
            for (Form row : table.rows()) {
                for (Syntax syntax : row.operands().isEmpty() ? row.spellings() : List.<Syntax>of()) {
                    texts.add(syntax.text());
                }
            }
        }
        return texts;
    }
}
