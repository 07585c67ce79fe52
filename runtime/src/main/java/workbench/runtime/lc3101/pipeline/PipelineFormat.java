package workbench.runtime.lc3101.pipeline;

import java.util.HexFormat;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;

/** The text of the pipeline's trace in each edition. It is given line by line, to be printed or to be compared. */
public final class PipelineFormat {
    /** Takes the lines, without their newlines. */
    public interface Lines {
        void plain(String text);

        /** A line of a latch that is not one of its fields. */
        default void ofLatch(Latch latch, String text) {
            plain(text);
        }

        default void field(Latch latch, Field field, String before, String value, String after) {
            plain(before + value + after);
        }
    }

    private final PipelineMachine machine;
    private final Edition edition;
    private final boolean isClassic;
    private final int words;
    private final Lines lines;

    public PipelineFormat(PipelineMachine machine, Lines lines) {
        this.machine = machine;
        this.edition = machine.edition();
        this.isClassic = edition == Edition.CLASSIC;
        this.words = machine.image().size();
        this.lines = lines;
    }

    public void listing() {
        for (int address = 0; isClassic && address < words; address++) {
            lines.plain("memory[" + address + "]=" + machine.codeAt(address));
        }
        if (isClassic) {
            lines.plain(words + " memory words");
        }
        lines.plain((isClassic ? "\t" : "") + "instruction memory:");
        for (int address = 0; address < words; address++) {
            int word = machine.codeAt(address);
            lines.plain((isClassic ? "\t" : "") + "\tinstrMem[ " + address + " ]"
                    + switch (edition) {
                        case CLASSIC -> " " + instruction(word);
                        case OF_2023 ->
                            "\t= 0x" + HexFormat.of().toHexDigits(word) + "\t= " + word + "\t= " + instruction(word);
                        case OF_2024, OF_2025 -> " = " + withWord(word);
                    });
        }
    }

    public void state() {
        String is = isClassic ? " " : " = ";
        lines.plain("");
        lines.plain("@@@");
        lines.plain("state before cycle " + machine.counter().steps() + " starts" + (isClassic ? "" : ":"));
        lines.plain("\tpc" + is + machine.pc());
        lines.plain("\tdata memory:");
        for (int address = 0; address < words; address++) {
            lines.plain("\t\tdataMem[ " + address + " ]" + is
                    + edition.word(machine.memory().peek(address)));
        }
        lines.plain("\tregisters:");
        for (int register = 0; register < Lc3101Machine.GENERAL_REGISTERS; register++) {
            lines.plain("\t\treg[ " + register + " ]" + is + machine.registers()[register]);
        }
        for (Stage stage : Stage.ALL) {
            latch(machine.latch(stage));
        }
        if (!isClassic) {
            lines.plain("end state");
        }
    }

    public void afterHalt() {
        String total = " of " + machine.counter().steps() + " cycles executed";
        if (isClassic) {
            state();
            lines.plain("machine halted");
            lines.plain("total" + total);
        } else {
            lines.plain("Machine halted");
            lines.plain("Total" + total);
            lines.plain("Final state of machine:");
            state();
        }
    }

    private void latch(Latch latch) {
        String name = latch.stage().latchName();
        int word = latch.instruction().word();
        lines.plain("\t" + (isClassic ? name.replace("/", "") : name + " pipeline register") + ":");
        lines.ofLatch(latch, "\t\tinstruction " + (isClassic ? instruction(word) : "= " + withWord(word)));
        for (Field field : latch.stage().fields()) {
            String mark = isClassic || latch.matters(field) ? "" : " (Don't Care)";
            if (field != Field.EQ) {
                String is = isClassic || field == Field.BRANCH_TARGET ? " " : " = ";
                lines.field(latch, field, "\t\t" + field.text(edition) + is, Integer.toString(latch.get(field)), mark);
            } else if (!isClassic) {
                lines.field(latch, field, "\t\teq ? ", latch.get(field) == 0 ? "False" : "True", mark);
            }
        }
    }

    private String withWord(int word) {
        return edition.word(word) + " ( " + instruction(word) + " )";
    }

    private String instruction(int word) {
        Lc3101Op op = ControlWord.of(word, machine.image().dialect()).op();
        String registers = " " + Lc3101Word.a(word) + " " + Lc3101Word.b(word);
        if (isClassic) {
            return (op == null ? "data" : op.text()) + registers + " " + (word & 0xFFFF);
        }
        return op != null && op.fields() == Lc3101Op.Fields.THREE_REGISTERS
                ? op.text() + registers + " " + Lc3101Word.offset(word)
                : machine.image().dialect().text(word);
    }
}
