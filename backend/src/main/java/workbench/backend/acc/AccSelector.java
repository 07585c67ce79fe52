package workbench.backend.acc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import workbench.backend.code.ExpressionTrees;
import workbench.backend.code.ValueLocations;
import workbench.backend.image.BlockOrder;
import workbench.backend.image.Symbol;
import workbench.backend.image.SymbolTable;
import workbench.ir.Block;
import workbench.ir.CallGraph;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Parameter;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;

/** Chooses the instructions for one function. Each value is stored and loaded plainly, and later steps drop the waste. */
final class AccSelector {
    private final Function function;
    private final boolean isEntry;
    private final CallGraph calls;
    private final Map<Function, BaseCase> baseCases;
    private final SymbolTable symbols;
    private final Frame frame;
    private final AccEmitter acr;
    private final int[] predecessors;
    private final Map<Block, Symbol> labels = new HashMap<>();

    /** A block with one predecessor starts with that block's stack. Any other starts with nothing pushed. */
    private final Map<Block, List<@Nullable Value>> inherited = new HashMap<>();

    AccSelector(
            Function function,
            boolean isEntry,
            CallGraph calls,
            Map<Function, BaseCase> baseCases,
            SymbolTable symbols) {
        this.baseCases = baseCases;
        this.function = function;
        this.isEntry = isEntry;
        this.calls = calls;
        this.symbols = symbols;
        this.frame = new Frame(function, symbols);
        this.acr = new AccEmitter(frame, symbols);
        this.predecessors = function.predecessorCounts();
    }

    /** The cells that no other function reads. */
    Set<Operand> ownCells() {
        return IntStream.range(0, frame.variables.count())
                .mapToObj(variable -> frame.cell(function, variable))
                .collect(Collectors.toSet());
    }

    /** The cells that a call of this function reads. */
    Set<Operand> argumentCells() {
        return IntStream.range(1, function.parameters().size())
                .mapToObj(variable -> frame.cell(function, variable))
                .collect(Collectors.toSet());
    }

    List<Statement> select() {
        acr.code().add(Statement.label(symbols.of(function)));
        acr.line(function.entry().instructions().get(0).line());
        prologue();
        for (Block block : BlockOrder.of(function, branch -> 1 - jumpingEdge(condition(branch)))) {
            acr.code().add(Statement.label(label(block)));
            frame.startFrom(inherited.getOrDefault(block, List.of()));
            Map<Instruction, List<Local>> acrossCalls =
                    frame.variables.liveness().acrossCalls(block);
            for (Instruction root : frame.variables.trees().roots(block)) {
                acr.line(root.line());
                root(root, acrossCalls.getOrDefault(root, List.of()));
            }
            acr.hold(null);
        }
        return acr.code();
    }

    private void prologue() {
        int parameters = function.parameters().size();
        if (parameters > 0) {
            acr.emit(AccOp.ST, frame.cell(function, 0));
            acr.hold(function.parameters().get(0));
        }
        for (int variable : frame.slots()) {
            if (variable < parameters) {
                acr.emit(AccOp.LD, frame.cell(function, variable));
            }
            acr.emit(AccOp.PUSH);
        }
    }

    private void root(Instruction root, List<Local> liveAfter) {
        boolean isKept = frame.variables.of(root) != ValueLocations.NONE;
        if (isKept
                && !acr.startsHeld(root.operands().isEmpty() ? root : root.operand(0))
                && acr.countsInPlace(root, frame.home(root))) {
            return;
        }
        switch (root.op()) {
            case STORE, POKE -> acr.write(root);
            case CALL -> call(root, liveAfter);

            case PUTC -> acr.assign(Operand.OUTPUT, root.operand(0));
            case MARK -> {}
            case JUMP -> follow(root.edges().get(0));
            case BR -> {
                BaseCase testedByCallers = root == function.entry().terminator() ? baseCases.get(function) : null;
                if (testedByCallers == null) {
                    branch(root);
                } else {
                    follow(testedByCallers.otherwise());
                }
            }
            case RET -> leave(root);
            case STOP -> stop(root.reason());
            default -> acr.compute(root);
        }
        if (isKept) {
            acr.emit(AccOp.ST, frame.home(root));
            acr.hold(root);
        }
    }

    private void call(Instruction call, List<Local> liveAfter) {
        List<Value> arguments = call.operands();
        Map<Operand, Value> moves = new LinkedHashMap<>();
        for (int i = 1; i < arguments.size(); i++) {
            Operand cell = frame.cell(call.callee(), i);
            if (acr.isTree(arguments.get(i)) || !acr.operand(arguments.get(i)).equals(cell)) {
                moves.put(cell, arguments.get(i));
            }
        }
        if (calls.reenters(function, call.callee())) {
            save(liveAfter);
        }
        BaseCase baseCase = baseCases.get(call.callee());
        if (baseCase == null) {
            passAndCall(call, moves, false);
        } else {
            callUnlessBaseCase(call, moves, baseCase);
        }
        acr.hold(null);
    }

