package workbench.frontend.lc3101;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import workbench.frontend.text.Idioms;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;

/** How eight instructions do what other machines have more for. */
final class Lc3101Idioms {
    private Lc3101Idioms() {}

    static Idioms of(Lc3101Dialect dialect) {
        boolean hasNand = dialect.has(Lc3101Op.NAND);
        String gate = hasNand ? "nand" : "nor";
        String negate = "`" + gate + " 2 2 2`, then add a register that holds 1";
        String direct = "`" + gate + " 1 2 3`, then `" + gate + " 3 3 3`";
        String dual = "complement both, as in `" + gate + " 1 1 1`, then `" + gate + " 1 2 3`";
        String compare = "only `beq` compares; for an order, subtract and test the sign bit";
        Map<String, String> hints = new HashMap<>();
        hints.put("sub", "to subtract, negate and add. The two's complement of register 2 is " + negate);
        hints.put("neg", "the two's complement of register 2 is " + negate);
        hints.put(
                "addi",
                "no instruction holds a number: `lw 0 2 one`, with `one .fill 1` after the `halt`, then `add 1 2 1`");
        hints.put(
                "subi",
                "add a negative number: `lw 0 2 neg1`, with `neg1 .fill -1` after the `halt`, then `add 1 2 1`");
        hints.put("li", "load the number from memory: `lw 0 1 five`, with `five .fill 5` after the `halt`");
        hints.put("la", "load the address from memory: `lw 0 1 ptr`, with `ptr .fill label` after the `halt`");
        hints.put("mov", "add register 0, which is 0: `add 0 1 2` copies register 1 to register 2");
        hints.put("jmp", "a branch that is always taken is `beq 0 0 label`");
        hints.put("beqz", "compare with register 0: `beq 1 0 label`");
        hints.put("bne", "skip a jump if they are equal: `beq 1 2 1`, then `beq 0 0 label`");
        hints.put("not", "`" + gate + " 1 1 2` puts the complement of register 1 in register 2");
        hints.put("and", hasNand ? direct : dual);
        hints.put("or", hasNand ? dual : direct);
        hints.put("shl", "adding a register to itself shifts it left: `add 1 1 1`");
        hints.put("mul", "add in a loop, or shift and add");
        hints.put("div", "subtract in a loop, by adding the two's complement");
        for (String order : List.of("cmp", "blt", "bgt", "bge", "ble")) {
            hints.put(order, compare);
        }
        boolean hasJalr = dialect.has(Lc3101Op.JALR);
        hints.put(
                "call",
                hasJalr
                        ? "load the routine's address from a `.fill`, then `jalr 4 7`"
                        : "there are no calls; branch with `beq 0 0 label`");
        hints.put(
                "ret",
                hasJalr ? "jump to the saved address: `jalr 7 4`" : "there are no calls; branch with `beq 0 0 label`");
        return new Idioms(hints, opcodes(dialect));
    }

    static List<String> opcodes(Lc3101Dialect dialect) {
        return Stream.concat(dialect.ops().stream().map(Lc3101Op::text), Stream.of(".fill"))
                .toList();
    }
}
