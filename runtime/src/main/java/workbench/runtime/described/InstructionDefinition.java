package workbench.runtime.described;

import workbench.runtime.effect.Effect;

/**
 * An instruction of a described machine.
 *
 * @param effectText the effect as its description has it
 */
public record InstructionDefinition(Form form, Effect effect, String effectText, String help) {
    public int words() {
        return form.encoding().words();
    }
}
