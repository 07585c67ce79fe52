package workbench.runtime.lc3101.pipeline;

/** One trip of a word through the pipeline. No course's trace shows this; it is for explaining a run. */
public record Fetch(long number, int address, int word) {}
