package workbench.tools.diff;

import java.util.Optional;
import workbench.frontend.generate.Purpose;
import workbench.tools.Refusal;

/** Something that is compared with the reference: our own engines and targets, or someone else's tool. */
public interface Check {
    static Check ofTool(Purpose kind, Tool tool, boolean hex) {
        return switch (kind) {
            case ASSEMBLER -> new AssemblerCheck(tool, hex);
            case SIMULATOR -> new SimulatorCheck(tool, hex);
            case COMPILER -> new CompilerCheck(tool);
            case OUR_ENGINES -> throw new IllegalArgumentException("our engines are no tool");
        };
    }

    /** The programs to generate for it. */
    Purpose purpose();

    /** Returns nothing for a program that has errors, unless judging such programs is the tool's job. */
    Optional<Comparison> compare(Sample sample) throws Refusal;

    /** Whether a program is one that this is meant for. */
    default boolean accepts(Sample sample) {
        return true;
    }

    /** Whether a sample still shows an earlier disagreement. */
    default boolean shows(Row disagreement, Sample sample) throws Refusal {
        return compare(sample)
                .flatMap(Comparison::disagreement)
                .filter(row -> row.result().equals(disagreement.result()))
                .isPresent();
    }
}
