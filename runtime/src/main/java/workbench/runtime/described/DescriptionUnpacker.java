package workbench.runtime.described;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.runtime.effect.Effect;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.ByteAccess;

/** Reads what {@link DescriptionPacker} wrote. It runs at each start, so it links no lambda. */
public final class DescriptionUnpacker {
    private final EffectUnpacker effects = new EffectUnpacker(this);
    private final byte[] bytes;
    private final List<String> texts = new ArrayList<>();
    private final List<Operand> operands = new ArrayList<>();
    private int at;

    private DescriptionUnpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Description unpack(byte[] bytes) {
        DescriptionUnpacker in = new DescriptionUnpacker(bytes);
        return new Description(in.text(), in.text(), in.text(), in.texts(), in.architecture(), in.language());
    }

    private Architecture architecture() {
        List<RegisterDefinition> registers = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            registers.add(new RegisterDefinition(
                    texts(),
                    width(),
                    number(),
                    ((long) number() << Integer.SIZE) | Integer.toUnsignedLong(number()),
                    truth(),
                    truth()));
        }
        int pc = number();
        List<MemoryDefinition> memories = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            memories.add(memory());
        }
        int codeMemory = number();
        List<InstructionDefinition> instructions = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            instructions.add(new InstructionDefinition(form(), effect(), text(), text()));
        }
        List<Architecture.Flag> flags = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            flags.add(new Architecture.Flag(text(), effect()));
        }
        return new Architecture(
                registers,
                pc,
                memories,
                codeMemory,
                instructions,
                flags,
                devices(),
                effect(),
                effect(),
                new Architecture.TraceFormat(effect(), effect(), effect()),
                number(),
                new Architecture.RunRules(truth(), truth(), truth(), number(), truth(), number()));
    }

    private List<Architecture.DeviceNote> devices() {
        List<Architecture.DeviceNote> devices = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            devices.add(new Architecture.DeviceNote(text(), truth(), text()));
        }
        return devices;
    }

    private MemoryDefinition memory() {
        String name = text();
        Width word = width();
        int stride = number();
        ByteAccess access = new ByteAccess(truth(), truth());
        List<MemoryDefinition.Area> areas = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            areas.add(new MemoryDefinition.Area(text(), new AddressRange(number(), stride, number()), truth()));
        }
        return new MemoryDefinition(name, word, stride, access, areas);
    }

    private Map<String, String> hints() {
        Map<String, String> hints = new HashMap<>();
        for (int left = number(); left > 0; left--) {
            hints.put(text(), text());
        }
        return hints;
    }

    private AssemblyLanguage language() {
        Lexicon lexicon = lexicon();
        List<Directive> directives = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            directives.add(new Directive(
                    texts(),
                    choice(Directive.Kind.values()),
                    choices(Directive.Trait.values()),
                    number(),
                    number(),
                    number()));
        }
        List<PseudoInstruction> pseudoInstructions = pseudoInstructions();
        Map<String, Integer> symbols = new LinkedHashMap<>();
        for (int left = number(); left > 0; left--) {
            symbols.put(text(), number());
        }
        return new AssemblyLanguage(
                lexicon,
                directives,
                pseudoInstructions,
                symbols,
                number(),
                number(),
                shorthands(),
                pseudoInstructions(),
                pseudoInstructions(),
                hints(),
                course(),
                new AssemblyLanguage.Files(texts(), text(), choice(ObjectFormat.values())));
    }

    private CourseTerms course() {
        boolean assumesRightInput = number() != 0;
        List<String> optional = texts();
        List<CourseTerms.Reserved> reserved = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            reserved.add(new CourseTerms.Reserved(number(), number()));
        }
        List<Integer> unset = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            unset.add(number());
        }
        return new CourseTerms(assumesRightInput, optional, reserved, unset);
    }

    private Lexicon lexicon() {
        List<String> comments = texts();
        List<Lexicon.LabelForm> labels = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            labels.add(new Lexicon.LabelForm(text(), text()));
        }
        List<Lexicon.Numeral> numerals = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            numerals.add(new Lexicon.Numeral(text(), text(), number()));
        }
        return new Lexicon(comments, labels, numerals, text(), text(), choices(Lexicon.Rule.values()));
    }

    private List<AssemblyLanguage.Shorthand> shorthands() {
        List<AssemblyLanguage.Shorthand> shorthands = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            String text = text();
            int[] words = new int[number()];
            for (int i = 0; i < words.length; i++) {
                words[i] = number();
            }
            shorthands.add(new AssemblyLanguage.Shorthand(text, words));
        }
        return shorthands;
    }

    private List<PseudoInstruction> pseudoInstructions() {
        List<PseudoInstruction> all = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            all.add(new PseudoInstruction(form(), effect(), text(), templates(), text()));
        }
        return all;
    }

    private List<Template> templates() {
        List<Template> templates = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            templates.add(new Template(text(), templateParts()));
        }
        return templates;
    }

    private Form form() {
        List<Syntax> spellings = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            spellings.add(new Syntax(text(), pieces()));
        }
        List<Operand> used = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            used.add(operand());
        }
        return new Form(spellings, used, new Encoding(text(), width(), number(), fields()));
    }

    private List<Syntax.Piece> pieces() {
        List<Syntax.Piece> pieces = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            pieces.add(new Syntax.Piece(text(), number(), truth()));
        }
        return pieces;
    }

    private List<Encoding.Field> fields() {
        List<Encoding.Field> fields = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            fields.add(new Encoding.Field(number(), number(), number(), number(), number()));
        }
        return fields;
    }

    private Operand operand() {
        int known = number();
        if (known < 0) {
            operands.add(newOperand(text(), width()));
        }
        return operands.get(known < 0 ? operands.size() - 1 : known);
    }

    private Operand newOperand(String name, Width width) {
        if (truth()) {
            return new Operand.Numeric(
                    name, width, choice(Operand.Base.values()), number(), choice(Operand.Leniency.values()), truth());
        }
        if (truth()) {
            return new Operand.InRegister(name, width, number(), number());
        }
        List<Form> rows = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            rows.add(form());
        }
        return new Operand.Table(name, width, rows);
    }

    private Effect effect() {
        return effects.read();
    }

    private List<Template.Part> templateParts() {
        List<Template.Part> parts = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            boolean isText = truth();
            boolean isWritten = truth();
            parts.add(
                    isText
                            ? new Template.Text(text())
                            : isWritten ? new Template.Written(number()) : new Template.Computed(effect()));
        }
        return parts;
    }

    private Width width() {
        return new Width(number(), truth(), truth());
    }

    <E> E choice(E[] constants) {
        return constants[number()];
    }

    private <E> Set<E> choices(E[] constants) {
        Set<E> chosen = new HashSet<>();
        for (int left = number(); left > 0; left--) {
            chosen.add(choice(constants));
        }
        return chosen;
    }

    private List<String> texts() {
        List<String> all = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            all.add(text());
        }
        return all;
    }

    String text() {
        int known = number();
        if (known >= 0) {
            return texts.get(known);
        }
        int length = number();
        String text = new String(bytes, at, length, UTF_8);
        at += length;
        texts.add(text);
        return text;
    }

    boolean truth() {
        return number() != 0;
    }

    int number() {
        int value = bytes[at++];
        if (value == Byte.MIN_VALUE) {
            for (int i = 0; i < Integer.BYTES; i++) {
                value = (value << Byte.SIZE) | (bytes[at++] & 0xFF);
            }
        }
        return value;
    }
}
