package workbench.ide.dap;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Locale;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Radix;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.Place;

/** Memory as the protocol has it: as instructions, and as bytes. A reference is one of the machine's own addresses. */
record MemoryView(Debugger debugger) {
    private static final int MOST_ROWS = 1 << 16;

    static String reference(long address) {
        return String.format(Locale.ROOT, "0x%08x", (int) address);
    }

    int address(String reference) throws CommandException {
        return debugger.places().value(reference);
    }

    /** There is a row for each word, so that the editor can count backward. */
    DisassembledInstruction[] disassemble(DisassembleArguments asked, Coordinates coordinates) throws CommandException {
        Machine machine = debugger.timeline().machine();
        Symbols symbols = debugger.program().image().symbols();
        int stride = machine.codeMemory().stride();
        int first = address(asked.getMemoryReference())
                + requireNonNullElse(asked.getOffset(), 0)
                + requireNonNullElse(asked.getInstructionOffset(), 0) * stride;
        DisassembledInstruction[] rows =
                new DisassembledInstruction[Math.max(Math.min(asked.getInstructionCount(), MOST_ROWS), 0)];
        int wordsLeft = 0;
        for (int index = 0; index < rows.length; index++) {
            int address = first + index * stride;
            boolean exists = machine.codeRanges().stream().anyMatch(range -> range.contains(address));
            String text = exists && wordsLeft-- <= 0 ? machine.instruction(address) : "";
            wordsLeft = text.isEmpty() ? wordsLeft : machine.instructionWords(address) - 1;
            DisassembledInstruction row = new DisassembledInstruction();
            row.setAddress(reference(address));
            row.setInstruction(
                    !exists ? "" : text.isEmpty() ? machine.formatWord(machine.codeMemory(), address) : text);
            row.setPresentationHint(
                    exists
                            ? DisassembledInstructionPresentationHint.NORMAL
                            : DisassembledInstructionPresentationHint.INVALID);
            if (exists && machine.codeMemory().holds(address)) {
                row.setInstructionBytes(
                        Radix.HEXADECIMAL.format(new Place.InMemory("", machine, machine.codeMemory(), address)));
            }
            row.setSymbol(symbols.label(address).orElse(null));
            if (symbols.line(address) > 0) {
                row.setLocation(coordinates.source(debugger.program().source().fileAt(symbols.line(address))));
                row.setLine(coordinates.toEditor(debugger.program().source().lineInFile(symbols.line(address))));
            }
            rows[index] = row;
        }
        return rows;
    }

    /**
     * Each word is as many bytes as it needs, in the memory's order. The answer ends with the first gap in the memory, and says how many
     * bytes to skip. So a range that begins before a segment has no data, and the editor asks again for the rest.
     */
    ReadMemoryResponse read(ReadMemoryArguments asked) throws CommandException {
        Memory memory = debugger.timeline().machine().memory();
        int wordBytes = wordBytes(memory);
        long start = firstByte(address(asked.getMemoryReference()), memory) + requireNonNullElse(asked.getOffset(), 0);
        long end = start + Math.max(asked.getCount(), 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long at = start; at < end && firstReadable(at, end, memory) == at; at++) {
            bytes.write(memory.peek((int) (at / wordBytes * memory.stride()))
                    >> memory.access().shift((int) (at % wordBytes), 1, wordBytes));
        }
        long gap = start + bytes.size();
        ReadMemoryResponse read = new ReadMemoryResponse();
        read.setAddress(reference(Math.floorDiv(start * memory.stride(), wordBytes)));
        read.setData(Base64.getEncoder().encodeToString(bytes.toByteArray()));
        read.setUnreadableBytes((int) (firstReadable(gap, end, memory) - gap));
        return read;
    }

    /** The first byte from one on that lies in a segment, or {@code end} if none does before that. */
    private static long firstReadable(long from, long end, Memory memory) {
        long first = end;
        for (Segment segment : memory.segments()) {
            long origin = firstByte(segment.range().origin(), memory);
            if (from < origin + (long) segment.range().count() * wordBytes(memory)) {
                first = Math.min(first, Math.max(origin, from));
            }
        }
        return first;
    }

    private static long firstByte(int address, Memory memory) {
        return Integer.toUnsignedLong(address) * wordBytes(memory) / memory.stride();
    }

    private static int wordBytes(Memory memory) {
        return (memory.wordBits() + Byte.SIZE - 1) / Byte.SIZE;
    }
}
