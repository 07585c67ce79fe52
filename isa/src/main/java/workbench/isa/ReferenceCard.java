package workbench.isa;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.RegisterDefinition;
import workbench.runtime.described.Template;
import workbench.runtime.described.Width;
import workbench.runtime.machine.ByteAccess;

/** A machine's state, text and instructions on one page of Markdown. */
final class ReferenceCard {
    /** Markdown takes what is indented this far for code, whatever is in it. */
    private static final int CODE_INDENT = 4;

    private final Description description;
    private final Architecture architecture;
    private final AssemblyLanguage language;
    private final StringBuilder page = new StringBuilder();

    private ReferenceCard(Description description) {
        this.description = description;
        this.architecture = description.architecture();
        this.language = description.language();
    }

    static String of(Description description) {
        return new ReferenceCard(description).write();
    }

    private String write() {
        page.append("# ").append(plain(description.name())).append('\n');
        page.append(description.title().isEmpty() ? "" : "\n" + plain(description.title()) + "\n");
        table("Registers", "Register | Other names | Width | At the start", registers());
        table(
                "Memory",
                "Memory | Addresses | Each holds | Notes",
                architecture.memories().stream().flatMap(this::areas));
        table(
                "Devices",
                "Access | What it does",
                architecture.devices().stream()
                        .map(device -> row(
                                (device.isWritten() ? "Writing " : "Reading ") + code(device.place()),
                                plain(device.help()))));
        table(
                "Instructions",
                "Instruction | Encoding | Effect | Meaning",
                architecture.instructions().stream()
                        .map(instruction -> row(
                                spellings(instruction.form()),
                                code(instruction.form().encoding().text()),
                                code(instruction.effectText()),
                                plain(instruction.help()))));
        table(
                "Pseudo-instructions",
                "Instruction | Becomes | Meaning",
                language.pseudoInstructions().stream().map(this::pseudoInstruction));
        List<Operand> operands = operands();
        table(
                "Operands",
                "Operand | Is",
                operands.stream()
                        .filter(operand -> !(operand instanceof Operand.Table))
                        .map(operand -> row(code(operand.name()), kind(operand))));
        for (Operand operand : operands) {
            if (operand instanceof Operand.Table table) {
                table(
                        "The operand " + code(table.name()),
                        "Written | Encoding",
                        table.rows().stream()
                                .map(form -> row(
                                        spellings(form), code(form.encoding().text()))));
            }
        }
        table(
                "Directives",
                "Directive | Kind",
                language.directives().stream()
                        .map(directive -> row(
                                codes(directive.names()),
                                words(directive.kind())
                                        + details(directive)
                                        + directive.traits().stream()
                                                .sorted()
                                                .map(trait -> ", " + words(trait))
                                                .collect(Collectors.joining()))));
        table(
                "Symbols",
                "Symbol | Value",
                language.symbols().entrySet().stream()
                        .map(symbol ->
                                row(code(symbol.getKey()), symbol.getValue().toString())));
        table("Text", "Part | Form", text());
        if (!description.definitions().isEmpty()) {
            page.append("\n## What the effects use\n\n")
                    .append(String.join("\n", description.definitions()).indent(CODE_INDENT));
        }
        return page.toString();
    }

    private String details(Directive directive) {
        if (directive.kind() == Directive.Kind.SECTION) {
            return ", at " + description.formatAddress(directive.number());
        }
        int bits = directive.number() * architecture.memories().get(0).unit().size();
        return (bits == 0 ? "" : ", " + bits + " bits")
                + (directive.radix() == 0 ? "" : ", in base " + directive.radix());
    }

    private Stream<String> registers() {
        Stream<String> flags = architecture.flags().stream().map(flag -> row(code(flag.name()), "", "a flag", ""));
        return Stream.concat(
                IntStream.range(0, architecture.registers().size())
                        .filter(index -> !architecture.registers().get(index).isHidden())
                        .mapToObj(index -> {
                            RegisterDefinition register =
                                    architecture.registers().get(index);
                            long start = register.start();
                            String value = start > -256 && start < 256
                                    ? Long.toString(start)
                                    : register.width().isWide()
                                            ? "0x"
                                                    + Long.toHexString(
                                                            register.width().pattern(start))
                                            : description.formatAddress((int) start);
                            return row(
                                    code(register.names().get(0)),
                                    codes(register.names()
                                            .subList(1, register.names().size())),
                                    index == architecture.pc()
                                            ? register.width().text()
                                            : width(register.width()),
                                    index == architecture.pc()
                                            ? "the program's first address"
                                            : register.isFixed() ? "always " + value : value);
                        }),
                flags);
    }

