package workbench.isa.notation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.DirectiveContext;
import workbench.grammars.IsaParser.TraitContext;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Width;

/** Reads the names and the traits that a description gives to the assembler's directives. */
final class Directives {
    private static final Map<String, Directive.Kind> KINDS = new TreeMap<>(Map.ofEntries(
            Map.entry("origin", Directive.Kind.ORIGIN), Map.entry("section", Directive.Kind.SECTION),
            Map.entry("data", Directive.Kind.DATA), Map.entry("string", Directive.Kind.STRING),
            Map.entry("space", Directive.Kind.SPACE), Map.entry("align", Directive.Kind.ALIGN),
            Map.entry("equate", Directive.Kind.EQUATE), Map.entry("end", Directive.Kind.END),
            Map.entry("macro", Directive.Kind.MACRO), Map.entry("end of macro", Directive.Kind.END_MACRO),
            Map.entry("ignored", Directive.Kind.IGNORED), Map.entry("unknown", Directive.Kind.UNKNOWN)));

    private final Definitions definitions;
    private final Problems problems;
    private final Lexicon lexicon;
    private final Map<String, Token> named = new HashMap<>();
    private final List<Directive> all = new ArrayList<>();

    Directives(Definitions definitions, Lexicon lexicon) {
        this.definitions = definitions;
        this.problems = definitions.problems;
        this.lexicon = lexicon;
    }

    List<Directive> read(List<DirectiveContext> declarations) {
        declarations.forEach(this::declare);
        List<Directive.Kind> kinds = all.stream().map(Directive::kind).toList();
        if (kinds.contains(Directive.Kind.MACRO)
                && !kinds.contains(Directive.Kind.END_MACRO)
                && all.size() == declarations.size()) {
            problems.error(
                    "missing-directive",
                    declarations.get(kinds.indexOf(Directive.Kind.MACRO)),
                    "nothing ends a macro",
                    "add `directive \".endm\": end of macro`");
        }
        return all;
    }

    private void declare(DirectiveContext declaration) {
        TraitContext first = declaration.traits().trait(0);
        String kindName = Problems.textOf(first);
        Directive.Kind kind = KINDS.get(kindName);
        if (kind == null) {
            problems.error(
                    "unknown-trait",
                    first,
                    "there is no kind of directive " + Wording.quote(kindName),
                    problems.diagnostics()
                            .suggest(kindName, KINDS.keySet(), "the kinds are " + String.join(", ", KINDS.keySet())));
            return;
        }
        List<TraitContext> rest = declaration.traits().trait();
        Traits traits = new Traits(rest.subList(1, rest.size()), "this kind of directive", problems);
        Set<Directive.Trait> found = EnumSet.noneOf(Directive.Trait.class);
        for (Directive.Trait trait : traitsOf(kind)) {
            if (traits.has(trait.name().toLowerCase(Locale.ROOT).replace('_', ' '))) {
                found.add(trait);
            }
        }
        int memory = kind == Directive.Kind.SECTION ? memory(traits.take("in NAME")) : definitions.memories.codeIndex();
        int number = kind == Directive.Kind.SECTION
                ? start(traits.take("at N"), memory, declaration)
                : kind == Directive.Kind.DATA ? size(traits.take("N bits")) : 0;
        Traits.Trait radix = kind == Directive.Kind.DATA ? traits.take("radix N") : null;
        traits.finish();
        all.add(new Directive(
                names(declaration), kind, found, number, radix == null ? 0 : (int) radix.number(0, 2, 16), memory));
    }

    private static List<Directive.Trait> traitsOf(Directive.Kind kind) {
        return switch (kind) {
            case ORIGIN -> List.of(Directive.Trait.REQUIRED, Directive.Trait.ANYWHERE);
            case DATA ->
                List.of(
                        Directive.Trait.OPTIONAL,
                        Directive.Trait.LISTS,
                        Directive.Trait.ALIGNED,
                        Directive.Trait.BIG_ENDIAN,
                        Directive.Trait.TRUNCATES);
            case STRING -> List.of(Directive.Trait.ZERO_ENDED, Directive.Trait.LISTS);
            case ALIGN -> List.of(Directive.Trait.POWER_OF_TWO, Directive.Trait.SKIPS);
            case END -> List.of(Directive.Trait.UNTIL_ORIGIN);
            default -> List.of();
        };
    }

    private List<String> names(DirectiveContext declaration) {
        List<String> names = new ArrayList<>();
        for (TerminalNode string : declaration.STRING()) {
            String name = Quoted.text(string.getSymbol());
            if (name.isBlank() || !name.chars().skip(1).allMatch(c -> lexicon.isNameCharacter((char) c))) {
                problems.error(
                        "bad-name",
                        string.getSymbol(),
                        "a directive's name is one word, perhaps with a mark in front",
                        "");
            } else if (lexicon.comments().stream().anyMatch(name::contains)) {
                problems.error(
                        "bad-name",
                        string.getSymbol(),
                        "this has the mark of a comment in it",
                        "choose another mark with `comments:`");
            }
            Token earlier = named.put(lexicon.key(name, Lexicon.Rule.CASELESS_MNEMONICS), string.getSymbol());
            if (earlier != null) {
                problems.conflict("duplicate", string.getSymbol(), earlier, "two directives have this name", "");
            }
            names.add(name);
        }
        return names;
    }

    private int memory(Traits.@Nullable Trait in) {
        if (in != null && definitions.names.get(in.text(0)) instanceof Names.Store store) {
            return store.memory();
        } else if (in != null) {
            problems.unknown("memory", in.words.get(0), definitions.names.of(Names.Store.class), "");
        }
        return definitions.memories.codeIndex();
    }

    private int start(Traits.@Nullable Trait at, int index, DirectiveContext declaration) {
        MemoryDefinition memory = definitions.memories.get(index);
        if (index != definitions.memories.codeIndex()
                && all.stream().noneMatch(earlier -> earlier.kind() == Directive.Kind.SECTION)) {
            problems.error(
                    "bad-section",
                    declaration,
                    "the first section is the one for instructions, so it lies in the memory for code",
                    "declare that one first");
        }
        if (at != null && memory.areaAt(at.address(0)) == null) {
            problems.error("out-of-range", at.rule, "this address is outside " + Wording.quote(memory.name()), "");
        }
        return at == null ? memory.areas().get(0).range().origin() : at.address(0);
    }

    /** In addresses, or 0 for a word. */
    private int size(Traits.@Nullable Trait bits) {
        if (bits == null) {
            return 0;
        }
        Width unit = definitions.memories.get(0).unit();
        int size = (int) bits.number(0, 1, Long.SIZE);
        if (unit.isDecimal() || size % unit.size() != 0) {
            problems.error("bad-width", bits.rule, "data takes whole addresses, and each holds " + unit.text(), "");
        }
        return size / unit.size();
    }
}
