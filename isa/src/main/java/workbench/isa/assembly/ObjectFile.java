package workbench.isa.assembly;

import static java.util.Objects.requireNonNull;
import static workbench.runtime.described.ObjectFormat.ADDRESS_MARK;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Assembled;
import workbench.runtime.described.Description;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.MemoryDefinition;
import workbench.runtime.described.ObjectFormat;
import workbench.runtime.described.Section;
import workbench.runtime.described.Width;

/** Writes and reads the file that {@code assemble} makes for a described machine. */
public final class ObjectFile {

    private final Description description;
    private final Architecture architecture;
    private final ObjectFormat format;

    public ObjectFile(Description description) {
        this.description = description;
        this.architecture = description.architecture();
        this.format = description.language().files().objectFormat();
    }

    /** A word on each line. A section that is not where a run would put it by itself has its address before it. */
    public String lines(Assembled program, boolean hex) {
        if (format == ObjectFormat.LISTING) {
            return program.listing();
        }
        StringBuilder text = new StringBuilder();
        long expected = Integer.toUnsignedLong(description.language().origin());
        for (Section section : entryFirst(program)) {
            MemoryDefinition memory = architecture.memories().get(section.memory());
            long origin = Integer.toUnsignedLong(section.origin());
            boolean isCode = section.memory() == architecture.codeMemory();
            if (origin != expected || !isCode) {
                text.append(ADDRESS_MARK + (isCode ? "" : memory.name() + " ") + origin + "\n");
            }
            for (int word : section.words()) {
                text.append(word(word, memory.word(), hex)).append('\n');
            }
            expected = isCode ? origin + (long) section.words().length * memory.stride() : -1;
        }
        return text.toString();
    }

    /** The address of the word in one of the {@link #lines}, counted from 0, if that is a word of code. */
    public OptionalInt addressOfLine(String text, int index) {
        List<String> lines = text.lines().toList();
        if (format == ObjectFormat.LISTING) {
            return index < lines.size() ? ListingReader.addressOf(lines.get(index)) : OptionalInt.empty();
        }
        if (index < lines.size() && lines.get(index).startsWith(ADDRESS_MARK)) {
            return OptionalInt.empty();
        }
        int address = description.language().origin();
        boolean isCode = true;
        for (String line : lines.subList(0, Math.min(index, lines.size()))) {
            boolean isAddress = line.startsWith(ADDRESS_MARK);
            isCode = isAddress ? !line.contains(" ") : isCode;
            address = isAddress && isCode
                    ? Integer.parseUnsignedInt(line.substring(1))
                    : address + architecture.code().stride();
        }
        return isCode ? OptionalInt.of(address) : OptionalInt.empty();
    }

    private List<Section> entryFirst(Assembled program) {
        List<Section> sections = new ArrayList<>();
        for (Section section : program.sections()) {
            boolean isEntry = section.memory() == architecture.codeMemory() && section.origin() == program.entry();
            sections.add(isEntry ? 0 : sections.size(), section);
        }
        return sections;
    }

    private String word(int word, Width width, boolean hex) {
        if (width.isDecimal()
                || (!hex && format != ObjectFormat.BINARY_LINES && format != ObjectFormat.HEXADECIMAL_LINES)) {
            return Integer.toString(width.fit(word));
        }
        boolean isBinary = format == ObjectFormat.BINARY_LINES;
        String prefix = isBinary || format == ObjectFormat.HEXADECIMAL_LINES ? "" : "0x";
        String digits = Long.toString(width.pattern(word), isBinary ? 2 : 16).toUpperCase(Locale.ROOT);
        return prefix + "0".repeat((isBinary ? width.size() : (width.size() + 3) / 4) - digits.length()) + digits;
    }

    /** Why a program cannot be written as bytes, which have only one origin and no other memory. */
    public Optional<String> obstacle(Assembled program) {
        for (Section section : format == ObjectFormat.LISTING ? program.sections() : List.<Section>of()) {
            if (section.memory() != architecture.codeMemory()) {
                return Optional.of("a listing holds only the memory for code; `assemble --json` shows all the parts");
            }
        }
        for (Section section : format.isText() ? List.<Section>of() : program.sections()) {
            if (section.memory() != architecture.codeMemory()
                    || Integer.compareUnsigned(section.origin(), byteOrigin(program)) < 0
                    || !requireNonNull(architecture.code().areaAt(section.origin()))
                            .range()
                            .contains(byteOrigin(program))) {
                return Optional.of(
                        "an object file holds one stretch of words, from where the run starts, and the part at "
                                + description.formatAddress(section.origin())
                                + " lies outside that; `assemble --json` shows all the parts");
            }
        }
        return Optional.empty();
    }

    private int byteOrigin(Assembled program) {
        return format == ObjectFormat.ORIGIN_AND_BYTES
                ? program.entry()
                : description.language().origin();
    }