    private Stream<String> areas(MemoryDefinition memory) {
        return memory.areas().stream()
                .map(area -> row(
                        code(memory.name()) + (area.name().isEmpty() ? "" : ", " + plain(area.name())),
                        description.formatAddress(area.range().origin()) + " to "
                                + description.formatAddress((int) area.end() - 1),
                        width(memory.unit()) + accessRules(memory),
                        area.isWritable() ? "" : "read only"));
    }

    /** What differs from the usual for a memory of its kind. */
    private static String accessRules(MemoryDefinition memory) {
        ByteAccess access = memory.access();
        boolean isUsuallyAligned = memory.stride() > 1 || !memory.hasBytes();
        return (access.isAligned() == isUsuallyAligned ? "" : access.isAligned() ? ", aligned" : ", unaligned")
                + (access.isBigEndian() ? ", big endian" : "");
    }

    private String pseudoInstruction(PseudoInstruction pseudo) {
        return row(
                spellings(pseudo.form()) + (pseudo.guardText().isEmpty() ? "" : " when " + code(pseudo.guardText())),
                codes(pseudo.lines().stream().map(Template::text).toList()),
                plain(pseudo.help()));
    }

    private List<Operand> operands() {
        Map<String, Operand> byName = new LinkedHashMap<>();
        Stream.concat(
                        architecture.instructions().stream().map(InstructionDefinition::form),
                        language.pseudoInstructions().stream().map(PseudoInstruction::form))
                .flatMap(form -> form.operands().stream())
                .flatMap(operand -> operand instanceof Operand.Table table
                        ? Stream.concat(
                                Stream.of(operand), table.rows().stream().flatMap(row -> row.operands().stream()))
                        : Stream.of(operand))
                .forEach(operand -> byName.putIfAbsent(operand.name(), operand));
        return List.copyOf(byName.values());
    }

    private String kind(Operand operand) {
        if (operand instanceof Operand.InRegister file) {
            List<RegisterDefinition> registers = architecture.registers();
            return "a register from " + code(registers.get(file.first()).names().get(0)) + " to "
                    + code(registers
                            .get(file.first() + file.count() - 1)
                            .names()
                            .get(0)) + ", in " + file.width().text();
        }
        Operand.Numeric number = (Operand.Numeric) operand;
        String range = number.least() + " to "
                + (number.width().isWide()
                        ? number.exactMost()
                                .and(BigInteger.valueOf(-number.multiple()))
                                .toString()
                        : Long.toString(number.most() & -number.multiple()))
                + ", in " + number.width().text();
        return switch (number.base()) {
            case NONE -> "a number or a label, from " + range;
            case HERE -> "a label, as its distance from this instruction: " + range;
            case NEXT -> "a label, as its distance from the next instruction: " + range;
        };
    }

    private Stream<String> text() {
        Lexicon lexicon = description.lexicon();
        return Stream.of(
                        row("Comments", codes(lexicon.comments())),
                        row(
                                "Labels",
                                codes(lexicon.labels().stream()
                                        .map(form -> form.around("name"))
                                        .toList())),
                        row(
                                "Twenty",
                                codes(lexicon.numerals().stream()
                                        .map(numeral -> numeral.format(20, 1))
                                        .toList())),
                        row(
                                "Rules",
                                lexicon.rules().stream()
                                        .sorted()
                                        .map(ReferenceCard::words)
                                        .collect(Collectors.joining(", "))),
                        row("Ignored", code(lexicon.ignoredMarks())),
                        row("Source files", codes(language.files().extensions())),
                        row(
                                "Object files",
                                code(language.files().objectExtension()) + ": "
                                        + words(language.files().objectFormat())))
                .filter(row -> !row.endsWith("|  |\n"));
    }

    private void table(String title, String heads, Stream<String> rows) {
        String body = rows.collect(Collectors.joining());
        if (!body.isEmpty()) {
            page.append("\n## " + title + "\n\n| " + heads + " |\n|" + "---|".repeat(heads.split("\\|", -1).length)
                    + "\n" + body);
        }
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String width(Width width) {
        return width.text() + (width.isSigned() ? ", signed" : "");
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String spellings(Form form) {
        return form.spellings().stream()
                .map(syntax -> syntax.text().isEmpty() ? "nothing" : code(syntax.text()))
                .collect(Collectors.joining(", "));
    }

    private static String codes(List<String> texts) {
        return texts.stream().map(ReferenceCard::code).collect(Collectors.joining(", "));
    }

    /** A text as code, between more backticks than it has in a row. */
    private static String code(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replace("|", "\\|");
        String fence = "`";
        while (line.contains(fence)) {
            fence += "`";
        }
        return line.isEmpty() ? "" : fence.length() == 1 ? fence + line + fence : fence + " " + line + " " + fence;
    }

    /** A text in which nothing is taken for Markdown or for HTML. */
    private static String plain(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>|&#~]", "\\\\$0");
    }
}
