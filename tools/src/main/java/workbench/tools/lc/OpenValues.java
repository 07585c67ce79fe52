package workbench.tools.lc;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Word;

/**
 * Follows, through a run behind a cache, the values that the course leaves open: those of words that nothing wrote, of a
 * register 0 that was changed, and all that is made of them. Transfers are defined until such a value steers the run.
 */
final class OpenValues {

    private final Lc3101Machine machine;
    private final boolean[] isOpen = new boolean[Lc3101Machine.GENERAL_REGISTERS];

    /** The words that have a defined value, as the processor sees them, and as main memory holds them. */
    private final BitSet defined = new BitSet();

    private final BitSet definedInMain = new BitSet();

    /** What the step under way writes is noted after it, since its own accesses may first write that block back. */
    private Runnable pendingWrite = () -> {};

    private @Nullable String steered;

    OpenValues(Lc3101Machine machine, int wordsInFile) {
        this.machine = machine;
        defined.set(0, wordsInFile);
        definedInMain.set(0, wordsInFile);
    }

    /** What the run has done so far after which the course does not define its transfers, in words that follow "the program". */
    Optional<String> steered() {
        return Optional.ofNullable(steered);
    }

    boolean isOpenRegister(int register) {
        return isOpen[register];
    }

    boolean isOpenInMain(int address) {
        return !definedInMain.get(address);
    }

    void writeBack(int first, int count) {
        for (int address = first; address < first + count; address++) {
            definedInMain.set(address, defined.get(address));
        }
    }

    /** For a program that halts, so that every address is in memory. */
    void beforeStep() {
        pendingWrite.run();
        pendingWrite = () -> {};
        int word = machine.memory().peek(machine.pc());
        steerIf(!defined.get(machine.pc()), "executes a word that nothing wrote");
        steerIf(!machine.dialect().isCanonical(word), "executes a word with unused bits set");
        int a = Lc3101Word.a(word);
        int b = Lc3101Word.b(word);
        int destination = Lc3101Word.destination(word);
        int address = machine.registers()[a] + Lc3101Word.offset(word);
        boolean isOpenValue = isOpen[b];
        switch (machine.dialect().op(word)) {
            case ADD, NAND, NOR -> write(destination, isOpen[a] || isOpen[b]);
            case CMOV -> {
                if (isOpen[b] || machine.registers()[b] != 0) {
                    write(destination, isOpen[a] || isOpen[b]);
                }
            }
            case LW -> {
                steerBy(a);
                write(b, !defined.get(address));
            }
            case SW -> {
                steerBy(a);
                pendingWrite = () -> defined.set(address, !isOpenValue);
            }
            case BEQ -> {
                if (a != b) {
                    steerBy(a);
                    steerBy(b);
                }
            }
            case JALR -> {
                write(b, false);
                steerBy(a);
            }
            case HALT, NOOP -> {}
        }
    }

    /** A simulator may keep register 0 at 0, so it is defined only while ours has that value too. */
    private void write(int register, boolean isOpenValue) {
        isOpen[register] = isOpenValue;
        if (register == 0) {
            pendingWrite = () -> isOpen[0] |= machine.registers()[0] != 0;
        }
    }

    private void steerBy(int register) {
        steerIf(
                isOpen[register],
                register == 0
                        ? "changes register 0, and takes an address or a branch from it"
                        : "takes an address or a branch from a word that nothing wrote, or from a changed register 0");
    }

    private void steerIf(boolean isSteered, String what) {
        if (isSteered && steered == null) {
            steered = what + " in step " + (machine.counter().steps() + 1);
        }
    }
}
