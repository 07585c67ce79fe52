import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

public class Polyglot {
    public static void main(String[] arguments) throws IOException {
        Source source = Source.newBuilder("workbench", new File("examples/euler2.lisp")).build();
        try (Context context = Context.newBuilder("workbench").option("engine.WarnInterpreterOnly", "false").build()) {
            System.out.println(context.eval(source).asString());
        }
    }
}
