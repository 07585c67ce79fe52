package workbench.runtime.described;

/** Words that a program loads into a memory, from an address on. */
public record Section(int memory, int origin, int[] words) {}