    private int bytesInWord() {
        return (architecture.code().word().size() + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** An origin has as many bytes as an address needs, and at least as many as a word. */
    private int bytesInOrigin() {
        long last = 0;
        for (MemoryDefinition.Area area : architecture.code().areas()) {
            last = Math.max(last, area.end() - 1);
        }
        return format == ObjectFormat.BYTES
                ? 0
                : Math.max(bytesInWord(), (Long.SIZE - Long.numberOfLeadingZeros(last) + Byte.SIZE - 1) / Byte.SIZE);
    }

    /** The file of a program that has no {@link #obstacle}. The gaps between its sections are zeros. */
    public byte[] bytes(Assembled program) {
        int origin = byteOrigin(program);
        int stride = architecture.code().stride();
        int count = 0;
        for (Section section : program.sections()) {
            count = Math.max(count, (section.origin() - origin) / stride + section.words().length);
        }
        byte[] bytes = new byte[bytesInOrigin() + count * bytesInWord()];
        put(origin, bytes, 0, bytesInOrigin());
        for (Section section : program.sections()) {
            for (int i = 0; i < section.words().length; i++) {
                int pattern = (int) architecture.code().word().pattern(section.words()[i]);
                put(
                        pattern,
                        bytes,
                        bytesInOrigin() + ((section.origin() - origin) / stride + i) * bytesInWord(),
                        bytesInWord());
            }
        }
        return bytes;
    }

    private static void put(int value, byte[] bytes, int start, int size) {
        for (int i = 0; i < size; i++) {
            bytes[start + i] |= (byte) (value >> (Byte.SIZE * (size - 1 - i)));
        }
    }

    /** The lines that stand for a file of bytes, or nothing if it ends within a word. */
    public Optional<String> linesOf(byte[] bytes) {
        int start = bytesInOrigin();
        if (bytes.length < start || (bytes.length - start) % bytesInWord() != 0) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(start == 0 ? "" : ADDRESS_MARK + get(bytes, 0, start) + "\n");
        for (int at = start; at < bytes.length; at += bytesInWord()) {
            text.append(get(bytes, at, bytesInWord())).append('\n');
        }
        return Optional.of(text.toString());
    }

    private static long get(byte[] bytes, int start, int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = (value << Byte.SIZE) | (bytes[start + i] & 0xFF);
        }
        return value;
    }

    /** Whether a source has the form of {@link #lines} in its first lines, with at least one word. */
    public boolean looksLikeLines(Source source) {
        if (format == ObjectFormat.LISTING) {
            return ListingReader.recognises(source);
        }
        int words = 0;
        for (int line = 1; line <= Math.min(source.lineCount(), Diagnostics.MOST_SHOWN); line++) {
            String text = source.lineText(line).strip();
            if (!text.isEmpty() && !text.startsWith(ADDRESS_MARK)) {
                if (value(text, architecture.code().word()).isEmpty()) {
                    return false;
                }
                words++;
            }
        }
        return words > 0;
    }

    private OptionalLong value(String text, Width width) {
        if (format == ObjectFormat.BINARY_LINES) {
            return text.length() == width.size() ? Lexicon.digits(text, 2) : OptionalLong.empty();
        }
        boolean isMarked = text.regionMatches(true, 0, "0x", 0, 2);
        if (isMarked || format == ObjectFormat.HEXADECIMAL_LINES) {
            return Lexicon.digits(text.substring(isMarked ? 2 : 0), 16);
        }
        OptionalLong magnitude = Lexicon.digits(text.startsWith("-") ? text.substring(1) : text, 10);
        return magnitude.isPresent() && text.startsWith("-") ? OptionalLong.of(-magnitude.getAsLong()) : magnitude;
    }

    /** Reads a file of lines. The program counts only if no error was reported. */
    public Assembled read(Diagnostics diagnostics) {
        Source source = diagnostics.source();
        Assembly assembly = new Assembly(description, new Mnemonics(description), diagnostics, false);
        if (format == ObjectFormat.LISTING) {
            return new ListingReader(assembly).read();
        }
        Layout layout = assembly.layout;
        layout.moveTo(Integer.toUnsignedLong(description.language().origin()), new Span(0, 0));
        int lineCount = source.lineCount();
        for (int line = 1; line <= lineCount; line++) {
            String text = source.lineText(line).strip();
            Span span = source.lineSpan(line);
            if (text.startsWith(ADDRESS_MARK)) {
                moveTo(text.substring(1), span, layout, diagnostics);
            } else if (!text.isEmpty()) {
                OptionalLong word = value(text, layout.memory().word());
                int size = layout.memory().stride();
                if (word.isEmpty()) {
                    diagnostics.wrongText(
                            "bad-word",
                            span,
                            text,
                            Wording.quote(text) + " is not a word of machine code",
                            "each line holds one word, such as "
                                    + word(1, layout.memory().word(), false));
                } else {
                    int address = layout.reserve(size, line, span);
                    assembly.add(new Emission.Data(
                            new Argument.Literal("", BigInteger.valueOf(word.getAsLong()), 10, span),
                            layout.block(),
                            address,
                            size,
                            1,
                            Set.of()));
                }
            }
        }
        Assembled program = assembly.finish();
        return new Assembled(
                program.sections(),
                program.entry(),
                program.end(),
                program.symbols().withInstructions(null));
    }

    private void moveTo(String place, Span span, Layout layout, Diagnostics diagnostics) {
        int memory = architecture.codeMemory();
        String number = place;
        for (int index = 0; index < architecture.memories().size(); index++) {
            String name = architecture.memories().get(index).name() + " ";
            if (place.startsWith(name)) {
                memory = index;
                number = place.substring(name.length());
            }
        }
        OptionalLong address =
                number.startsWith("0x") ? Lexicon.digits(number.substring(2), 16) : Lexicon.digits(number, 10);
        if (address.isEmpty()) {
            diagnostics.error("bad-word", span, "expected an address after `@`", "");
        } else {
            layout.moveTo(memory, address.getAsLong(), span);
        }
    }
}
