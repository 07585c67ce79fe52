package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.DebugInfo;
import workbench.ir.Block;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Lowers a function in the way that {@link DebugInfo} describes. */
final class DebugTranslator extends ExpressionTranslator {
    /** What the functions of one program share. */
    private record Probes(Region point, Region result, List<DebugInfo.Point> points) {}

    private final Probes probes;
    private final int number;
    private final List<Region> cells;
    private final List<Value> saved = new ArrayList<>();
    private List<Integer> scope = List.of();
    private @Nullable Block lastMarked;
    private int lastMarkedLine;

    private DebugTranslator(LispTranslator program, Function function, int number, List<Region> cells, Probes probes) {
        super(program, function, false);
        this.number = number;
        this.cells = cells;
        this.probes = probes;
    }

    static DebugInfo.Build lower(LispProgram program, String source) {
        LispTranslator lowering = new LispTranslator(
                program,
                source,
                program.globals().stream().map(name -> label(name) + ".g").toList());
        IrModule module = lowering.module;
        Probes probes = new Probes(cell("debug.point", module), cell("debug.result", module), new ArrayList<>());
        ValueKinds kinds = new ValueKinds(program);
        List<DebugInfo.Routine> routines = new ArrayList<>();
        for (int index = ValueKinds.MAIN; index < program.functions().size(); index++) {
            LispProgram.Definition definition = kinds.definition(index);
            List<Region> cells = new ArrayList<>();
            List<DebugInfo.Variable> variables = new ArrayList<>();
            for (String name : definition.names()) {
                Region cell = cell(label(definition.name()) + "." + label(name) + ".l", module);
                variables.add(new DebugInfo.Variable(name, cell.name(), kinds.isSlotText(index, cells.size())));
                cells.add(cell);
            }
            Function function = index == ValueKinds.MAIN ? lowering.main : lowering.functions.get(index);
            new DebugTranslator(lowering, function, routines.size(), cells, probes).lower(definition);
            routines.add(new DebugInfo.Routine(definition.name(), definition.parameters(), variables));
        }
        List<DebugInfo.Variable> globals = IntStream.range(0, program.globals().size())
                .mapToObj(index -> new DebugInfo.Variable(
                        program.globals().get(index),
                        lowering.globals.get(index).name(),
                        kinds.isGlobalText(index)))
                .toList();
        List<DebugInfo.Array> arrays = lowering.objects.stream()
                .filter(object -> object.kind() == Region.Kind.OBJECT)
                .map(object -> new DebugInfo.Array(object.name(), object.size()))
                .toList();
        return new DebugInfo.Build(
                module,
                new DebugInfo(routines, globals, arrays, probes.points, probes.point.name(), probes.result.name()));
    }

    /** A spelling that no backend changes. */
    private static String label(String name) {
        return name.replaceAll("[^\\p{L}0-9]", "_").replaceFirst("^(?=\\d)", "_");
    }

    private static Region cell(String label, IrModule module) {
        return module.addRegion(label, Region.Kind.REGION, 1);
    }

    @Override
    void openFrame(LispProgram.Definition definition) {
        if (function.returnsValue()) {
            reach(DebugInfo.Kind.ENTRY);
            for (int slot = 0; slot < cells.size(); slot++) {
                saved.add(slot(slot));
            }
            for (int slot = 0; slot < definition.parameters(); slot++) {
                setSlot(slot, function.parameters().get(slot));
                bind(slot);
            }
        }
    }

    @Override
    Value body(LispProgram.Definition definition) {
        if (!function.returnsValue()) {
            Value last = value(definition.body());
            if (probes.points.isEmpty()) {
                reach(DebugInfo.Kind.PASSING);
            }
            return last;
        }
        ir.line(definition.body().line());
        reach(DebugInfo.Kind.BODY);
        Value result = value(definition.body());
        for (int slot = 0; slot < saved.size(); slot++) {
            ir.store(cells.get(slot), Constant.ZERO, saved.get(slot));
        }
        ir.store(probes.result, Constant.ZERO, result);
        return result;
    }

    /** A loop has its point where it goes round, and a line that has just started needs no second one. */
    @Override
    void mark(@Nullable Expression expression) {
        boolean isLoop = expression instanceof Expression.Form form
                && (form.builtin() == Builtin.LOOP || form.builtin() == Builtin.WHILE);
        boolean isMarked = ir.current() == lastMarked && ir.line() == lastMarkedLine;
        if (probes.points.isEmpty() && expression != null) {
            // The run starts at this point, so nothing need say that it has been reached.
            probes.points.add(new DebugInfo.Point(DebugInfo.Kind.LINE, number, ir.line(), scope));
            lastMarked = ir.current();
            lastMarkedLine = ir.line();
        } else if (!isLoop && !isMarked) {
            reach(DebugInfo.Kind.LINE);
        }
    }

    private void reach(DebugInfo.Kind kind) {
        ir.store(probes.point, Constant.ZERO, Constant.of(probes.points.size()));
        probes.points.add(new DebugInfo.Point(kind, number, ir.line(), scope));
        if (kind.startsLine()) {
            lastMarked = ir.current();
            lastMarkedLine = ir.line();
        }
    }

    private void bind(int slot) {
        scope = Stream.concat(scope.stream(), Stream.of(slot)).toList();
    }

    @Override
    Value slot(int slot) {
        return ir.load(cells.get(slot), Constant.ZERO);
    }

    /** A slot that is not in sight yet is being bound by a {@code let}. */
    @Override
    public Value assign(Expression.Assign assign) {
        Value value = super.assign(assign);
        if (!assign.global() && !scope.contains(assign.index())) {
            bind(assign.index());
            reach(DebugInfo.Kind.PASSING);
        }
        return value;
    }

    @Override
    void setSlot(int slot, Value value) {
        ir.store(cells.get(slot), Constant.ZERO, value);
    }

    @Override
    Value inOrder(List<Expression> expressions) {
        List<Integer> outer = scope;
        Value last = super.inOrder(expressions);
        if (scope.size() > outer.size()) {
            scope = outer;
            reach(DebugInfo.Kind.PASSING);
        }
        return last;
    }

    @Override
    Value call(Function callee, List<Value> arguments) {
        reach(DebugInfo.Kind.PASSING);
        return super.call(callee, arguments);
    }
}
