package workbench.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.implement;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.backend.Target;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;

class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "grammars",
            "runtime",
            "ir",
            "translate",
            "frontend",
            "isa",
            "generate",
            "backend",
            "jit",
            "tools",
            "ide",
            "cli");
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("workbench");

    /** The packages that the registered languages have, so that a new machine is held to the rules too. */
    private static final List<String> LANGUAGES = Fixtures.languages().stream()
            .filter(language -> !language.equals(Fixtures.language("ir")))
            .map(language -> language.definition()
                    .getClass()
                    .getPackageName()
                    .replace("workbench.frontend.", "")
                    .replace("workbench.isa", "described"))
            .distinct()
            .toList();

    @ParameterizedTest
    @CsvSource({
        "grammars, ''",
        "runtime, ''",
        "ir, runtime",
        "translate, runtime ir",
        "frontend, grammars runtime ir translate",
        "isa, grammars runtime ir translate frontend",
        "generate, runtime ir frontend isa",
        "backend, runtime ir",
        "jit, grammars runtime ir translate frontend isa backend",
        "tools, grammars runtime ir translate frontend isa generate backend jit",
        "ide, grammars runtime ir translate frontend isa backend jit tools"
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
    void noPackagesNeedEachOther() {
        slices().matching("workbench.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheRegistriesKnowWhichLanguagesThereAre() {
        String[] languages = LANGUAGES.stream()
                .flatMap(name -> Stream.of("translate", "frontend", "generate")
                        .map(module -> "workbench." + module + "." + name))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "workbench.frontend.registry", "workbench.generate.registry", "workbench.isa..")
                .and()
                .resideOutsideOfPackages(languages)
                .should()
                .dependOnClassesThat(resideInAnyPackage(languages).and(not(simpleName("LcGenerators"))))
                .check(CLASSES);
    }

    /** The playground shows the optimised IR beside whichever target is chosen. */
    @Test
    void onlyTheRegistryKnowsWhichTargetsThereAre() {
        noClasses()
                .that()
                .resideOutsideOfPackage("workbench.backend..")
                .should()
                .dependOnClassesThat(implement(Target.class).and(not(simpleName("IrTarget"))))
                .check(CLASSES);
    }

    @Test
    void noBackendKnowsASourceLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage("workbench.backend..", "workbench.ir..", "workbench.jit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(LANGUAGES.stream()
                        .filter(name -> !TargetRegistry.BUILT_IN.isMachine(name))
                        .map(name -> ".." + name + "..")
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void onlyTheLcCoursesProjectsKnowLcTypes() {
        noClasses()
                .that()
                .resideInAnyPackage("workbench.tools..", "workbench.ide..", "workbench.cli..")
                .and()
                .resideOutsideOfPackage("..lc..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..lc3101..").or(simpleName("LcProjects")))
                .check(CLASSES);
    }

    @Test
    void noMachineKnowsAnother() {
        slices().matching("workbench.*.(" + String.join("|", LANGUAGES) + ")..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void everyMachineHasTheSameParts() {
        List<String> machines =
                LANGUAGES.stream().filter(name -> !name.equals("lisp")).toList();
        assertThat(machines).contains("toy");
        for (String machine : machines) {
            String prefix = machine.substring(0, 1).toUpperCase(Locale.ROOT) + machine.substring(1);
            List<String> classes = CLASSES.stream()
                    .filter(type -> type.getSimpleName().startsWith(prefix))
                    .map(type -> type.getPackageName().split("\\.", -1)[1].replace("isa", "frontend") + "."
                            + type.getSimpleName())
                    .toList();
            assertThat(Stream.of(
                            "runtime.%sMachine",
                            "runtime.%sTrace", "frontend.%sLanguage", "translate.%sTranslator", "generate.%sGenerator"))
                    .map(part -> part.formatted(prefix))
                    .isSubsetOf(classes);
            assertThat(classes).anyMatch(name -> name.endsWith("." + prefix + "Image"));
        }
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
    void theLoweringOfEffectsDoesNotUseTheirInterpreter() {
        noClasses()
                .that()
                .resideInAPackage("workbench.translate..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("EffectInterpreter")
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
