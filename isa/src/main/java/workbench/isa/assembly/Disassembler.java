package workbench.isa.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Decoder;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.InstructionPrinter;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Section;

/**
 * Writes a program's words as text that assembles to the same words. Each line is tried, and a word that its
 * instruction's text does not give back is written as data.
 */
public final class Disassembler {
    private static final String INDENT = "        ";

    /** A run of this many zeros, or more, is written as space. */
    private static final int LEAST_SPACE = 8;

    private record Item(int address, int words, @Nullable Decoded instruction) {}

    private final Description description;
    private final Architecture architecture;
    private final AssemblyLanguage language;
    private final Snippets snippets;
    private final IntFunction<List<String>> comments;
    private final Map<Integer, String> labels = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    /** The comments for an address stand above its line. */
    public Disassembler(Description description, IntFunction<List<String>> comments) {
        this.description = description;
        this.architecture = description.architecture();
        this.language = description.language();
        this.snippets = new Snippets(description);
        this.comments = comments;
    }

    public String text(Assembled program) {
        List<List<Item>> sections = program.sections().stream()
                .map(section -> items(section, program))
                .toList();
        if (!language.lexicon().labels().isEmpty()) {
            nameTargets(sections, program);
        }
        for (int i = 0; i < sections.size(); i++) {
            Section section = program.sections().get(i);
            open(section, i == 0);
            for (Item item : sections.get(i)) {
                write(item, section);
            }
            Directive end = language.directive(Directive.Kind.END);
            if (end != null && end.has(Directive.Trait.UNTIL_ORIGIN)) {
                text.append(INDENT).append(end.name()).append('\n');
            }
        }
        return text.toString();
    }

    private List<Item> items(Section section, Assembled program) {
        MemoryDefinition memory = architecture.memories().get(section.memory());
        boolean isCode = section.memory() == architecture.codeMemory()
                && Objects.equals(memory.areaAt(section.origin()), memory.areaAt(program.entry()));
        int[] words = section.words();
        int longest = architecture.instructions().stream()
                .mapToInt(InstructionDefinition::words)
                .max()
                .orElse(1);
        List<Item> items = new ArrayList<>();
        for (int index = 0; index < words.length; index += items.get(items.size() - 1).words) {
            int address = section.origin() + index * memory.stride();
            int zeros = 0;
            while (index + zeros < words.length
                    && words[index + zeros] == 0
                    && language.directive(Directive.Kind.SPACE) != null) {
                zeros++;
            }
            int[] starts = program.instructions();
            boolean mayBeInstruction = isCode && (starts == null || Arrays.binarySearch(starts, address) >= 0);
            Decoded decoded = mayBeInstruction
                    ? Decoder.decode(
                            architecture, Arrays.copyOfRange(words, index, Math.min(index + longest, words.length)))
                    : null;
            if (zeros >= LEAST_SPACE) {
                items.add(new Item(address, zeros, null));
            } else {
                items.add(
                        decoded != null && assemblesBack(decoded, address)
                                ? new Item(address, decoded.words().length, decoded)
                                : new Item(address, 1, null));
            }
        }
        return items;
    }

    private boolean assemblesBack(Decoded decoded, int address) {
        Snippets.Result again =
                snippets.assemble(new InstructionPrinter(description, Map.of()).text(decoded, address), address);
        return again.error().isEmpty() && Arrays.equals(again.words(), decoded.words());
    }

    /** Gives a label to each line that a relative operand leads to. */
    private void nameTargets(List<List<Item>> sections, Assembled program) {
        Set<Integer> starts = new HashSet<>();
        Set<Integer> targets = new HashSet<>();
        for (int i = 0; i < sections.size(); i++) {
            for (Item item : program.sections().get(i).memory() == architecture.codeMemory()
                    ? sections.get(i)
                    : List.<Item>of()) {
                starts.add(item.address);
                List<Operand> operands = item.instruction == null
                        ? List.of()
                        : item.instruction.form().operands();
                for (int slot = 0; slot < operands.size(); slot++) {
                    if (operands.get(slot) instanceof Operand.Numeric numeric && numeric.isRelative()) {
                        int origin = numeric.origin(item.address, architecture.after(item.address, item.words));
                        targets.add(architecture
                                .pcWidth()
                                .fit(origin
                                        + (int) requireNonNull(item.instruction).slots()[slot]));
                    }
                }
            }
        }
        targets.retainAll(starts);
        for (int target : targets) {
            String name = "L" + Integer.toHexString(target).toUpperCase(Locale.ROOT);
            labels.put(target, snippets.isReserved(name) ? "at_" + name : name);
        }
    }

    private void open(Section section, boolean isFirst) {
        MemoryDefinition memory = architecture.memories().get(section.memory());
        String address = hexadecimal(Integer.toUnsignedLong(section.origin()), 1);
        for (Directive directive : language.directives()) {
            if (directive.kind() == Directive.Kind.SECTION
                    && directive.memory() == section.memory()
                    && Objects.equals(memory.areaAt(directive.number()), memory.areaAt(section.origin()))) {
                text.append(INDENT + directive.name() + (directive.number() == section.origin() ? "" : " " + address)
                        + "\n");
                return;
            }
        }
        Directive origin = language.directive(Directive.Kind.ORIGIN);
        if (origin != null
                && (!isFirst || origin.has(Directive.Trait.REQUIRED) || section.origin() != language.origin())) {
            text.append(INDENT + origin.name() + " " + address + "\n");
        }
    }

    private void write(Item item, Section section) {
        MemoryDefinition memory = architecture.memories().get(section.memory());
        for (String comment :
                section.memory() == architecture.codeMemory() ? comments.apply(item.address) : List.<String>of()) {
            text.append(commentMark() + " " + comment + "\n");
        }
        String label = section.memory() == architecture.codeMemory() && labels.containsKey(item.address)
                ? language.lexicon().labels().get(0).around(labels.get(item.address))
                : "";
        text.append(label).append(" ".repeat(Math.max(INDENT.length() - label.length(), 1)));
        if (item.instruction != null) {
            text.append(new InstructionPrinter(description, labels).text(item.instruction, item.address));
        } else if (item.words > 1) {
            text.append(requireNonNull(language.directive(Directive.Kind.SPACE)).name() + " "
                    + language.lexicon().format((long) item.words * memory.stride()));
        } else {
            text.append(datum(section.words()[(item.address - section.origin()) / memory.stride()], memory));
        }
        text.append('\n');
    }

    /** One word, by the first directive that stores just that much. */
    private String datum(int word, MemoryDefinition memory) {
        long pattern = memory.word().pattern(word);
        for (Directive directive : language.directives()) {
            if (directive.kind() == Directive.Kind.DATA
                    && (directive.number() == 0 || directive.number() == memory.stride())) {
                return directive.name() + " "
                        + (directive.radix() != 0
                                ? Long.toString(directive.radix() == 10 ? word : pattern, directive.radix())
                                        .toUpperCase(Locale.ROOT)
                                : memory.word().isDecimal() || Math.abs((long) word) < 1 << Byte.SIZE
                                        ? language.lexicon().format(word)
                                        : hexadecimal(pattern, memory.word().size() / 4));
            }
        }
        // This line does not assemble, which is better than one that silently moves every later word.
        return "? " + commentMark() + " the word " + pattern
                + " is no instruction, and this machine has no directive for data";
    }

    private String hexadecimal(long value, int digits) {
        Lexicon.Numeral numeral = language.lexicon().numeral(16);
        return numeral.format(value, numeral.radix() == 16 ? digits : 1);
    }

    private String commentMark() {
        return language.lexicon().comments().get(0);
    }
}
