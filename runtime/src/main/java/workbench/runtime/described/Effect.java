package workbench.runtime.described;

import java.util.List;

/**
 * What an instruction does, as a tree. Functions, devices, fixed registers and the cutting of values to their places'
 * widths have all been spelt out in it. Parts are evaluated in order, so an assignment has its value first.
 */
public record Effect(Operation operation, int number, int size, String text, Effect... parts) {
    public static final Effect NOTHING = constant(0);

    /** The number of a {@link Operation#PRINT} whose wording is each simulator's own. */
    public static final int PROMPT = 1;

    public static Effect of(Operation operation, Effect... parts) {
        return new Effect(operation, 0, 0, "", parts);
    }

    public static Effect numbered(Operation operation, int number, Effect... parts) {
        return new Effect(operation, number, 0, "", parts);
    }

    public static Effect constant(int value) {
        return numbered(Operation.CONSTANT, value);
    }

    public static Effect text(String text) {
        return new Effect(Operation.TEXT, 0, 0, text);
    }

    public static Effect sequence(List<Effect> parts) {
        return parts.isEmpty()
                ? NOTHING
                : parts.size() == 1 ? parts.get(0) : of(Operation.SEQUENCE, parts.toArray(new Effect[0]));
    }

    public Effect withParts(Effect... newParts) {
        return new Effect(operation, number, size, text, newParts);
    }

    public Effect part(int index) {
        return parts[index];
    }

    public Effect lastPart() {
        return parts[parts.length - 1];
    }

    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    public boolean is(int value) {
        return isConstant() && number == value;
    }

    public boolean contains(Operation wanted) {
        for (Effect part : parts) {
            if (part.contains(wanted)) {
                return true;
            }
        }
        return operation == wanted;
    }

    public int nodeCount() {
        int count = 1;
        for (Effect part : parts) {
            count += part.nodeCount();
        }
        return count;
    }
}
