package workbench.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/**
 * Moves registers between a function's variables and their globals, and moves only those that it must. A register is
 * stored if it may be dirty, which means written since it was last loaded or stored. It is loaded if it is live.
 *
 * <p>The places are marked while the function is written, and are filled in once its control flow is complete.
 */
final class RegisterTraffic {
    private final Function function;
    private final Builder ir;
    private final GlobalRegisters globals;
    private final Map<Integer, Builder.Variable> variables = new HashMap<>();

    /** The register of each variable that stands for one, by the variable's index. */
    private final Map<Integer, Integer> registers = new HashMap<>();

    /** The marks, each with the registers that are moved there. */
    private final Map<Instruction, BitSet> stores = new HashMap<>();

    private final Map<Instruction, BitSet> reloads = new HashMap<>();

    /** The jumps that lead out of the function, with the registers that are dirty at each. */
    private final Map<Instruction, BitSet> exits = new LinkedHashMap<>();

    /** A block that stores some registers on the way to an exit. */
    private record Tail(Block exit, BitSet stored, Block block) {}

    RegisterTraffic(Function function, Builder ir, GlobalRegisters globals) {
        this.function = function;
        this.ir = ir;
        this.globals = globals;
    }

    Builder.Variable variable(int register) {
        Builder.Variable variable = variables.get(register);
        if (variable == null) {
            variable = ir.variable();
            variables.put(register, variable);
            registers.put(variable.index(), register);
        }
        return variable;
    }

    void storeHere() {
        stores.put(ir.emit(Op.MARK), new BitSet());
    }

    void reloadHere() {
        reloads.put(ir.emit(Op.MARK), new BitSet());
    }

    void storeAndJump(Block exit) {
        exits.put(ir.append(Instruction.jump(Edge.to(exit), ir.line())), new BitSet());
    }

    void insert() {
        function.tidy();
        findDirty();
        findLive();
        for (Block block : function.blocks()) {
            fillMarks(block);
        }
        shareTails();
    }

    private void findDirty() {
        List<Block> blocks = function.blocks();
        BitSet[] atStart = emptySets(blocks.size());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Block block : blocks) {
                BitSet dirty = (BitSet) atStart[block.id()].clone();
                for (Instruction instruction : block.body()) {
                    if (instruction.op() == Op.SET) {
                        mark(instruction, dirty, true);
                    } else if (instruction.op() == Op.MARK
                            && (stores.containsKey(instruction) || reloads.containsKey(instruction))) {
                        stores.replace(instruction, dirty);
                        dirty = new BitSet();
                    }
                }
                exits.replace(block.terminator(), dirty);
                for (Edge edge : block.edges()) {
                    changed |= addAll(dirty, atStart[edge.target().id()])
                            && edge.target().id() <= block.id();
                }
            }
        }
    }

    private void findLive() {
        List<Block> blocks = function.blocks();
        BitSet[] atStart = emptySets(blocks.size());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int id = blocks.size() - 1; id >= 0; id--) {
                Block block = blocks.get(id);
                BitSet stored = exits.get(block.terminator());
                BitSet live = stored == null ? new BitSet() : (BitSet) stored.clone();
                for (Edge edge : block.edges()) {
                    live.or(atStart[edge.target().id()]);
                }
                changed |= addAll(liveBefore(block.body(), live), atStart[id]);
            }
        }
    }

    private BitSet liveBefore(List<Instruction> body, BitSet liveAfter) {
        BitSet live = liveAfter;
        for (int i = body.size() - 1; i >= 0; i--) {
            Instruction instruction = body.get(i);
            if (instruction.op() == Op.GET || instruction.op() == Op.SET) {
                mark(instruction, live, instruction.op() == Op.GET);
            } else if (instruction.op() == Op.MARK && stores.containsKey(instruction)) {
                live.or(stores.get(instruction));
            } else if (instruction.op() == Op.MARK && reloads.replace(instruction, live) != null) {
                live = new BitSet();
            }
        }
        return live;
    }

    private void fillMarks(Block block) {
        List<Instruction> body = block.body();
        for (int i = body.size() - 1; i >= 0; i--) {
            Instruction mark = body.get(i);
            BitSet moved =
                    mark.op() != Op.MARK ? null : stores.containsKey(mark) ? stores.get(mark) : reloads.get(mark);
            if (moved != null) {
                ir.at(new Block());
                ir.line(mark.line());
                if (stores.containsKey(mark)) {
                    store(moved);
                } else {
                    load(moved);
                }
                body.remove(i);
                body.addAll(i, ir.current().body());
            }
        }
    }

    /**
     * Every check of an address has an exit, so storing at each would take more room than the instructions do. An exit
     * stores only what no other exit with fewer dirty registers does, and then goes on to that one's stores.
     */
    private void shareTails() {
        List<Tail> tails = new ArrayList<>();
        ir.line(0);
        for (Block block : function.blocks()) {
            BitSet dirty = exits.get(block.terminator());
            if (dirty != null && !dirty.isEmpty()) {
                block.edges().set(0, Edge.to(tail(block.edges().get(0).target(), dirty, tails)));
            }
        }
    }

    private Block tail(Block exit, BitSet dirty, List<Tail> tails) {
        Tail nearest = new Tail(exit, new BitSet(), exit);
        BitSet missing = dirty;
        for (Tail tail : tails) {
            BitSet rest = (BitSet) dirty.clone();
            rest.xor(tail.stored);
            if (tail.exit == exit && !rest.intersects(tail.stored) && rest.cardinality() < missing.cardinality()) {
                nearest = tail;
                missing = rest;
            }
        }
        if (missing.isEmpty()) {
            return nearest.block;
        }
        Block block = new Block();
        ir.at(block);
        store(missing);
        ir.jump(nearest.block);
        tails.add(new Tail(exit, dirty, block));
        return block;
    }

    private void store(BitSet moved) {
        for (int register = moved.nextSetBit(0); register >= 0; register = moved.nextSetBit(register + 1)) {
            ir.store(globals.global(register), Constant.ZERO, ir.get(variable(register)));
        }
    }

    private void load(BitSet moved) {
        for (int register = moved.nextSetBit(0); register >= 0; register = moved.nextSetBit(register + 1)) {
            ir.set(variable(register), ir.load(globals.global(register), Constant.ZERO));
        }
    }

    /** Puts the register that an instruction reads or writes into a set, or takes it out. */
    private void mark(Instruction access, BitSet set, boolean isIn) {
        Integer register = registers.get(access.numbers().get(0));
        if (register != null) {
            set.set(register, isIn);
        }
    }

    /** Returns whether the set has grown. */
    private static boolean addAll(BitSet more, BitSet set) {
        int before = set.cardinality();
        set.or(more);
        return set.cardinality() > before;
    }

    private static BitSet[] emptySets(int count) {
        BitSet[] sets = new BitSet[count];
        for (int i = 0; i < count; i++) {
            sets[i] = new BitSet();
        }
        return sets;
    }
}
