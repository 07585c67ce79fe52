package workbench.runtime.described;

import java.util.List;

/**
 * What a description leaves to the students who write a tool for its machine. None of it changes a run.
 *
 * @param assumesRightInput whether an assembler need catch no mistake
 * @param optional the mnemonics that a tool need not know, in lower case
 * @param reserved the addresses of the first memory that a simulator may use for its own ends
 * @param unset the registers that a simulator may start with any value in
 */
public record CourseTerms(
        boolean assumesRightInput, List<String> optional, List<Reserved> reserved, List<Integer> unset) {
    /** Both ends are included. */
    public record Reserved(int first, int last) {
        public boolean contains(int address) {
            return Integer.compareUnsigned(address - first, last - first) <= 0;
        }
    }
}
