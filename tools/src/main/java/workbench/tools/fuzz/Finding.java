package workbench.tools.fuzz;

import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;

/** A disagreement, with the smallest program found that shows it. */
public record Finding(long seed, Sample sample, Row row) {}
