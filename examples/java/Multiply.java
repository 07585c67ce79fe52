import java.nio.file.Path;
import workbench.tools.api.LoadedProgram;
import workbench.tools.api.RunOptions;
import workbench.tools.api.RunResult;
import workbench.tools.api.Workbench;
import workbench.tools.api.WorkbenchException;

public class Multiply {
    public static void main(String[] arguments) throws WorkbenchException {
        LoadedProgram program = Workbench.load(Path.of("examples/lc3101/mult.as"));
        RunResult result = program.run(
                RunOptions.DEFAULT.withSetting("mcand", 6).withSetting("mplier", 7).withMaxSteps(1000));
        System.out.println(result.stop() + ": " + result.value("reg1").orElseThrow());
    }
}
