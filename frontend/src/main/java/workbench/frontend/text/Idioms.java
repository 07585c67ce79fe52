package workbench.frontend.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How a machine does what other machines have an instruction for. */
public final class Idioms {
    public static final Idioms NONE = new Idioms(Map.of(), List.of());

    /** Each row has the mnemonics that machines give to one operation. */
    private static final List<String> SYNONYMS = List.of(
            "add addu plus",
            "addi addiu inc incr increment",
            "sub subu subt subtract minus",
            "subi dec decr decrement",
            "mul mult muli imul multiply",
            "div divu idiv divide",
            "mod rem modulo",
            "neg negate inv",
            "and andi",
            "or ori orr",
            "xor xori eor",
            "not com",
            "shl sll slli lsl asl",
            "mov move mv copy movl movq rrmovl rrmovq",
            "li ldi movi loadi loadimmi",
            "la lea",
            "load lw ld lda ldr",
            "store sw st sta sto str",
            "jmp jump j b br bra goto",
            "beq je jeq jme",
            "beqz bz brz jz",
            "bne jne bnez bnz jnz",
            "blt jl jlt bltz brn bmi",
            "bgt jg jgt jmg bgtz",
            "bge jge jmge bgez brp bpl",
            "ble jle blez",
            "cmp comp compare slt",
            "call jal jsr bl jns",
            "ret return rts jr",
            "push",
            "pop",
            "halt hlt stop exit quit end",
            "nop noop",
            "in inp input read getc",
            "out output print write putc");

    private final Map<String, String> hints;
    private final Collection<String> mnemonics;

    /** A hint's key is a mnemonic in lower case, and stands for its synonyms too. */
    public Idioms(Map<String, String> hints, Collection<String> mnemonics) {
        this.hints = hints;
        this.mnemonics = mnemonics;
    }

    /** The hint for an operation, or else this machine's name for it. It is empty if there is neither. */
    public String howTo(String mnemonic) {
        String word = mnemonic.toLowerCase(Locale.ROOT);
        List<String> synonyms = synonyms(word);
        for (String synonym : synonyms) {
            String hint = hints.getOrDefault(word, hints.getOrDefault(synonym, ""));
            if (!hint.isEmpty()) {
                return hint;
            }
        }
        for (String own : mnemonics) {
            if (synonyms.contains(own.toLowerCase(Locale.ROOT))) {
                return "this machine has " + Wording.quote(own) + " for that";
            }
        }
        return "";
    }

    /** The help for an unknown instruction: how to do it here, or a similar name, or else the given text. */
    public String help(String unknown, Diagnostics diagnostics, String otherwise) {
        String idiom = howTo(unknown);
        if (!idiom.isEmpty()) {
            return idiom;
        }
        // `bgt` is no slip for `blt`: it is a word of its own, for another operation.
        boolean isWellKnown = synonyms(unknown.toLowerCase(Locale.ROOT)).size() > 1;
        return diagnostics.suggest(
                unknown,
                isWellKnown
                        ? mnemonics.stream()
                                .filter(own ->
                                        synonyms(own.toLowerCase(Locale.ROOT)).size() == 1)
                                .toList()
                        : mnemonics,
                otherwise);
    }

    /** What to put where a program should have ended. */
    public String howToEnd() {
        for (String own : hints.containsKey("halt") ? List.<String>of() : mnemonics) {
            if (synonyms("halt").contains(own.toLowerCase(Locale.ROOT))) {
                return "end the program with " + Wording.quote(own) + ", or jump elsewhere";
            }
        }
        return hints.getOrDefault("halt", "end the program with an instruction that halts, or jump elsewhere");
    }

    private static List<String> synonyms(String word) {
        for (String row : SYNONYMS) {
            List<String> words = List.of(row.split(" ", -1));
            if (words.contains(word)) {
                return words;
            }
        }
        return List.of(word);
    }
}
