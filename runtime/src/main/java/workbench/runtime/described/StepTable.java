package workbench.runtime.described;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.runtime.Console;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Trace;

/** The trace of a machine whose course has no format: a row for each step, with what it changed and printed. */
public final class StepTable extends Trace implements AccessObserver {
    private static final int MOST_CHANGES = 8;

    private final Output out;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final DescribedMachine machine;
    private final Set<Integer> writtenRegisters = new LinkedHashSet<>();
    private final List<Word> writtenWords = new ArrayList<>();

    /** A word, or a value that an instruction has stored across several. */
    private record Word(Memory memory, int address, int size) {}

    /** The machine prints into this table, which shows the text in the row of its step. */
    public StepTable(Image image, Console console, StepCounter counter) {
        this.out = console.output();
        this.machine = (DescribedMachine) image.boot(new Console(console.input(), new Output(printed)), counter);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    protected void begin() {
        machine.observe(this);
        out.print(column("step", 6) + column("address", 10) + column("instruction", 24) + "effect\n");
    }

    @Override
    protected void step() {
        int address = machine.pc();
        String instruction = machine.instruction(address);
        String row = column(machine.counter().steps() + 1, 6)
                + column(machine.formatAddress(address), 10)
                + column(instruction, 24);
        Map<String, Boolean> flags = machine.flags();
        out.flush();
        try {
            machine.step();
        } finally {
            if (!instruction.isEmpty()) {
                out.print((row + String.join(", ", changes(flags))).stripTrailing() + "\n");
            }
        }
    }

    private List<String> changes(Map<String, Boolean> flagsBefore) {
        List<String> changes = new ArrayList<>();
        for (int index : writtenRegisters) {
            for (RegisterDefinition register :
                    machine.description().architecture().registers()) {
                if (register.word() == index && !register.isHidden()) {
                    changes.add(register.name() + " = "
                            + register.named(register.name()).read(machine.registers()));
                }
            }
        }
        for (Word word : writtenWords.subList(0, Math.min(writtenWords.size(), MOST_CHANGES))) {
            changes.add(word.memory.name() + "[" + word.memory.formatAddress(word.address) + "] = "
                    + new Datum(word.size, false).read(word.memory, word.address));
        }
        if (writtenWords.size() > MOST_CHANGES) {
            changes.add("and more words");
        }
        for (Map.Entry<String, Boolean> flag : machine.flags().entrySet()) {
            if (!flag.getValue().equals(flagsBefore.get(flag.getKey()))) {
                changes.add(flag.getKey() + " = " + (flag.getValue() ? 1 : 0));
            }
        }
        String text = takePrinted();
        if (!text.isEmpty()) {
            changes.add("prints " + quoted(text));
        }
        writtenRegisters.clear();
        writtenWords.clear();
        return changes;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\n\t\"\\".indexOf(c);
            if (named >= 0) {
                quoted.append('\\').append("nt\"\\".charAt(named));
            } else {
                quoted.append(Character.isISOControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return quoted.append('"').toString();
    }

    private String takePrinted() {
        machine.console().output().flush();
        String text = printed.toString(UTF_8);
        printed.reset();
        return text;
    }

    @Override
    protected void end(Stop stop) {
        machine.report(stop);
        out.print(takePrinted());
    }

    @Override
    public void write(Memory memory, int address, int size) {
        note(new Word(memory, memory.wordAddress(address), memory.stride()));
    }

    @Override
    public void writeAcross(Memory memory, int address, int size) {
        note(new Word(memory, address, size));
    }

    private void note(Word word) {
        Word last = writtenWords.isEmpty() ? null : writtenWords.get(writtenWords.size() - 1);
        if (last == null
                || last.address != word.address
                || last.size != word.size
                || !last.memory.equals(word.memory)) {
            writtenWords.add(word);
        }
    }

    @Override
    public void writeRegister(int index) {
        writtenRegisters.add(index);
    }
}
