package workbench.translate;

import java.util.List;

/** Where control can go after an instruction: to known addresses, or to one that is computed. */
public record Flow(List<Integer> successors, boolean isIndirect, Linkage linkage) {
    /** What a jump seems meant as. This only guides the compiler, so a wrong guess costs speed and nothing else. */
    public enum Linkage {
        NONE,
        /** It saves the address of the next instruction. If it is indirect, the run may show that it is a return. */
        CALL,
        RETURN
    }

    public static final Flow NOWHERE = new Flow(List.of(), false, Linkage.NONE);
    public static final Flow INDIRECT = new Flow(List.of(), true, Linkage.NONE);
    public static final Flow INDIRECT_CALL = new Flow(List.of(), true, Linkage.CALL);
    public static final Flow RETURN = new Flow(List.of(), true, Linkage.RETURN);

    public static Flow to(int address) {
        return new Flow(List.of(address), false, Linkage.NONE);
    }

    public static Flow to(int address, int other) {
        return new Flow(List.of(address, other), false, Linkage.NONE);
    }

    public static Flow call(int address) {
        return new Flow(List.of(address), false, Linkage.CALL);
    }
}
