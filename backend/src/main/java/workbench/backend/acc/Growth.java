package workbench.backend.acc;

import workbench.ir.pass.Inlining;

/**
 * The choices that trade words for ticks.
 *
 * @param literalCharacters how many characters of string literals are printed one by one
 * @param unrollsRecursion whether base cases are tested by the caller, and a recursion that is really a loop is unrolled
 * @param mostDuplicated how many instructions may take the place of a jump
 */
record Growth(
        Inlining inlining, int literalCharacters, boolean unrollsRecursion, boolean unrollsDigits, int mostDuplicated) {
    static final Growth LEAST = new Growth(new Inlining(3, 3, 2000, 4000), 0, false, false, 0);
    static final Growth MOST = new Growth(new Inlining(24, 60, 2000, 4000), 2000, true, true, 7);

    Growth inlining(Inlining other) {
        return new Growth(other, literalCharacters, unrollsRecursion, unrollsDigits, mostDuplicated);
    }

    Growth writingOut(int characters) {
        return new Growth(inlining, characters, unrollsRecursion, unrollsDigits, mostDuplicated);
    }

    Growth unrollingRecursion() {
        return new Growth(inlining, literalCharacters, true, unrollsDigits, mostDuplicated);
    }

    Growth unrollingDigits() {
        return new Growth(inlining, literalCharacters, unrollsRecursion, true, mostDuplicated);
    }

    Growth duplicating(int instructions) {
        return new Growth(inlining, literalCharacters, unrollsRecursion, unrollsDigits, instructions);
    }
}
