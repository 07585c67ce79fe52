package workbench.backend.lc3101;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.backend.image.BlockOrder;
import workbench.backend.image.Symbol;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** Chooses the instructions for one function. */
final class Lc3101Selector {
    private static final int RESULT = Lc3101Emitter.RESULT;
    private static final int SCRATCH = Lc3101Emitter.SCRATCH;

    private final Function function;
    private final Map<Function, Allocation> allocations;
    private final Allocation allocation;
    private final Variables variables;
    private final Linkage linkage;
    private final Lc3101Emitter out;
    private final Map<Block, Symbol> labels = new HashMap<>();

    Lc3101Selector(Function function, Map<Function, Allocation> allocations, Linkage linkage, Lc3101Emitter out) {
        this.function = function;
        this.allocations = allocations;
        this.allocation = requireNonNull(allocations.get(function));
        this.variables = allocation.variables;
        this.linkage = linkage;
        this.out = out;
    }

    void select() {
        out.label(out.symbols.of(function));
        for (Block block : BlockOrder.of(function, branch -> 1 - equalEdge(branch))) {
            out.label(label(block));
            Map<Instruction, List<Local>> acrossCalls = variables.liveness().acrossCalls(block);
            for (Instruction root : variables.trees().roots(block)) {
                out.line(root.line());
                root(root, acrossCalls.getOrDefault(root, List.of()));
            }
        }
        // All returns share this code, so it comes from no one line.
        out.line(0);
        linkage.writeReturn(function);
    }

    private void root(Instruction root, List<Local> liveAfter) {
        Location home = variables.of(root) == ValueLocations.NONE ? Location.in(RESULT) : allocation.place(root);
        int result = home.isRegister() ? home.register() : RESULT;
        switch (root.op()) {
            case ADD -> operate(Lc3101Op.ADD, root, result);
            case SUB -> subtract(root, result);
            case AND -> {
                operate(Lc3101Op.NAND, root, result);
                out.emit(Lc3101Op.NAND, result, result, result);
            }
            case LOAD, PEEK -> access(root, Lc3101Op.LW, result);
            case STORE, POKE -> access(root, Lc3101Op.SW, fetch(root.operand(1), RESULT));
            case GETC -> out.emit(Lc3101Op.LW, 0, result, Lc3101Machine.INPUT_PORT);
            case PUTC -> out.emit(Lc3101Op.SW, 0, fetch(root.operand(0), RESULT), Lc3101Machine.OUTPUT_PORT);
            case CALL -> {
                call(root, liveAfter);
                result = RESULT;
            }
            case MARK -> {}
            case JUMP -> follow(root.edges().get(0));
            case BR -> branch(root);
            case RET -> {
                root.operands().forEach(value -> out.copy(place(value), Location.in(RESULT)));
                linkage.leave(function);
            }
            case STOP -> out.stop(root.reason());
            default ->
                throw new IllegalArgumentException("LC3101 has no " + root.op().text());
        }
        if (variables.of(root) != ValueLocations.NONE) {
            out.copy(Location.in(result), home);
        }
    }

    private void operate(Lc3101Op op, Instruction instruction, int result) {
        int a = fetch(instruction.operand(0), RESULT);
        out.emit(
                op,
                a,
                instruction.operand(1).equals(instruction.operand(0)) ? a : fetch(instruction.operand(1), SCRATCH),
                result);
    }

    /** With every bit flipped, x becomes -1 - x. So a - b is the flipped sum of b and the flipped a. */
    private void subtract(Instruction difference, int result) {
        Value a = difference.operand(0);
        Value b = difference.operand(1);
        if (variables.trees().isFolded(b)) {
            operate(Lc3101Op.NAND, (Instruction) b, result);
            return;
        }
        int sum = fetch(b, SCRATCH);
        if (!a.is(-1)) {
            int minuend = fetch(a, RESULT);
            out.emit(Lc3101Op.NAND, minuend, minuend, RESULT);
            out.emit(Lc3101Op.ADD, RESULT, sum, RESULT);
            sum = RESULT;
        }
        out.emit(Lc3101Op.NAND, sum, sum, result);
    }

