package workbench.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The languages, the assemblers, the reference interpreters and the debugging core need nothing that a browser lacks. */
class PortableCoreTest {
    /** What the debugger takes from the root of {@code tools}. */
    private static final DescribedPredicate<JavaClass> DEBUGGERS_TOOLS =
            named("workbench.tools.Place", "workbench.tools.Places", "workbench.tools.CommandException");

    /** The classes among the core's packages whose job is a file, a thread or a jar. */
    private static final DescribedPredicate<JavaClass> HOSTS_PART = resideInAnyPackage("workbench.frontend.files")
            .or(named(
                    "workbench.isa.PackedDescriptions",
                    "workbench.runtime.DeepStack",
                    "workbench.runtime.Interruption",
                    "workbench.runtime.OutputFailureReport",
                    "workbench.runtime.compiled.Bundle",
                    "workbench.runtime.compiled.Calls",
                    "workbench.runtime.compiled.JarMain",
                    "workbench.runtime.compiled.JarServer",
                    "workbench.runtime.compiled.Linker"));

    private static final DescribedPredicate<JavaClass> CORE = resideInAnyPackage(
                    "workbench.grammars..",
                    "workbench.runtime..",
                    "workbench.ir..",
                    "workbench.translate..",
                    "workbench.frontend..",
                    "workbench.isa..",
                    "workbench.tools.cause",
                    "workbench.ide.debug")
            .or(DEBUGGERS_TOOLS)
            .and(not(HOSTS_PART))
            .as("the portable core");

    /** These classes, and those nested in them. */
    private static DescribedPredicate<JavaClass> named(String... names) {
        return describe(
                String.join(", ", names),
                type -> List.of(names)
                        .contains(type.getBaseComponentType().getName().split("\\$", -1)[0]));
    }

    @Test
    void itUsesNothingElseOfOurs() {
        noClasses()
                .that(CORE)
                .should()
                .dependOnClassesThat(resideInAnyPackage("workbench..").and(not(CORE)))
                .check(ArchitectureTest.CLASSES);
    }

    @Test
    void itUsesNoFilesProcessesOrClassLoaders() {
        noClasses()
                .that(CORE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.file\\.|nio\\.channels\\.|net\\.|io\\.(RandomAccess)?File|lang\\.(Process|ClassLoader)).*")
                .check(ArchitectureTest.CLASSES);
    }

    /** A run asks whether its own thread is interrupted, and a registry may be shared. Neither needs a second thread. */
    @Test
    void itStartsAndAwaitsNoThread() {
        Set<String> harmless = Set.of("currentThread", "isInterrupted");
        noClasses()
                .that(CORE)
                .should()
                .callCodeUnitWhere(describe(
                        "a thread is controlled",
                        call -> call.getTargetOwner().isAssignableTo(Thread.class)
                                && !harmless.contains(call.getName())))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.concurrent\\.(?!atomic\\.|CopyOnWriteArrayList|ConcurrentHashMap).*")
                .check(ArchitectureTest.CLASSES);
    }
}
