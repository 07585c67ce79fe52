package workbench.backend.jvm;

import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import workbench.ir.Constant;
import workbench.runtime.compiled.Classes;
import workbench.runtime.compiled.Executable;

/** One class that is being written. */
final class ClassFile {
    static final String ENVIRONMENT = "workbench/runtime/compiled/Environment";
    static final String COUNTER = "workbench/runtime/StepCounter";
    private static final String LINKER = "workbench/runtime/compiled/Linker";
    private static final String OBJECT = "java/lang/Object";

    final String name;
    final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor initialiser;
    private final Map<Integer, Integer> farLines = new LinkedHashMap<>();

    ClassFile(int number) {
        name = Classes.MAIN + (number == 0 ? "" : number + 1);
        String[] interfaces = number == 0 ? new String[] {"workbench/runtime/compiled/Executable"} : null;
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                name,
                null,
                OBJECT,
                interfaces);
        initialiser = new Member(this, "<clinit>", "()V").define();
    }

    Member environmentField() {
        initialiser.visitLdcInsn(Type.getObjectType(name));
        initialiser.visitMethodInsn(
                Opcodes.INVOKESTATIC, LINKER, "environment", "(Ljava/lang/Class;)L" + ENVIRONMENT + ";", false);
        return field(Opcodes.ACC_FINAL, "$environment", "L" + ENVIRONMENT + ";");
    }

    Member counterField(Member environment) {
        environment.access(Opcodes.GETSTATIC, initialiser);
        initialiser.visitMethodInsn(Opcodes.INVOKEVIRTUAL, ENVIRONMENT, "counter", "()L" + COUNTER + ";", false);
        return field(Opcodes.ACC_FINAL, "$counter", "L" + COUNTER + ";");
    }

    Member arrayField(String fieldName, int number) {
        initialiser.visitLdcInsn(Type.getObjectType(name));
        push(number, initialiser);
        initialiser.visitMethodInsn(Opcodes.INVOKESTATIC, LINKER, "region", "(Ljava/lang/Class;I)[I", false);
        return field(Opcodes.ACC_FINAL, fieldName, "[I");
    }

    Member globalField(String fieldName, Constant initial) {
        Bytecode.push(initial.type(), initial.number(), initialiser);
        return field(0, fieldName, Bytecode.descriptor(initial.type()));
    }

    /** Declares a field, and gives it the value that the initialiser has just computed. */
    private Member field(int access, String fieldName, String descriptor) {
        writer.visitField(Opcodes.ACC_STATIC | access, fieldName, descriptor, null, null)
                .visitEnd();
        Member field = new Member(this, fieldName, descriptor);
        field.access(Opcodes.PUTSTATIC, initialiser);
        return field;
    }

    /** Makes this an {@link Executable} that calls a method. */
    void start(Member entry) {
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        end(constructor);
        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "()I", null, null);
        run.visitCode();
        entry.call(run);
        run.visitInsn(Opcodes.IRETURN);
        end(run);
    }

    /** What stands for a source line in this class's line numbers. */
    int lineNumber(int line) {
        if (line < Classes.FIRST_FAR_LINE) {
            return line;
        }
        farLines.putIfAbsent(line, farLines.size());
        return Classes.FIRST_FAR_LINE + farLines.getOrDefault(line, 0);
    }

    int[] farLines() {
        int[] lines = new int[farLines.size()];
        for (Map.Entry<Integer, Integer> line : farLines.entrySet()) {
            lines[line.getValue()] = line.getKey();
        }
        return lines;
    }

    byte[] finish() {
        initialiser.visitInsn(Opcodes.RETURN);
        end(initialiser);
        writer.visitEnd();
        return writer.toByteArray();
    }

    static void end(MethodVisitor code) {
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** Pushes a number with the shortest instruction that can. */
    static void push(int number, MethodVisitor code) {
        if (number >= -1 && number <= 5) {
            code.visitInsn(Opcodes.ICONST_0 + number);
        } else if (number == (short) number) {
            code.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
        } else {
            code.visitLdcInsn(number);
        }
    }
}
