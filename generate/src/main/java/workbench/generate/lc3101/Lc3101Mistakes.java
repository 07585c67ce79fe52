package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.frontend.syllabus.AssemblyError;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;

/** Chooses the wrong lines of a generated program, from the errors that its course asks an assembler to catch. */
final class Lc3101Mistakes {
    private static final List<String> BAD_REGISTERS = List.of("8", "-1", "x", "1a");

    private Lc3101Mistakes() {}

    /**
     * The lines for this seed, which are mostly none. Every third seed takes the next of some mistakes. Where wrong
     * registers count, so does every sixth, in another phase, since each field of each format is checked apart.
     */
    static List<String> inTurn(
            RandomChoices random,
            Set<AssemblyError> errors,
            List<Map.Entry<AssemblyError, String>> mistakes,
            Lc3101Dialect dialect) {
        long seed = random.seed();
        if (Math.floorMod(seed, 6) == 2 && errors.contains(AssemblyError.BAD_REGISTER)) {
            return List.of(badRegister(random, dialect));
        }
        Map.Entry<AssemblyError, String> mistake = mistakes.get(Math.floorMod(seed / 3, mistakes.size()));
        return seed % 3 == 0 && errors.contains(mistake.getKey())
                ? mistake.getValue().lines().toList()
                : List.of();
    }

    private static String badRegister(RandomChoices random, Lc3101Dialect dialect) {
        Lc3101Op op = random.pick(dialect.ops().stream()
                .filter(known -> known.fields() != Lc3101Op.Fields.NONE)
                .toList());
        List<String> fields = new ArrayList<>(
                List.of("1", "2", "3").subList(0, op.fields() == Lc3101Op.Fields.TWO_REGISTERS ? 2 : 3));
        fields.set(
                random.below(op.fields() == Lc3101Op.Fields.THREE_REGISTERS ? 3 : 2),
                BAD_REGISTERS.get(Math.floorMod(random.seed() / 6, BAD_REGISTERS.size())));
        return "\t" + op.text() + "\t" + String.join("\t", fields);
    }
}
