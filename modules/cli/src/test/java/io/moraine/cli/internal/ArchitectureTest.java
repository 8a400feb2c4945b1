package io.moraine.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.moraine");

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
        var layers = Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("weights", "statistics", "analysis", "formats", "cartography", "plugin", "cli")) {
            layers = layers.layer(module).definedBy("io.moraine." + module + "..");
        }
        layers.whereLayer("weights")
                .mayNotAccessAnyLayer()
                .whereLayer("statistics")
                .mayOnlyAccessLayers("weights")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("weights", "statistics")
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cartography")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("plugin")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void statisticsKnowNoGeometryFeatureOrFile() {
        forbid(
                "statistics",
                "org.locationtech..",
                "org.geotools..",
                "io.moraine.weights.internal.geometry..",
                "java.io..",
                "java.nio.file..");
    }

    @Test
    void nothingThatAServerRunsOpensAFileOrUsesJackson() {
        for (String module : List.of("weights", "statistics", "analysis", "plugin")) {
            forbid(module, "java.nio.file..", "java.net..", "com.fasterxml..", "javax.media..");
        }
    }

    @Test
    void theDoorsAreThin() {
        for (String module : List.of("plugin", "cli")) {
            forbid(module, "io.moraine.statistics.internal..");
        }
    }

    @Test
    void publicSignaturesNameNoInternalType() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains("internal"))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(type -> type.getName()))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal."));
    }
}
