package workbench.tools.diff;

import workbench.ir.pass.Pipeline;

/** One of our own ways to run a program. */
interface Route {
    String name();

    /** Whether optimisation passes take part. */
    boolean optimises();

    Row run(Oracle oracle, Pipeline pipeline);
}
