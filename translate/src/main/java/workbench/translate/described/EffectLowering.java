package workbench.translate.described;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Operation;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/**
 * Lowers a specialized effect. Its subclass says what jumps, stores, output and faults become, which is different for
 * an instruction and for the report at the end of a run.
 */
abstract class EffectLowering {
    /**
     * What comes after a part of an effect.
     *
     * @param isLast whether nothing does, so that a jump can be taken at once
     * @param mayLeave whether what does may yet leave the instruction to the interpreter
     */
    record Rest(boolean isLast, boolean mayLeave) {
        static final Rest NONE = new Rest(true, false);

        Rest after(boolean leaves) {
            return new Rest(false, mayLeave || leaves);
        }
    }

    final Translation code;
    final StateFunction state;
    final Builder ir;
    private final Map<Integer, Value> locals = new HashMap<>();
    private final Map<Integer, Builder.Variable> variables = new HashMap<>();

    /** Whether what has been lowered so far, on the way to here, may have done something that cannot be taken back. */
    boolean isCommitted;

    EffectLowering(Translation code) {
        this.code = code;
        this.state = code.state();
        this.ir = state.ir();
    }

    /** Lowers what is not the same for all effects, given the values of its parts. */
    abstract Value act(Effect effect, List<Value> parts, Rest rest);

    /** Comes before an effect's parts. Returns false if it has left the instruction instead. */
    abstract boolean begin(Effect effect, Rest rest);

    /** Writes the way out for a fault. */
    abstract void leave(Reason reason);

    /** Lowers an effect whose value is not needed. */
    final void run(Effect effect, Rest rest) {
        lower(effect, rest, false);
    }

    private Value lower(Effect effect, Rest rest, boolean isNeeded) {
        if (!begin(effect, rest)) {
            return Constant.ZERO;
        }
        return switch (effect.operation()) {
            case IF -> conditional(effect, rest, isNeeded);
            case WHILE -> loop(effect, rest);
            case SEQUENCE, RARELY -> {
                int last = effect.parts().length - 1;
                Rest[] rests = rests(effect, rest);
                for (int i = 0; i < last; i++) {
                    run(effect.part(i), rests[i]);
                }
                yield lower(effect.lastPart(), rest, isNeeded);
            }
            default -> apply(effect, parts(effect, rest), rest);
        };
    }

    private static Rest[] rests(Effect effect, Rest rest) {
        Rest[] rests = new Rest[effect.parts().length];
        Rest following = rest.after(Hazards.mayLeaveItself(effect));
        for (int i = rests.length - 1; i >= 0; i--) {
            rests[i] = following;
            following = following.after(!following.mayLeave && Hazards.mayLeave(effect.part(i)));
        }
        return rests;
    }

    private List<Value> parts(Effect effect, Rest rest) {
        Rest[] rests = rests(effect, rest);
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < rests.length; i++) {
            values.add(lower(effect.part(i), rests[i], true));
        }
        return values;
    }

    private Value apply(Effect effect, List<Value> parts, Rest rest) {
        int number = effect.number();
        return switch (effect.operation()) {
            case CONSTANT, TEXT, STEPS -> Constant.of(number);
            case LET -> {
                locals.put(number, parts.get(0));
                yield Constant.ZERO;
            }
            case LOCAL -> requireNonNull(locals.get(number));
            case SET_VARIABLE -> {
                ir.set(variable(number), parts.get(0));
                yield Constant.ZERO;
            }
            case VARIABLE -> ir.get(variable(number));
            case REGISTER -> state.getIndexed(number, effect.size(), parts.get(0));
            case SIGN_EXTEND -> {
                int spare = Integer.SIZE - effect.size();
                yield ir.apply(Op.SAR, ir.apply(Op.SHL, parts.get(0), spare), spare);
            }
            default ->
                effect.operation().isBinary() ? binary(effect, parts.get(0), parts.get(1)) : act(effect, parts, rest);
        };
    }

    private Builder.Variable variable(int number) {
        return variables.computeIfAbsent(number, unused -> ir.variable());
    }

    private Value binary(Effect effect, Value left, Value right) {
        Operation operation = effect.operation();
        if (left instanceof Constant a && right instanceof Constant b && !(operation.isDivision() && b.value() == 0)) {
            return Constant.of(Arithmetic.fold(operation, a.value(), b.value()));
        }
        if (operation.isDivision()) {
            code.when(Condition.EQ, right, Constant.ZERO, () -> leave(Reason.DIVISION_BY_ZERO));
        }
        return ir.append(Arithmetic.instruction(operation, left, right, ir.line()));
    }

    private void branch(Effect test, Rest rest, Block then, Block otherwise) {
        if (test.operation().isComparison()) {
            List<Value> sides = parts(test, rest);
            ir.branch(Arithmetic.condition(test.operation()), sides.get(0), sides.get(1), then, otherwise);
        } else {
            ir.branch(Condition.NE, lower(test, rest, true), Constant.ZERO, then, otherwise);
        }
    }

    private Value conditional(Effect effect, Rest rest, boolean isNeeded) {
        List<Block> arms = List.of(new Block(), new Block());
        branch(
                effect.part(0),
                rest.after(Hazards.mayLeave(effect.part(1)) || Hazards.mayLeave(effect.part(2))),
                arms.get(0),
                arms.get(1));
        Builder.Variable result = isNeeded ? ir.variable() : null;
        Block done = new Block();
        boolean wasCommitted = isCommitted;
        boolean isEitherCommitted = false;
        for (int i = 0; i < arms.size(); i++) {
            Effect arm = effect.part(1 + i);
            isCommitted = wasCommitted;
            code.aside(arms.get(i), () -> {
                Value value = lower(arm, rest, isNeeded);
                if (result != null) {
                    ir.set(result, value);
                }
                ir.jump(done);
            });
            isEitherCommitted |= isCommitted;
        }
        isCommitted = isEitherCommitted;
        ir.at(done);
        return result == null ? Constant.ZERO : ir.get(result);
    }

    private Value loop(Effect effect, Rest rest) {
        Block test = ir.enter(new Block());
        Block body = new Block();
        Block done = new Block();
        branch(effect.part(0), rest.after(true), body, done);
        code.aside(body, () -> {
            run(effect.part(1), rest.after(true));
            ir.jump(test);
        });
        ir.at(done);
        return Constant.ZERO;
    }

    final void print(Effect message, List<Value> parts) {
        for (int i = 0; i < parts.size(); i++) {
            switch (message.part(i).operation()) {
                case TEXT -> printText(message.part(i).text());
                case STEPS -> ir.emit(Op.PUTSTEPS);
                default -> ir.emit(Op.PUTI, parts.get(i));
            }
        }
    }

    /** A string of the IR ends at its first zero. */
    private void printText(String text) {
        if (text.indexOf(0) >= 0) {
            text.codePoints().forEach(c -> ir.emit(Op.PUTC, Constant.of(c)));
        } else if (!text.isEmpty()) {
            state.print(text);
        }
    }
}
