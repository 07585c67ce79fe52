package workbench.tools.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.syllabus.Purpose;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;

/** Compares every engine, and every target with and without optimisation, with the reference interpreter. */
public final class DifferentialCheck implements Check {
    /** More passes than ever change one module. */
    private static final int MOST_CHANGES = 512;

    private final List<Route> routes = new ArrayList<>();
    private final JarRunner jars = new JarRunner();

    /** A check of the built-in targets. */
    public DifferentialCheck() {
        this(TargetRegistry.BUILT_IN.all());
    }

    public DifferentialCheck(List<RegisteredTarget> targets) {
        Arrays.stream(Engine.values())
                .filter(engine -> engine != Engine.REFERENCE)
                .map(engine -> new EngineRoute(engine, jars))
                .forEach(routes::add);
        for (RegisteredTarget target : targets) {
            routes.add(new TargetRoute(target, false, jars));
            routes.add(new TargetRoute(target, true, jars));
        }
    }

    @Override
    public Purpose purpose() {
        return Purpose.OUR_ENGINES;
    }

    @Override
    public Optional<Comparison> compare(Sample sample) {
        return sample.read().program().map(program -> {
            long start = System.nanoTime();
            Optional<Oracle> oracle = Oracle.of(program, sample);
            List<Row> rows = new ArrayList<>(List.of(Oracle.referenceRow(oracle, System.nanoTime() - start)));
            for (Route route : routes) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                Row row = oracle.isEmpty()
                        ? Row.skipped(route.name(), Oracle.FLOODS)
                        : attempt(route, oracle.get(), new Pipeline(route.optimises(), null));
                rows.add(
                        row.differs()
                                        && route.optimises()
                                        && !Thread.currentThread().isInterrupted()
                                ? row.blaming(blame(route, oracle.orElseThrow()))
                                : row);
            }
            return new Comparison(sample.source().name(), rows);
        });
    }

    @Override
    public boolean shows(Row disagreement, Sample sample) {
        return attempt(disagreement.route(), sample)
                .filter(row -> row.differs() && row.isLike(disagreement))
                .isPresent();
    }

    @Override
    public void close() {
        jars.close();
    }

    public List<String> routeNames() {
        return routes.stream().map(Route::name).toList();
    }

    /** The row of one route. A program with errors, or that prints too much, has none. */
    public Optional<Row> attempt(String routeName, Sample sample) {
        Route route = routes.get(routeNames().indexOf(routeName));
        return sample.read()
                .program()
                .flatMap(program -> Oracle.of(program, sample))
                .map(oracle -> attempt(route, oracle, new Pipeline(route.optimises(), null)));
    }

    private static Row attempt(Route route, Oracle oracle, Pipeline pipeline) {
        try {
            return route.run(oracle, pipeline);
        } catch (Capture.Flood flood) {
            return oracle.runaway(route.name(), "wrong output", "it prints without end");
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            return Row.of(
                    route.name(),
                    Row.Status.DIFFERS,
                    "crash",
                    "the workbench fails: " + bug
                            + Arrays.stream(bug.getStackTrace())
                                    .filter(frame -> frame.getClassName().startsWith("workbench."))
                                    .findFirst()
                                    .map(frame -> " in " + frame.getClassName() + ", line " + frame.getLineNumber())
                                    .orElse(""));
        }
    }

    /** Finds, by halving, the fewest changes that the optimiser must be allowed for the route to go wrong. */
    private static String blame(Route route, Oracle oracle) {
        int agreeing = 0;
        int differing = MOST_CHANGES;
        if (attempt(route, oracle, Pipeline.stoppingAfter(0, pass -> {})).differs()) {
            return "";
        }
        Set<String> last = new TreeSet<>();
        while (differing - agreeing > 1) {
            int middle = (agreeing + differing) / 2;
            Set<String> passes = new TreeSet<>();
            if (attempt(route, oracle, Pipeline.stoppingAfter(middle, pass -> passes.add(pass.name())))
                    .differs()) {
                differing = middle;
                last = passes;
            } else {
                agreeing = middle;
            }
        }
        return String.join(" or ", last);
    }
}
