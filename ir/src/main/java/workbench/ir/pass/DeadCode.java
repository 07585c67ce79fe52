package workbench.ir.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.BlockParameters;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * Keeps only what an effect, a fault or a branch depends on. It follows values through calls, so it also drops unused
 * functions, parameters and results. Calls and loops themselves stay, since they may never end.
 */
public final class DeadCode implements Pass {
    @Override
    public boolean run(IrModule module) {
        Marks marks = new Marks(module.entry());
        List<Function> used = new ArrayList<>();
        for (Function function : module.functions()) {
            if (marks.usages.containsKey(function)) {
                used.add(function);
            }
        }
        boolean changed = used.size() < module.functions().size();
        module.functions().clear();
        module.functions().addAll(used);
        // Arguments go first: which of them are dead is told by the ids that the parameters have now.
        for (Function function : used) {
            Usage usage = marks.of(function);
            for (Call call : usage.calls) {
                Function.removeMatching(call.instruction.operands(), function.parameters(), usage.dead);
            }
        }
        for (Function function : used) {
            changed |= sweep(marks.of(function));
        }
        return changed;
    }

    private static boolean sweep(Usage usage) {
        Function function = usage.function;
        boolean dropsResult = function.returnsValue() && !usage.resultUsed;
        if (usage.dead.isEmpty() && !dropsResult) {
            return false;
        }
        for (Instruction instruction : function.instructions()) {
            if (usage.dead.get(instruction.id())) {
                instruction.replaceWith(Constant.ZERO);
            } else if (instruction.op() == Op.RET && dropsResult) {
                instruction.operands().clear();
            }
        }
        if (dropsResult) {
            function.dropResult();
        }
        function.removeParameters(usage.dead);
        function.tidy();
        return true;
    }

    private record Call(Usage caller, Instruction instruction) {}

    /** What is known to be used in one function. */
    private static final class Usage {
        final Function function;
        final List<List<Value>> incoming;
        final BitSet dead = new BitSet();
        final List<Call> calls = new ArrayList<>();
        boolean resultUsed;

        Usage(Function function) {
            this.function = function;
            this.incoming = BlockParameters.incoming(function);
            dead.set(0, function.localCount());
        }
    }

    private record Use(Usage usage, Value value) {}

    private static final class Marks {
        final Map<Function, Usage> usages = new HashMap<>();
        private final Deque<Usage> unscanned = new ArrayDeque<>();
        private final Deque<Use> pending = new ArrayDeque<>();

        Marks(Function entry) {
            of(entry);
            while (!unscanned.isEmpty()) {
                scan(unscanned.pop());
            }
            while (!pending.isEmpty()) {
                Use use = pending.pop();
                if (use.value instanceof Local local) {
                    mark(use.usage, local);
                }
            }
        }

        Usage of(Function function) {
            Usage usage = usages.get(function);
            if (usage == null) {
                usage = new Usage(function);
                usages.put(function, usage);
                unscanned.push(usage);
            }
            return usage;
        }

        private void scan(Usage usage) {
            for (Instruction instruction : usage.function.instructions()) {
                if (instruction.op() == Op.CALL) {
                    of(instruction.callee()).calls.add(new Call(usage, instruction));
                }
                if (!instruction.isRemovable()) {
                    usage.dead.clear(instruction.id());
                    if (instruction.op() != Op.CALL && instruction.op() != Op.RET) {
                        use(usage, instruction.operands());
                    }
                }
            }
        }

        private void mark(Usage usage, Local local) {
            if (local instanceof Instruction call && call.op() == Op.CALL) {
                useResult(of(call.callee()));
            } else if (usage.dead.get(local.id())) {
                usage.dead.clear(local.id());
                use(
                        usage,
                        local instanceof Instruction instruction
                                ? instruction.operands()
                                : usage.incoming.get(local.id()));
                if (local.id() < usage.function.parameters().size()) {
                    for (Call call : usage.calls) {
                        pending.push(new Use(call.caller, call.instruction.operand(local.id())));
                    }
                }
            }
        }

        private void useResult(Usage callee) {
            if (!callee.resultUsed) {
                callee.resultUsed = true;
                for (Block block : callee.function.blocks()) {
                    if (block.terminator().op() == Op.RET) {
                        use(callee, block.terminator().operands());
                    }
                }
            }
        }

        private void use(Usage usage, List<Value> values) {
            for (Value value : values) {
                pending.push(new Use(usage, value));
            }
        }
    }
}
