package workbench.backend.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import workbench.backend.code.Variables;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Function;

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
    private final int[] partOf;
    private final List<List<Block>> entrances = new ArrayList<>();
    private final Map<Block, Integer> doors = new HashMap<>();

    SplitFunction(Function function, Variables variables, List<List<Block>> parts, ClassFiles files) {
        this.function = function;
        this.variables = variables;
        this.parts = parts;
        this.files = files;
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
        int frame = function.parameters().size();
        int door = frame + 1;
        ClassFile.push(variables.count() + 1, code);
        code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
        code.visitVarInsn(Opcodes.ASTORE, frame);
        for (int parameter = 0; parameter < frame; parameter++) {
            store(frame, parameter, parameter, code);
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
        if (files.returnsInt(function)) {
            element(frame, variables.count(), code);
            code.visitInsn(Opcodes.IALOAD);
        }
        code.visitInsn(files.returnsInt(function) ? Opcodes.IRETURN : Opcodes.RETURN);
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
        Map<Integer, Integer> locals = new LinkedHashMap<>();
        Partition.variablesOf(blocks, variables).forEach(variable -> locals.put(variable, DOOR + 1 + locals.size()));
        MethodVisitor code = method.define();
        Label leaving = new Label();
        MethodBody.Locals places =
                new MethodBody.Locals(variable -> requireNonNull(locals.get(variable)), DOOR + 1 + locals.size());
        MethodBody body = new MethodBody(code, method.owner(), blocks, function, variables, places, files) {
            @Override
            void leave(boolean hasResult) {
                if (hasResult) {
                    code.visitVarInsn(Opcodes.ISTORE, DOOR);
                    store(FRAME, variables.count(), DOOR, code);
                }
                ClassFile.push(RETURNED, code);
                code.visitJumpInsn(Opcodes.GOTO, leaving);
            }
        };

        locals.forEach((variable, local) -> {
            element(FRAME, variable, code);
            code.visitInsn(Opcodes.IALOAD);
            code.visitVarInsn(Opcodes.ISTORE, local);
        });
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
        locals.forEach((variable, local) -> store(FRAME, variable, local, code));
        body.counting.store();
        code.visitInsn(Opcodes.IRETURN);
        ClassFile.end(code);
    }

    private static void store(int frame, int index, int local, MethodVisitor code) {
        element(frame, index, code);
        code.visitVarInsn(Opcodes.ILOAD, local);
        code.visitInsn(Opcodes.IASTORE);
    }

    private static void element(int frame, int index, MethodVisitor code) {
        code.visitVarInsn(Opcodes.ALOAD, frame);
        ClassFile.push(index, code);
    }
}
