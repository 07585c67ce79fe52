package workbench.tools.api;

/**
 * One row of a comparison, as {@code diff --json} gives it.
 *
 * @param route the engine or the target that the program went through
 * @param verdict {@code reference}, {@code agrees}, {@code differs} or {@code skipped}
 * @param detail the first difference, or why the route was skipped
 */
public record RouteResult(String route, String verdict, String detail) {}
