package workbench.backend.jvm;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.CheckClassAdapter;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;
import workbench.backend.Artifact;
import workbench.runtime.compiled.Classes;

/** Generated classes as ASM prints them. */
final class JvmListing extends Textifier {
    private final IntFunction<String> comments;

    private JvmListing(IntFunction<String> comments) {
        super(Opcodes.ASM9);
        this.comments = comments;
    }

    static String text(Classes classes, IntFunction<String> sourceLine) {
        StringWriter text = new StringWriter();
        classes.files().forEach((name, file) -> {
            JvmListing printer = new JvmListing(number -> sourceLine.apply(
                    classes.lineOf(new StackTraceElement[] {new StackTraceElement(name, "", null, number)})));
            new ClassReader(file)
                    .accept(new TraceClassVisitor(null, printer, new PrintWriter(text)), ClassReader.SKIP_FRAMES);
        });
        return text.toString();
    }

    /** What ASM's verifier finds wrong, with the frames that it has worked out. */
    static String analysis(Classes classes) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        classes.files().values().forEach(file -> CheckClassAdapter.verify(new ClassReader(file), false, writer));
        writer.flush();
        return text.toString();
    }

    @Override
    public void visitLineNumber(int line, Label start) {
        text.add(tab2 + "// " + (line > 0 ? comments.apply(line) : Artifact.NO_SOURCE_LINE) + "\n");
    }

    @Override
    protected Textifier createTextifier() {
        return new JvmListing(comments);
    }
}
