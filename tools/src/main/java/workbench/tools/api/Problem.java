package workbench.tools.api;

/** An error or a warning, as {@code check --json} gives it. Lines and columns count from 1. */
public record Problem(boolean isError, int line, int column, String code, String message, String help) {}
