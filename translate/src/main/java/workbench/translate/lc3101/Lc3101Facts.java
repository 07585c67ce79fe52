package workbench.translate.lc3101;

import java.util.OptionalInt;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.translate.InstructionFacts;

/** The instructions in some words of an LC machine. */
record Lc3101Facts(Lc3101Dialect dialect, int[] words) implements InstructionFacts {
    @Override
    public boolean mayHalt(int address) {
        return dialect.op(words[address]) == Lc3101Op.SW
                && Lc3101Word.offset(words[address]) == Lc3101Machine.STOP_PORT;
    }

    @Override
    public OptionalInt indexedAddress(int address) {
        Lc3101Op op = dialect.op(words[address]);
        return (op == Lc3101Op.LW || op == Lc3101Op.SW) && Lc3101Word.a(words[address]) != 0
                ? OptionalInt.of(Lc3101Word.offset(words[address]))
                : OptionalInt.empty();
    }
}
