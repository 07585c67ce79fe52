package workbench.runtime.described;

/** An instruction as it stands in some words, with the {@link Form slots} of its operands. */
public record Decoded(InstructionDefinition instruction, int[] words, long[] slots) {
    public Form form() {
        return instruction.form();
    }
}
