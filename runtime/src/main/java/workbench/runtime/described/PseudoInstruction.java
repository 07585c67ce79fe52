package workbench.runtime.described;

import java.util.List;
import workbench.runtime.effect.Effect;

/**
 * A rewrite of one line into others.
 *
 * @param guard what must hold of the operands. It counts as false if it needs one that is a label
 */
public record PseudoInstruction(Form form, Effect guard, String guardText, List<Template> lines, String help) {}
