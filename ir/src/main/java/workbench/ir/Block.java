package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instructions that run in order, and a terminator that says where to go next. */
public final class Block {
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Instruction> body = new ArrayList<>();
    private @Nullable Instruction terminator;
    private int id = -1;

    /** Its place in {@link Function#blocks}. */
    public int id() {
        return id;
    }

    void number(int newId) {
        id = newId;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Adds an {@code i32}. */
    public Parameter addParameter() {
        return addParameter(Type.I32);
    }

    public Parameter addParameter(Type type) {
        Parameter parameter = new Parameter(type);
        parameters.add(parameter);
        return parameter;
    }

    /** The instructions before the terminator. */
    public List<Instruction> body() {
        return body;
    }

    /** A new list of the body and the terminator. */
    public List<Instruction> instructions() {
        List<Instruction> all = new ArrayList<>(body.size() + 1);
        all.addAll(body);
        all.add(terminator());
        return all;
    }

    public Instruction terminator() {
        return requireNonNull(terminator, "a block lacks its terminator");
    }

    public void terminate(Instruction instruction) {
        terminator = instruction;
    }

    public List<Edge> edges() {
        return terminator().edges();
    }

    /** Moves all the instructions to a new block, which is returned. The parameters stay. */
    public Block splitOff() {
        Block rest = new Block();
        rest.body.addAll(body);
        rest.terminator = terminator;
        body.clear();
        terminator = null;
        return rest;
    }
}
