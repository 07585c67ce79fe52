package workbench.runtime.described;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import workbench.runtime.effect.Effect;

/**
 * Writes a checked description as bytes that load far sooner than its text, and with no parser. They are read only by
 * the release that wrote them, so the form is free to change. {@link DescriptionUnpacker} mirrors this class.
 */
public final class DescriptionPacker {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<String, Integer> operands = new HashMap<>();

    private DescriptionPacker() {}

    public static byte[] pack(Description description) {
        DescriptionPacker packer = new DescriptionPacker();
        packer.text(description.name(), description.title(), description.base());
        packer.list(description.definitions(), packer::text);
        packer.architecture(description.architecture());
        packer.language(description.language());
        return packer.bytes.toByteArray();
    }

    private void architecture(Architecture machine) {
        list(machine.registers(), register -> {
            list(register.names(), this::text);
            width(register.width());
            number(register.word(), (int) (register.start() >> Integer.SIZE), (int) register.start());
            truth(register.isFixed(), register.isHidden());
        });
        number(machine.pc());
        list(machine.memories(), this::memory);
        number(machine.codeMemory());
        list(machine.instructions(), instruction -> {
            form(instruction.form());
            effect(instruction.effect());
            text(instruction.effectText(), instruction.help());
        });
        list(machine.flags(), flag -> {
            text(flag.name());
            effect(flag.condition());
        });
        list(machine.devices(), device -> {
            text(device.place());
            truth(device.isWritten());
            text(device.help());
        });
        effect(machine.undefined());
        effect(machine.report());
        effect(machine.trace().start());
        effect(machine.trace().step());
        effect(machine.trace().end());
        number(machine.locals());
        Architecture.RunRules rules = machine.rules();
        truth(rules.startsAtOrigin(), rules.haltsAtEnd(), rules.readsLines());
        number(rules.stepLimit());
        truth(rules.reportsFaults());
        number(rules.imageMemory());
    }

    private void memory(MemoryDefinition memory) {
        text(memory.name());
        width(memory.word());
        number(memory.stride());
        truth(memory.access().isAligned(), memory.access().isBigEndian());
        list(memory.areas(), area -> {
            text(area.name());
            number(area.range().origin(), area.range().count());
            truth(area.isWritable());
        });
    }

    private void course(CourseTerms course) {
        number(course.assumesRightInput() ? 1 : 0);
        list(course.optional(), this::text);
        list(course.reserved(), range -> number(range.first(), range.last()));
        list(course.unset(), this::number);
    }

    private void language(AssemblyLanguage language) {
        lexicon(language.lexicon());
        list(language.directives(), directive -> {
            list(directive.names(), this::text);
            choice(directive.kind());
            list(new TreeSet<>(directive.traits()), this::choice);
            number(directive.number(), directive.radix(), directive.memory());
        });
        list(language.pseudoInstructions(), this::pseudoInstruction);
        list(language.symbols().entrySet(), symbol -> {
            text(symbol.getKey());
            number(symbol.getValue());
        });
        number(language.firstVariable(), language.origin());
        list(language.shorthands(), shorthand -> {
            text(shorthand.text());
            number(shorthand.words().length);
            number(shorthand.words());
        });
        list(language.samples(), this::pseudoInstruction);
        list(language.ending(), this::pseudoInstruction);
        list(new TreeMap<>(language.hints()).entrySet(), hint -> text(hint.getKey(), hint.getValue()));
        course(language.course());
        list(language.files().extensions(), this::text);
        text(language.files().objectExtension());
        choice(language.files().objectFormat());
    }

    private void lexicon(Lexicon lexicon) {
        list(lexicon.comments(), this::text);
        list(lexicon.labels(), label -> text(label.before(), label.after()));
        list(lexicon.numerals(), numeral -> {
            text(numeral.prefix(), numeral.suffix());
            number(numeral.radix());
        });
        text(lexicon.nameMarks(), lexicon.ignoredMarks());
        list(new TreeSet<>(lexicon.rules()), this::choice);
    }

    private void pseudoInstruction(PseudoInstruction pseudo) {
        form(pseudo.form());
        effect(pseudo.guard());
        text(pseudo.guardText());
        list(pseudo.lines(), line -> {
            text(line.text());
            list(line.parts(), this::templatePart);
        });
        text(pseudo.help());
    }

    private void form(Form form) {
        list(form.spellings(), syntax -> {
            text(syntax.text());
            list(syntax.pieces(), piece -> {
                text(piece.text());
                number(piece.operand());
                truth(piece.isSpaced());
            });
        });
        list(form.operands(), this::operand);
        Encoding encoding = form.encoding();
        text(encoding.text());
        width(encoding.word());
        number(encoding.words());
        list(
                encoding.fields(),
                field -> number(field.word(), field.position(), field.size(), field.operand(), field.value()));
    }

    /** An operand is written in full only the first time. */
    private void operand(Operand operand) {
        number(operands.getOrDefault(operand.name(), -1));
        if (operands.containsKey(operand.name())) {
            return;
        }
        text(operand.name());
        width(operand.width());
        truth(operand instanceof Operand.Numeric);
        if (operand instanceof Operand.Numeric numeric) {
            choice(numeric.base());
            number(numeric.multiple());
            choice(numeric.leniency());
            truth(numeric.numbersAreTargets());
        } else if (operand instanceof Operand.InRegister register) {
            truth(true);
            number(register.first(), register.count());
        } else {
            truth(false);
            list(((Operand.Table) operand).rows(), this::form);
        }
        operands.put(operand.name(), operands.size());
    }

    private void templatePart(Template.Part part) {
        truth(part instanceof Template.Text, part instanceof Template.Written);
        if (part instanceof Template.Text text) {
            text(text.text());
        } else if (part instanceof Template.Written operand) {
            number(operand.slot());
        } else {
            effect(((Template.Computed) part).expression());
        }
    }

    private void effect(Effect effect) {
        new EffectPacker(this).write(effect);
    }

    private void width(Width width) {
        number(width.size());
        truth(width.isDecimal(), width.isSigned());
    }

    private <T> void list(Collection<T> items, Consumer<T> packing) {
        number(items.size());
        items.forEach(packing);
    }

    void choice(Enum<?> constant) {
        number(List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant));
    }

    /** A text is written in full only the first time. */
    void text(String... values) {
        for (String text : values) {
            number(texts.getOrDefault(text, -1));
            if (texts.putIfAbsent(text, texts.size()) == null) {
                byte[] encoded = text.getBytes(UTF_8);
                number(encoded.length);
                bytes.writeBytes(encoded);
            }
        }
    }

    void truth(boolean... values) {
        for (boolean value : values) {
            number(value ? 1 : 0);
        }
    }

    /** A small number takes one byte, and any other a mark and four more. */
    void number(int... values) {
        for (int value : values) {
            if (value > Byte.MIN_VALUE && value <= Byte.MAX_VALUE) {
                bytes.write(value);
            } else {
                bytes.write(Byte.MIN_VALUE);
                bytes.writeBytes(
                        ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
            }
        }
    }
}
