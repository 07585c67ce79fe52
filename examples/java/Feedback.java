import java.nio.file.Path;
import workbench.tools.api.Problem;
import workbench.tools.api.RunOptions;
import workbench.tools.api.RunResult;
import workbench.tools.api.Workbench;
import workbench.tools.api.WorkbenchException;

public class Feedback {
    public static void main(String[] files) {
        for (String file : files) {
            try {
                RunResult result = Workbench.load(Path.of(file)).run(RunOptions.DEFAULT.withMaxSteps(100_000));
                System.out.println(file + ": " + result.stop() + " after " + result.steps() + " steps");
            } catch (WorkbenchException wrong) {
                System.out.println(file + ": cannot run");
                for (Problem problem : wrong.problems()) {
                    System.out.println("  line " + problem.line() + ": " + problem.message() + "; " + problem.help());
                }
            }
        }
    }
}
