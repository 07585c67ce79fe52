package workbench.runtime.described;

/** Is told what an effect does, just before each part happens, by those who hold a run to its course. */
public interface EffectListener {
    void readRegister(int index);

    void writeRegister(int index);

    /** A load or a store in the memory with this index. Of one that takes several words, it is told the last too. */
    void access(int memory, int address);

    /** Other simulators may leave any value in this register. */
    void unspecifiedRegister(int index);

    /** Other simulators may do anything from here on. The words follow "the program". */
    void unspecified(String what);

    /** Other simulators may print this in their own words. */
    void prompt(String text);
}
