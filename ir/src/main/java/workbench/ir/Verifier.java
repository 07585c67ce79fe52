package workbench.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import workbench.runtime.Reason;

/** Checks the rules that every pass and backend relies on. */
public final class Verifier {
    /**
     * A broken rule, and the instruction that breaks it.
     *
     * @param use which of the instruction's {@link Instruction#uses} is at fault, or {@link #WHOLE}
     * @param help how to mend it, or nothing
     */
    public record Problem(Instruction instruction, int use, String message, String help) {
        public static final int WHOLE = -1;
    }

    /** The most that one {@code step} or {@code afford} may count, so that it fits in any slice of the budget. */
    public static final int MOST_STEPS = 30_000;

    private final IrModule module;
    private final Set<Function> functions;
    private final Set<Region> regions;
    private final List<Problem> problems = new ArrayList<>();

    private Verifier(IrModule module) {
        this.module = module;
        this.functions = new HashSet<>(module.functions());
        this.regions = new HashSet<>(module.regions());
    }

    public static List<Problem> problems(IrModule module) {
        Verifier verifier = new Verifier(module);
        module.functions().forEach(verifier::function);
        return verifier.problems;
    }

    /** Throws if the module is broken, which is then a bug in whatever made or last changed it. */
    public static void check(IrModule module, String maker) {
        List<Problem> problems = problems(module);
        if (!problems.isEmpty()) {
            Problem first = problems.get(0);
            throw new IllegalStateException("broken IR after " + maker + ": " + first.instruction.mnemonic()
                    + " of line " + first.instruction.line() + ": " + first.message);
        }
    }

    private void function(Function function) {
        Dominators dominators = new Dominators(function);
        Map<Local, Block> defined = new HashMap<>();
        for (Block block : function.blocks()) {
            block.parameters().forEach(parameter -> defined.put(parameter, block));
            for (Instruction instruction : block.instructions()) {
                int earlierProblems = problems.size();
                for (Value value : instruction.uses()) {
                    if (value instanceof Local local) {
                        Block home = defined.get(local);
                        require(
                                home != null && dominators.dominates(home, block),
                                instruction,
                                "a value is used where it may not have been computed");
                    } else if (value instanceof Address address) {
                        require(
                                regions.contains(address.object())
                                        && address.object().isAddressable(),
                                instruction,
                                "only an `object` or a `text` has an address");
                    }
                }
                require(
                        instruction.op().isTerminator() == (instruction == block.terminator()),
                        instruction,
                        "a block has one terminator, at its end");
                edges(instruction, function);
                details(instruction, function);
                // With a value too many or too few, the others would be held against the wrong types.
                if (problems.size() == earlierProblems) {
                    TypeRules.check(instruction, function, problems);
                }
                if (instruction.hasResult()) {
                    defined.put(instruction, block);
                }
            }
        }
    }

    private void edges(Instruction instruction, Function function) {
        for (Edge edge : instruction.edges()) {
            require(edge.target() != function.entry(), instruction, "no edge may lead to a function's first block");
            int parameters = edge.target().parameters().size();
            require(
                    edge.arguments().size() == parameters,
                    instruction,
                    wrongCount("the block", parameters, edge.arguments().size()));
        }
    }

    private void details(Instruction instruction, Function function) {
        int operands = instruction.operands().size();
        List<Integer> numbers = instruction.numbers();
        switch (instruction.op()) {
            case LOAD, STORE, LOAD64, STORE64, LOAD8, STORE8, LOAD16, STORE16 ->
                require(
                        regions.contains(instruction.region())
                                && !instruction.region().isAddressable(),
                        instruction,
                        "only a `region` or a `state` is indexed; an object is reached by `peek` and `poke`");
            case CALL -> {
                Function callee = instruction.callee();
                require(
                        functions.contains(callee) && callee != module.entry(),
                        instruction,
                        "@" + callee.name() + " cannot be called");
                require(
                        operands == callee.parameters().size(),
                        instruction,
                        wrongCount("@" + callee.name(), callee.parameters().size(), operands));
            }
            case FLOAT, FLAGS -> {
                Intrinsic intrinsic = instruction.intrinsic();
                require(
                        operands == intrinsic.operandCount(),
                        instruction,
                        wrongCount("`" + intrinsic.text() + "`", intrinsic.operandCount(), operands)
                                + (intrinsic.operation().rounds() ? "; the last is the rounding mode" : ""));
            }
            case RET ->
                require(
                        operands == (function.returnsValue() ? 1 : 0),
                        instruction,
                        function.returnsValue()
                                ? "this function returns one value"
                                : "this function is not declared with `returns`");
            case EXIT ->
                require(
                        function == module.entry() && instruction.reason() != Reason.HALT,
                        instruction,
                        "only the first function may `exit`, and for another reason than `halt`");
            case SWITCH ->
                require(
                        IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i - 1) < numbers.get(i)),
                        instruction,
                        "the cases must rise");
            case STEP, CHECK_STEP_BUDGET ->
                require(
                        module.countsSteps() && numbers.stream().allMatch(n -> n >= 0 && n <= MOST_STEPS),
                        instruction,
                        "a count is 0.." + MOST_STEPS + ", in a module that has a `limit` line");
            case PUTSTEPS ->
                require(module.countsSteps(), instruction, "only a module that has a `limit` line counts steps");
            case GET, SET -> require(false, instruction, "the builder has not finished");
            case ADD,
                    SUB,
                    MUL,
                    DIV,
                    MOD,
                    UDIV,
                    UMOD,
                    MULH,
                    UMULH,
                    AND,
                    OR,
                    XOR,
                    SHL,
                    SHR,
                    SAR,
                    CMP,
                    SEXT,
                    ZEXT,
                    TRUNC -> {}
            case PEEK, POKE, GETC, PUTC, PUTI, PUTS, MARK, ROUND, JUMP, BR, STOP -> {}
        }
    }

    private static String wrongCount(String taker, int parameters, int values) {
        return taker + " takes " + parameters + (parameters == 1 ? " value" : " values") + ", but gets " + values;
    }

    private void require(boolean holds, Instruction instruction, String message) {
        if (!holds) {
            problems.add(new Problem(instruction, Problem.WHOLE, message, ""));
        }
    }
}