    /** Only single words are sure to lie where an offset reaches them. Other data is found through a pointer. */
    private void access(Instruction access, Lc3101Op op, int register) {
        Value index = access.operand(0);
        if (access.op() == Op.PEEK || access.op() == Op.POKE) {
            boolean hasOffset = variables.trees().isFolded(index);
            out.emit(
                    op,
                    fetch(hasOffset ? ((Instruction) index).operand(0) : index, SCRATCH),
                    register,
                    hasOffset ? ((Constant) ((Instruction) index).operand(1)).value() : 0);
            return;
        }
        Symbol region = out.symbols.of(access.region());
        if (region.size() == 1) {
            out.copy(
                    op == Lc3101Op.LW ? Location.at(region) : Location.in(register),
                    op == Lc3101Op.LW ? Location.in(register) : Location.at(region));
        } else if (index instanceof Constant constant) {
            out.emit(op, out.fetch(Location.at(out.symbols.pointer(region, constant.value())), SCRATCH), register, 0);
        } else {
            indexed(region, index, op, register);
        }
    }

    private void indexed(Symbol region, Value index, Lc3101Op op, int register) {
        // The sum takes both scratch registers, so a value that is to be stored from one of them waits.
        boolean waits = op == Lc3101Op.SW && register == RESULT && !place(index).isRegister();
        Location kept = waits ? Location.at(out.symbols.spare(0)) : Location.in(register);
        out.copy(Location.in(register), kept);
        out.emit(
                Lc3101Op.ADD,
                fetch(index, RESULT),
                out.fetch(Location.at(out.symbols.pointer(region, 0)), SCRATCH),
                SCRATCH);
        out.emit(op, SCRATCH, out.fetch(kept, RESULT), 0);
    }

    private void call(Instruction call, List<Local> liveAfter) {
        Function callee = call.callee();
        Allocation theirs = requireNonNull(allocations.get(callee));
        Map<Location, Location> arguments = new LinkedHashMap<>();
        for (int i = 0; i < call.operands().size(); i++) {
            arguments.put(theirs.place(callee.parameters().get(i)), place(call.operand(i)));
        }
        Map<Location, Location> cells = new LinkedHashMap<>();
        liveAfter.forEach(value -> cells.put(allocation.place(value), allocation.cell(value)));
        linkage.call(function, callee, cells, arguments);
    }

    private void branch(Instruction branch) {
        Edge equal = branch.edges().get(equalEdge(branch));
        Symbol taken = variables.moves(equal) ? Symbol.label("") : label(equal.target());
        out.branch(fetch(branch.operand(0), RESULT), fetch(branch.operand(1), SCRATCH), taken);
        follow(branch.edges().get(1 - equalEdge(branch)));
        if (variables.moves(equal)) {
            out.label(taken);
            follow(equal);
        }
    }

    private static int equalEdge(Instruction branch) {
        return switch (branch.condition()) {
            case EQ -> 0;
            case NE -> 1;
            default -> throw new IllegalArgumentException("LC3101 has no ordered comparison");
        };
    }

    private void follow(Edge edge) {
        Map<Location, Location> copies = new LinkedHashMap<>();
        for (int i = 0; i < edge.arguments().size(); i++) {
            if (variables.moves(edge, i)) {
                copies.put(
                        place(edge.target().parameters().get(i)),
                        place(edge.arguments().get(i)));
            }
        }
        out.copyAll(copies);
        out.jump(label(edge.target()));
    }

    private int fetch(Value value, int scratch) {
        return out.fetch(place(value), scratch);
    }

    private Location place(Value value) {
        if (value instanceof Address address) {
            return Location.at(out.symbols.pointer(out.symbols.of(address.object()), address.offset()));
        }
        return value instanceof Constant constant ? out.constant(constant.value()) : allocation.place(value);
    }

    private Symbol label(Block block) {
        return labels.computeIfAbsent(block, key -> Symbol.label(""));
    }
}