    private void callUnlessBaseCase(Instruction call, Map<Operand, Value> moves, BaseCase baseCase) {
        Symbol jumped = Symbol.label("");
        Symbol done = Symbol.label("");
        acr.load(call.operand(0));
        acr.atLine(baseCase.line(), () -> {
            acr.emit(AccOp.CMP, acr.operand(baseCase.bound()));
            acr.emit(jumpFor(baseCase.condition()), new Operand(AccMode.RELATIVE, jumped, 0));
        });
        boolean jumpsInBaseCase = jumpingEdge(baseCase.condition()) == 0;
        for (boolean isBaseCase : List.of(!jumpsInBaseCase, jumpsInBaseCase)) {
            if (isBaseCase == jumpsInBaseCase) {
                acr.emit(AccOp.JMP, Operand.at(done));
                acr.code().add(Statement.label(jumped));
            }
            if (isBaseCase) {
                baseCase.result().stream().filter(Constant.class::isInstance).forEach(acr::load);
            } else {
                passAndCall(call, moves, moves.isEmpty());
            }
        }
        acr.code().add(Statement.label(done));
    }

    private void passAndCall(Instruction call, Map<Operand, Value> moves, boolean isFirstLoaded) {
        List<Value> arguments = call.operands();
        boolean firstWaits = !arguments.isEmpty() && !Collections.disjoint(acr.reads(arguments.get(0)), moves.keySet());
        if (firstWaits) {
            moves.put(Operand.at(symbols.spare(0)), arguments.get(0));
        }
        acr.assignAll(moves, null);
        if (firstWaits) {
            acr.emit(AccOp.LD, Operand.at(symbols.spare(0)));
        } else if (!arguments.isEmpty() && !isFirstLoaded) {
            acr.load(arguments.get(0));
        }
        acr.emit(AccOp.CALL, Operand.at(symbols.of(call.callee())));
    }

    private void save(List<Local> values) {
        for (Local value : values.stream()
                .sorted(Comparator.comparing(value -> !acr.holds(value)))
                .toList()) {
            if (!frame.isOnStack(value)) {
                acr.load(value);
                acr.emit(AccOp.PUSH);
                frame.pushed().add(value);
            }
        }
    }

    private void branch(Instruction branch) {
        Condition condition = condition(branch);
        boolean swaps = condition.isEquality()
                ? acr.prefersRight(branch.operand(0), branch.operand(1))
                : condition != branch.condition();
        acr.load(branch.operand(swaps ? 1 : 0));
        acr.emit(AccOp.CMP, acr.operand(branch.operand(swaps ? 0 : 1)));
        Symbol taken = Symbol.label("");
        acr.emit(jumpFor(condition), new Operand(AccMode.RELATIVE, taken, 0));
        follow(branch.edges().get(1 - jumpingEdge(condition)));
        acr.code().add(Statement.label(taken));
        acr.hold(branch.operand(swaps ? 1 : 0));
        follow(branch.edges().get(jumpingEdge(condition)));
    }

    /** A branch's condition with the operand that goes in {@code acr} on the left. */
    private Condition condition(Instruction branch) {
        boolean swaps = acr.isTree(branch.operand(1)) || (!acr.isTree(branch.operand(0)) && followsDirectly(branch));
        return swaps ? branch.condition().swapped() : branch.condition();
    }

    private static boolean followsDirectly(Instruction branch) {
        return branch.operand(1) instanceof Instruction right && right.id() == branch.id() - 1;
    }

    private static AccOp jumpFor(Condition condition) {
        return switch (condition) {
            case EQ, NE -> AccOp.JME;
            case GT, LE -> AccOp.JMG;
            default -> AccOp.JMGE;
        };
    }

    /** The machine jumps on equal, greater, and greater or equal, so any other test jumps when it fails. */
    private static int jumpingEdge(Condition condition) {
        return condition == Condition.EQ || condition == Condition.GT || condition == Condition.GE ? 0 : 1;
    }

    private void follow(Edge edge) {
        Block target = edge.target();
        boolean inherits = predecessors[target.id()] == 1;
        Map<Operand, Value> moves = new LinkedHashMap<>();
        for (int i = 0; i < edge.arguments().size(); i++) {
            Parameter parameter = target.parameters().get(i);
            Value argument = edge.arguments().get(i);
            if (frame.variables.moves(edge, i)
                    || (frame.variables.of(parameter) != ValueLocations.NONE
                            && frame.pushed().contains(argument))) {
                moves.put(frame.home(parameter), argument);
            }
        }
        if (inherits) {
            inherited.put(target, new ArrayList<>(frame.pushed()));
        } else if (!frame.pushed().isEmpty()) {
            frame.variables.liveness().in(target).stream()
                    .filter(frame.pushed()::contains)
                    .forEach(live -> moves.put(frame.home(live), live));
        }
        acr.assignAll(moves, firstLoaded(target));
        drop(inherits ? 0 : frame.pushed().size());
        acr.emit(AccOp.JMP, Operand.at(label(target)));
    }

    /** The place of the value that a block is likely to start by loading, or null. */
    private @Nullable Operand firstLoaded(Block block) {
        ExpressionTrees trees = frame.variables.trees();
        List<Local> read = trees.leaves(trees.roots(block).get(0).operands());
        return read.isEmpty() ? null : frame.home(read.get(0));
    }

    private void leave(Instruction ret) {
        if (isEntry) {
            acr.emit(AccOp.HALT);
        } else {
            ret.operands().forEach(acr::load);
            drop(frame.depth());
            acr.emit(AccOp.RET);
        }
    }

    private void stop(Reason reason) {
        if (reason.ending().status() == 0) {
            acr.emit(AccOp.HALT);
        } else {
            acr.assign(Operand.FAULT, Constant.of(reason.code()));
        }
    }

    private void drop(int words) {
        for (int i = 0; i < words; i++) {
            acr.emit(AccOp.POPN);
        }
    }

    private Symbol label(Block block) {
        return labels.computeIfAbsent(block, key -> Symbol.label(""));
    }
}
