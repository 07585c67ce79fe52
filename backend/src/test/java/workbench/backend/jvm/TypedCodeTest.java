package workbench.backend.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Heap;
import workbench.ir.Intrinsic;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.ir.pass.Pipeline;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Classes;
import workbench.runtime.compiled.Environment;
import workbench.runtime.ieee754.FloatFormat;
import workbench.runtime.ieee754.FloatOperation;

/** What IR text cannot reach: a fragment's variables, the state after a fault, and the classes in a jar. */
class TypedCodeTest {
    private final IrModule module = new IrModule("test");
    private final Region state = module.addRegion("state", Region.Kind.STATE, 3, 5, 0, 0);
    private final int[] words = {5, 0, 0};
    private final Builder ir = new Builder(module.addFunction("main", 0, false));

    private void runAsFragment() {
        ir.ret();
        ir.finishWithVariables();
        Classes classes = JvmCompiler.compileFragment(module);
        Environment environment = new Environment(
                new Heap(module).allocate(Map.of("state", words)),
                Console.unseen(""),
                new StepCounter(StepCounter.NO_LIMIT));
        JvmCompiler.load(classes, environment).run();
    }

    /** With many additions, the function is too large for its variables to stay as they are. */
    @ParameterizedTest
    @CsvSource({"1", "2000"})
    void aFragmentKeepsVariablesOfBothTypes(int additions) {
        Builder.Variable sum = ir.variable(Type.I64);
        Builder.Variable left = ir.variable(ir.load(state, Constant.ZERO));
        Block loop = ir.enter(new Block());
        Value wide = ir.apply(Op.SHL, ir.convert(ir.get(left), Type.I64, true), 31);
        Value fewer = ir.add(ir.get(left), -1);
        for (int i = 0; i < additions; i++) {
            ir.set(sum, ir.add(ir.add(ir.get(sum), wide), wide));
        }
        ir.set(left, fewer);
        ir.jumpIf(Condition.GT, fewer, Constant.ZERO, loop);
        ir.store(state, Constant.ONE, ir.add(ir.get(sum), 7));
        runAsFragment();

        assertThat(words).containsExactly(5, 7, (5 + 4 + 3 + 2 + 1) * additions);
    }

    @ParameterizedTest
    @CsvSource({"-1", "2", "2147483647"})
    void aStoreThatIsHalfOutOfBoundsWritesNothing(int index) {
        ir.store(state, Constant.of(index), Constant.of(Type.I64, -1));

        assertThatThrownBy(this::runAsFragment)
                .isInstanceOfSatisfying(
                        Stop.class, stop -> assertThat(stop.reason()).isEqualTo(Reason.BAD_ADDRESS));
        assertThat(words).containsExactly(5, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aJarCarriesWhatLongsAndFloatsNeedOnlyIfItUsesThem(boolean usesThem, @TempDir Path folder) throws IOException {
        if (usesThem) {
            Intrinsic root = new Intrinsic(FloatFormat.DOUBLE, FloatOperation.SQRT);
            ir.store(state, Constant.ZERO, ir.floatResult(root, ir.load(state, Type.I64, Constant.ZERO), Constant.ONE));
        }
        ir.ret();
        ir.finish();
        Path jar = Files.write(
                folder.resolve("test.jar"),
                new JvmTarget().compile(() -> module, Pipeline.optimising()).bytes());

        try (ZipFile entries = new ZipFile(jar.toFile())) {
            for (String name : List.of("compiled/Longs", "ieee754/FloatOperation", "ieee754/Unsigned128")) {
                assertThat(entries.getEntry("workbench/runtime/" + name + ".class") != null)
                        .as(name)
                        .isEqualTo(usesThem);
            }
        }
    }
}
