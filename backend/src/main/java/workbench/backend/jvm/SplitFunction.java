package workbench.backend.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.Variables;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Type;

/**
 * Writes a function that is too large for one method. Its variables live in an array, and a driver calls one part after
 * another. A part works on copies in its locals, and returns a door: which part comes next, and at which block.
 */
final class SplitFunction {
    private static final String PART = "([II)I";
    private static final int FRAME = 0;
    private static final int DOOR = 1;
    private static final int RETURNED = -1;

    /** A door is a part's number, shifted by this, plus the number of one of its entrances. */
    private static final int PART_SHIFT = 12;

    /** One method chooses among this many others. */
    private static final int CHOICE_BITS = 8;

    private final Function function;
    private final Variables variables;
    private final List<List<Block>> parts;
    private final ClassFiles files;

    /** Where each variable is in the array. The result comes after them. */
    private final Locals frameLayout;

    private final int[] partOf;
    private final List<List<Block>> entrances = new ArrayList<>();
    private final Map<Block, Integer> doors = new HashMap<>();

    SplitFunction(Function function, Variables variables, List<List<Block>> parts, ClassFiles files) {
        this.function = function;
        this.variables = variables;
        this.parts = parts;
        this.files = files;
        frameLayout = Locals.ofAll(variables);
        partOf = new int[function.blocks().size()];
        for (List<Block> part : parts) {
            part.forEach(block -> partOf[block.id()] = entrances.size());
            entrances.add(new ArrayList<>());
        }
        addDoor(function.entry());
        for (Block block : function.blocks()) {
            for (Edge edge : block.edges()) {
                if (partOf[edge.target().id()] != partOf[block.id()]) {
                    addDoor(edge.target());
                }
            }
        }
    }

    private void addDoor(Block block) {
        List<Block> into = entrances.get(partOf[block.id()]);
        if (doors.putIfAbsent(block, (partOf[block.id()] << PART_SHIFT) + into.size()) == null) {
            into.add(block);
        }
    }

    void write() {
        List<Member> methods = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            methods.add(files.addMethod(function.name() + "$" + part, PART, Partition.MOST_BYTES));
            writePart(methods.get(part), part);
        }
        for (int shift = PART_SHIFT; methods.size() > 1; shift += CHOICE_BITS) {
            List<Member> choosers = new ArrayList<>();
            for (int from = 0; from < methods.size(); from += 1 << CHOICE_BITS) {
                choosers.add(writeChooser(
                        methods.subList(from, Math.min(from + (1 << CHOICE_BITS), methods.size())), from, shift));
            }
            methods = choosers;
        }
        writeDriver(methods.get(0));
    }

    private void writeDriver(Member step) {
        MethodVisitor code = files.method(function).define();
        Type result = files.resultType(function);
        int frame = Type.wordsOf(function.parameters());
        int door = frame + 1;
        ClassFile.push(frameLayout.firstFree() + (result == null ? 1 : result.words()), code);
        code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
        code.visitVarInsn(Opcodes.ASTORE, frame);
        for (int parameter = 0; parameter < function.parameters().size(); parameter++) {
            store(frame, parameter, frameLayout, code);
        }
        ClassFile.push(requireNonNull(doors.get(function.entry())), code);
        code.visitVarInsn(Opcodes.ISTORE, door);
        Label again = new Label();
        code.visitLabel(again);
        code.visitVarInsn(Opcodes.ALOAD, frame);
        code.visitVarInsn(Opcodes.ILOAD, door);
        step.call(code);
        code.visitInsn(Opcodes.DUP);
        code.visitVarInsn(Opcodes.ISTORE, door);
        code.visitJumpInsn(Opcodes.IFGE, again);
        if (result == null) {
            code.visitInsn(Opcodes.RETURN);
        } else {
            element(frame, frameLayout.firstFree(), code);
            Bytecode.loadElement(result, code);
            code.visitInsn(Bytecode.opcode(Opcodes.IRETURN, result));
        }
        ClassFile.end(code);
    }

    private Member writeChooser(List<Member> choices, int first, int shift) {
        Member chooser = files.addMethod(function.name() + "$choose", PART, Partition.MOST_BYTES);
        MethodVisitor code = chooser.define();
        Label[] labels = choices.stream().map(choice -> new Label()).toArray(Label[]::new);
        code.visitVarInsn(Opcodes.ILOAD, DOOR);
        ClassFile.push(shift, code);
        code.visitInsn(Opcodes.ISHR);
        code.visitTableSwitchInsn(first, first + labels.length - 1, labels[0], labels);
        for (int i = 0; i < labels.length; i++) {
            code.visitLabel(labels[i]);
            code.visitVarInsn(Opcodes.ALOAD, FRAME);
            code.visitVarInsn(Opcodes.ILOAD, DOOR);
            choices.get(i).call(code);
            code.visitInsn(Opcodes.IRETURN);
        }
        ClassFile.end(code);
        return chooser;
    }

    private void writePart(Member method, int part) {
        List<Block> blocks = parts.get(part);
        Locals locals = new Locals(variables, DOOR + 1);
        Set<Integer> used = Partition.variablesOf(blocks, variables);
        used.forEach(locals::add);
        MethodVisitor code = method.define();
        Label leaving = new Label();

        MethodBody body = new MethodBody(code, method.owner(), blocks, function, variables, locals, files) {
            @Override
            void leave(@Nullable Type result) {
                if (result != null) {
                    // The result must come after the array and the index, so it waits in a local. The door's is free,
                    // but holds only an int.
                    int spare = result == Type.I32 ? DOOR : counting.firstFree();
                    code.visitVarInsn(Bytecode.opcode(Opcodes.ISTORE, result), spare);
                    element(FRAME, frameLayout.firstFree(), code);
                    code.visitVarInsn(Bytecode.opcode(Opcodes.ILOAD, result), spare);
                    Bytecode.storeElement(result, code);
                }
                ClassFile.push(RETURNED, code);
                code.visitJumpInsn(Opcodes.GOTO, leaving);
            }
        };

        for (int variable : used) {
            element(FRAME, frameLayout.slotOf(variable), code);
            Bytecode.loadElement(variables.type(variable), code);
            locals.store(variable, code);
        }
        body.counting.load();
        Label[] starts = entrances.get(part).stream().map(body::label).toArray(Label[]::new);
        code.visitVarInsn(Opcodes.ILOAD, DOOR);
        code.visitTableSwitchInsn(part << PART_SHIFT, (part << PART_SHIFT) + starts.length - 1, starts[0], starts);
        body.write(blocks);

        blocks.stream()
                .flatMap(block -> block.edges().stream())
                .map(Edge::target)
                .filter(target -> partOf[target.id()] != part)
                .distinct()
                .forEach(target -> {
                    code.visitLabel(body.label(target));
                    ClassFile.push(requireNonNull(doors.get(target)), code);
                    code.visitJumpInsn(Opcodes.GOTO, leaving);
                });
        code.visitLabel(leaving);
        used.forEach(variable -> store(FRAME, variable, locals, code));
        body.counting.store();
        code.visitInsn(Opcodes.IRETURN);
        ClassFile.end(code);
    }

    private void store(int frame, int variable, Locals locals, MethodVisitor code) {
        element(frame, frameLayout.slotOf(variable), code);
        locals.load(variable, code);
        Bytecode.storeElement(variables.type(variable), code);
    }

    private static void element(int frame, int index, MethodVisitor code) {
        code.visitVarInsn(Opcodes.ALOAD, frame);
        ClassFile.push(index, code);
    }
}
