package workbench.frontend.acc;

import java.util.Map;
import workbench.frontend.text.Idioms;
import workbench.runtime.acc.AccOp;

/** How one accumulator does what other machines have more instructions for. */
final class AccIdioms {
    private AccIdioms() {}

    static Idioms all() {
        return new Idioms(
                Map.of(
                        "mov", "go by way of `acr`: `ld *a`, then `st *b`",
                        "li", "`ld #5` loads a number",
                        "la", "`ld #label` loads an address",
                        "beqz", "`cmp #0`, then `jme label`",
                        "bne", "after `cmp`, skip a jump if they are equal: `jme same`, then `jmp label`",
                        "blt", "after `cmp`, skip a jump unless it is less: `jmge other`, then `jmp label`",
                        "ble", "after `cmp`, skip a jump if it is greater: `jmg other`, then `jmp label`",
                        "cmp", "only `cmp` sets the flags, as in `cmp #0`; arithmetic does not",
                        "in", "`ld *5555` reads a character",
                        "out", "`st *5556` prints the character in `acr`"),
                AccOp.spellings());
    }
}
