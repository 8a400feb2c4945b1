package io.moraine.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.moraine");

    /** What each module may use besides core. */
    private static final Map<String, Set<String>> USES = Map.of(
            "core", Set.of(),
            "weights", Set.of(),
            "statistics", Set.of("weights"),
            "layer", Set.of("weights"),
            "analysis", Set.of("weights", "statistics", "layer"),
            "formats", Set.of("weights", "layer"),
            "cartography", Set.of("weights", "layer", "analysis"),
            "plugin", Set.of("weights", "layer", "analysis"),
            "cli", Set.of("weights", "layer", "analysis", "formats", "cartography"),
            "testing", Set.of());

    private static String module(JavaClass type) {
        String first = (type.getPackageName() + ".core").split("\\.")[2];
        return first.equals("support") ? "core" : first;
    }

    private static Stream<Dependency> betweenModules() {
        return CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("io.moraine"))
                .filter(use -> !module(use.getOriginClass()).equals(module(use.getTargetClass())));
    }

    private static void forbid(String module, String... packages) {
        noClasses()
                .that()
                .resideInAPackage("io.moraine." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    @Test
    void dataGoesOneWay() {
        // The exception is a released method, which takes a Result.
        assertThat(betweenModules()
                        .filter(use -> !module(use.getTargetClass()).equals("core"))
                        .filter(use -> !USES.get(module(use.getOriginClass())).contains(module(use.getTargetClass())))
                        .map(use -> use.getOriginClass().getSimpleName() + " uses " + module(use.getTargetClass())))
                .containsOnly("WeightsFiles uses analysis");
    }

    @Test
    void noModuleUsesAnothersInternals() {
        assertThat(betweenModules())
                .isNotEmpty()
                .noneMatch(use -> use.getTargetClass().getName().contains(".internal."));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void statisticsKnowNoGeometryFeatureOrFile() {
        forbid("statistics", "org.locationtech..", "org.geotools..", "java.io..", "java.nio.file..");
    }

    @Test
    void nothingThatAServerRunsOpensAFileOrUsesJackson() {
        for (String module : List.of("support", "weights", "statistics", "layer", "analysis", "plugin")) {
            forbid(module, "java.nio.file..", "java.net..", "com.fasterxml..", "javax.media..");
        }
    }

    @Test
    void onlyTheCommandLineAddsAShutdownHook() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.moraine.cli..")
                .should()
                .callMethod(Runtime.class, "addShutdownHook", Thread.class)
                .check(CLASSES);
    }

    @Test
    void publicSignaturesNameOnlyPromisedTypes() {
        String unpromised = "io\\.moraine.*\\.(internal|support)\\..*";
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getName().matches(unpromised)
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.matches(unpromised));
    }
}
