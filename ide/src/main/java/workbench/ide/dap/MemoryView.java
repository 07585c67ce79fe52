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
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.Place;

/** Memory as the protocol has it: as instructions, and as bytes. A reference is one of the machine's own addresses. */
record MemoryView(Debugger debugger) {
    private static final int MOST_AT_ONCE = 1 << 16;

    static String reference(long address) {
        return String.format(Locale.ROOT, "0x%08x", (int) address);
    }

    int address(String reference) throws CommandException {
        return debugger.places().value(reference);
    }

    /** There is a row for each word, so that the editor can count backward. */
    DisassembledInstruction[] disassemble(DisassembleArguments asked, int firstLine) throws CommandException {
        Machine machine = debugger.timeline().machine();
        Symbols symbols = debugger.program().image().symbols();
        int stride = machine.codeMemory().stride();
        int first = address(asked.getMemoryReference())
                + requireNonNullElse(asked.getOffset(), 0)
                + requireNonNullElse(asked.getInstructionOffset(), 0) * stride;
        DisassembledInstruction[] rows =
                new DisassembledInstruction[Math.max(Math.min(asked.getInstructionCount(), MOST_AT_ONCE), 0)];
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
                row.setLocation(new Inspector(debugger).sourceAt(symbols.line(address)));
                row.setLine(debugger.program().source().lineInFile(symbols.line(address)) - 1 + firstLine);
            }
            rows[index] = row;
        }
        return rows;
    }

    /** Each word is as many bytes as it needs, the lowest first. */
    ReadMemoryResponse read(ReadMemoryArguments asked) throws CommandException {
        Memory memory = debugger.timeline().machine().memory();
        int wordBytes = (memory.wordBits() + Byte.SIZE - 1) / Byte.SIZE;
        long start = Integer.toUnsignedLong(address(asked.getMemoryReference())) * wordBytes / memory.stride()
                + requireNonNullElse(asked.getOffset(), 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long at = start; at >= 0 && bytes.size() < Math.min(asked.getCount(), MOST_AT_ONCE); at++) {
            int address = (int) (at / wordBytes * memory.stride());
            if (!memory.holds(address)) {
                break;
            }
            bytes.write(memory.peek(address) >> (at % wordBytes * Byte.SIZE));
        }
        ReadMemoryResponse read = new ReadMemoryResponse();
        read.setAddress(reference(start * memory.stride() / wordBytes));
        read.setData(Base64.getEncoder().encodeToString(bytes.toByteArray()));
        read.setUnreadableBytes(Math.max(asked.getCount() - bytes.size(), 0));
        return read;
    }
}
