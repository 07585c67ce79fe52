package workbench.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> MODULES =
            List.of("grammars", "runtime", "ir", "frontend", "backend", "jit", "tools", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("workbench");

    @ParameterizedTest
    @CsvSource({
        "grammars, ''",
        "runtime, ''",
        "ir, runtime",
        "frontend, grammars runtime ir",
        "backend, runtime ir",
        "jit, grammars runtime ir frontend backend",
        "tools, grammars runtime ir frontend backend jit"
    })
    void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
        String[] forbidden = MODULES.stream()
                .filter(other -> !other.equals(module)
                        && !List.of(allowed.split(" ", -1)).contains(other))
                .map(other -> "workbench." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("workbench." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(CLASSES);
    }

    @Test
    void noBackendKnowsASourceLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage("workbench.backend..", "workbench.ir..", "workbench.jit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..lisp..", "..toy..", "..hw1..", "..sm275..")
                .check(CLASSES);
    }

    @Test
    void noMachineKnowsAnother() {
        slices().matching("workbench.*.(acc|lc3101|toy|hw1|sm275|lisp)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void aReferenceInterpreterSharesNothingWithCompiledCode() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Machine")
                .or()
                .haveSimpleName("LispEvaluator")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("workbench.runtime.compiled..")
                .check(CLASSES);
    }

    @Test
    void thereIsNoStaticMutableState() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("workbench.grammars..")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void onlyAMainClassPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("workbench.cli..")
                .and()
                .doNotHaveSimpleName("JarMain")
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void namesSayWhatAClassIs() {
        noClasses().should().haveNameMatching(".*(Utils?|Manager|Impl)").check(CLASSES);
    }
}
