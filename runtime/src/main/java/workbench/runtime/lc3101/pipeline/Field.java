package workbench.runtime.lc3101.pipeline;

import workbench.runtime.lc3101.Edition;

/** What a latch holds beside its instruction. */
public enum Field {
    PC_PLUS_1("pcPlus1"),
    READ_REG_A("readRegA"),
    READ_REG_B("readRegB"),
    OFFSET("offset"),
    BRANCH_TARGET("branchTarget"),
    EQ("eq"),
    ALU_RESULT("aluResult"),
    WRITE_DATA("writeData");

    private final String text;

    Field(String text) {
        this.text = text;
    }

    public String text(Edition edition) {
        return edition == Edition.OF_2025 ? text.replace("readReg", "val") : text;
    }
}
