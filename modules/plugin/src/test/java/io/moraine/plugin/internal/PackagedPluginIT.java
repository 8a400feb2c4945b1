package io.moraine.plugin.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedPluginIT {
    private static final Path JAR = Fixtures.ROOT.resolve(
            "modules/plugin/target/moraine-geoserver-" + System.getProperty("moraine.version") + ".jar");

    @Test
    void theJarHoldsOnlyItsOwnPackagesAndItsDescriptors() throws Exception {
        try (var jar = new ZipFile(JAR.toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .contains(
                            "applicationContext.xml",
                            "META-INF/services/org.geotools.process.ProcessFactory",
                            "io/moraine/plugin/styles/lisa.sld");
            for (String name : List.of("META-INF/MANIFEST.MF", "applicationContext.xml")) {
                assertThat(new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8))
                        .containsIgnoringCase("version")
                        .contains(System.getProperty("moraine.version"));
            }
            assertThat(names.stream().filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("io/moraine/"));
        }
    }

    @Test
    void everyProcessGivesTheLibrarysNumbersBesideOnlyTheHostsLibraries(@TempDir Path directory) throws Exception {
        List<String> classPath = new ArrayList<>(List.of(
                JAR.toString(),
                Fixtures.ROOT.resolve("modules/plugin/target/test-classes").toString()));
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        entry -> Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches(
                                        "(geotools-wrapper|jts-core|commons-(pool|lang3|text|io)|GeographicLib|jackson-core)-.*"))
                .forEach(classPath::add);
        Path output = directory.resolve("output.txt");
        Path errors = directory.resolve("errors.txt");
        int exit = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        HostProbe.class.getName())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assertThat(exit).as(Files.readString(errors)).isZero();
        SimpleFeatureCollection grid = HostProbe.grid();
        Options options = Options.defaults();
        double moran = Moraine.moran(grid, "A1").summary().moranI();
        double cross = Moraine.cross(grid, "A1", "B1", options).summary().sci();
        assertThat(Files.readAllLines(output))
                .containsExactlyInAnyOrder(
                        "LocalMoran=" + moran,
                        "GlobalMoran=" + moran,
                        "Classify=5",
                        "PanelPower=108",
                        "CompareWeights="
                                + Moraine.compare(grid, "A1", List.of("queen", "rook"), options)
                                        .summary()
                                        .best(),
                        "LocalLee="
                                + Moraine.lee(grid, "A1", "B1", options)
                                        .summary()
                                        .leeL(),
                        "Lee="
                                + Moraine.lee(grid, "A1", "B1", options)
                                        .summary()
                                        .leeL(),
                        "LOSH=" + Moraine.losh(grid, "A1", options).summary().meanSquaredResidual(),
                        "LocalJoinCounts="
                                + Moraine.joins(grid, "K", options).summary().joins(),
                        "JoinCounts="
                                + Moraine.joins(grid, "K", options.set("class", "0"))
                                        .summary()
                                        .joins(),
                        "LocalCrossCorrelation=" + cross,
                        "CrossCorrelation=" + cross,
                        "Geary=" + Moraine.geary(grid, "A1", options).summary().gearyC(),
                        "GetisOrd="
                                + Moraine.getis(grid, "A1", options).summary().getisG(),
                        "Correlogram="
                                + Moraine.correlogram(grid, "A1", options)
                                        .summary()
                                        .scaling()
                                        .dimension(),
                        "ResidualTest="
                                + Moraine.residuals(grid, "B1", List.of("A1"), options)
                                        .summary()
                                        .coefficients()
                                        .get(0),
                        "PanelCrossCorrelation="
                                + Moraine.panel(grid, "A", "B", options)
                                        .summary()
                                        .sci(),
                        "Transitions="
                                + Moraine.transitions(grid, "A", options)
                                        .summary()
                                        .cohesion(),
                        "EmergingHotSpots="
                                + Moraine.emerging(grid, "A", options).summary().hot(),
                        "Weights=" + 220.0 / 36);
    }
}
