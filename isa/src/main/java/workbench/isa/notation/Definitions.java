package workbench.isa.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.Trees;
import workbench.grammars.IsaParser.AssignmentContext;
import workbench.grammars.IsaParser.DeviceContext;
import workbench.grammars.IsaParser.FunctionContext;
import workbench.grammars.IsaParser.RowContext;
import workbench.runtime.described.Operand;
import workbench.runtime.described.Width;

/** All that a description has declared for its effects to use, and what compiling those has found out. */
final class Definitions {
    /** What happens in place of a load or a store at an address. */
    record Device(int memory, int address, DeviceContext rule) {
        boolean isWritten() {
            return rule.value != null;
        }
    }

    final Problems problems;

    /** The operands whose lowest word comes first in an encoding. */
    final Set<String> littleEndianOperands = new HashSet<>();

    final FloatFunctions floats = new FloatFunctions();
    final Quoted quoted;
    final Names names;
    final Registers registers;
    final Memories memories;
    final Map<String, FunctionContext> functions = new LinkedHashMap<>();
    final Map<String, Operand> operands = new LinkedHashMap<>();

    /** The rows of each table operand, by the operand's name. */
    final Map<String, List<RowContext>> rows = new HashMap<>();

    final List<Device> devices = new ArrayList<>();

    int nodesLeft = Limits.ALL_EFFECT_NODES;
    int mostLocals;

    private final Map<ParserRuleContext, Set<String>> assigned = new HashMap<>();

    Definitions(Problems problems, Quoted quoted, Names names, Registers registers, Memories memories) {
        this.problems = problems;
        this.quoted = quoted;
        this.names = names;
        this.registers = registers;
        this.memories = memories;
    }

    /** Whether a name stands to the left of an {@code =} anywhere in a rule. */
    boolean isAssignedIn(ParserRuleContext rule, String name) {
        return assigned.computeIfAbsent(rule, Definitions::assignedIn).contains(name);
    }

    private static Set<String> assignedIn(ParserRuleContext rule) {
        return Trees.getDescendants(rule).stream()
                .filter(node -> node instanceof AssignmentContext assignment && assignment.value != null)
                .map(node -> ((AssignmentContext) node).getStart().getText())
                .collect(Collectors.toSet());
    }

    Width pcWidth() {
        return registers.get(registers.pc()).width();
    }
}
