package workbench.runtime.lc3101.pipeline;

import java.util.List;
import workbench.runtime.lc3101.Lc3101Op;

/** A stage, with the latch that it writes. */
public enum Stage {
    IF("IF/ID", Field.PC_PLUS_1),
    ID("ID/EX", Field.PC_PLUS_1, Field.READ_REG_A, Field.READ_REG_B, Field.OFFSET),
    EX("EX/MEM", Field.BRANCH_TARGET, Field.EQ, Field.ALU_RESULT, Field.READ_REG_B),
    MEM("MEM/WB", Field.WRITE_DATA),
    WB("WB/END", Field.WRITE_DATA);

    public static final List<Stage> ALL = List.of(values());

    private final String latchName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Field> fields;

    Stage(String latchName, Field... fields) {
        this.latchName = latchName;
        this.fields = List.of(fields);
    }

    public String latchName() {
        return latchName;
    }

    public List<Field> fields() {
        return fields;
    }

    /** Whether a field of this stage's latch means anything for an instruction. Right simulators differ in the others. */
    public boolean matters(Field field, ControlWord instruction) {
        Lc3101Op op = instruction.op();
        return switch (field) {
            case PC_PLUS_1 -> op != Lc3101Op.NOOP;
            case READ_REG_A -> instruction.readsA() || op == Lc3101Op.JALR;
            case READ_REG_B -> this == ID ? instruction.readsB() : op == Lc3101Op.SW;
            case OFFSET -> instruction.reachesMemory() || op == Lc3101Op.BEQ;
            case BRANCH_TARGET, EQ -> op == Lc3101Op.BEQ;
            case ALU_RESULT -> instruction.isAlu() || instruction.reachesMemory();
            case WRITE_DATA -> instruction.written() >= 0;
        };
    }
}
