package workbench.frontend.machine;

import java.util.List;

/** Where control can go after an instruction: to known addresses, or to one that is computed. */
public record Flow(List<Integer> successors, boolean isIndirect) {
    public static final Flow NOWHERE = new Flow(List.of(), false);
    public static final Flow INDIRECT = new Flow(List.of(), true);

    public static Flow to(int address) {
        return new Flow(List.of(address), false);
    }

    public static Flow to(int address, int other) {
        return new Flow(List.of(address, other), false);
    }
}
