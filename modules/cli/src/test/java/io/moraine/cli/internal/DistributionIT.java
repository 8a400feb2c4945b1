package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command line, in processes of its own. */
@org.junit.jupiter.api.condition.DisabledOnOs(OS.WINDOWS)
class DistributionIT extends CommandTest {
    private static final String VERSION = System.getProperty("moraine.version");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            ROOT.resolve("modules/cli/target/moraine.jar").toString();

    private static final List<String> OVERWRITE = List.of(
            JAVA, "-jar", JAR, "moran", "in.csv", "--field", "v", "--weights", "knn:4", "-o", "old.shp", "--force");

    private void largeInputAndEarlierOutput() throws IOException {
        write(
                "in.csv",
                "x,y,v\n"
                        + IntStream.range(0, 150_000)
                                .mapToObj(i -> i % 400 + "," + i / 400 + "," + i * 7919L % 501)
                                .collect(Collectors.joining("\n")));
        copyProvinces("old");
    }

    private void assertEarlierOutputIsWhole() {
        for (String part : List.of("shp", "shx", "dbf", "prj", "cpg")) {
            assertThat(file("old." + part)).hasSameBinaryContentAs(ROOT.resolve("test-data/china/provinces." + part));
        }
    }

    @Test
    void theUnpackedArchiveRunsTheMainJob() throws Exception {
        try (var zip = new ZipFile(ROOT.resolve("modules/cli/target/moraine-" + VERSION + ".zip")
                        .toFile());
                var jar = new ZipFile(JAR)) {
            for (ZipEntry entry : zip.stream().filter(e -> !e.isDirectory()).toList()) {
                Files.createDirectories(file(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), file(entry.getName()));
            }
            assertThat(jar.stream().map(ZipEntry::getName)).noneMatch(name -> name.startsWith("shapefiles/"));
        }
        String home = "moraine-" + VERSION;
        Run run = external(
                "env",
                "LC_ALL=C",
                "XDG_CACHE_HOME=" + file("cache"),
                "sh",
                "-c",
                "sh " + home + "/bin/moraine moran " + home
                        + "/test-data/china/provinces.shp --field GRP_PC --where 'URBAN > 0' -o \"$(printf '\\345\\214\\227').gpkg\" --map lisa.png && rm *.gpkg");

        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("0.2823", "北.gpkg");
        assertThat(file(home + "/bin/moraine.bat")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWriteThatIsKilledLeavesTheEarlierOutputWhole(boolean forcibly) throws Exception {
        largeInputAndEarlierOutput();
        List<Path> before = files();
        Process process =
                new ProcessBuilder(OVERWRITE).directory(directory.toFile()).start();
        while (process.isAlive()
                && Arrays.stream(directory.toFile().listFiles())
                        .noneMatch(file -> file.getName().endsWith(".tmp") && file.length() > 0)) {
            Thread.sleep(1);
        }
        if (forcibly) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        assertThat(process.waitFor()).isGreaterThan(128);
        assertEarlierOutputIsWhole();
        if (!forcibly) {
            assertThat(files()).isEqualTo(before);
        }
    }

    /** A limit on file size fails a write midway just as a full disk does, and needs no privileges. */
    @Test
    void aWriteThatRunsOutOfSpaceLeavesTheEarlierOutputWhole() throws Exception {
        largeInputAndEarlierOutput();
        List<Path> before = files();
        Run run =
                external(Stream.concat(Stream.of("sh", "-c", "ulimit -f 12000; exec \"$@\"", "sh"), OVERWRITE.stream())
                        .toArray(String[]::new));
        assertThat(run.err()).startsWith("Error: Cannot write").hasLineCount(1);
        assertThat(run.exit()).isEqualTo(1);
        assertEarlierOutputIsWhole();
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void runningOutOfMemorySaysHowToRaiseTheHeap() throws Exception {
        largeInputAndEarlierOutput();
        assertThat(external(JAVA, "-Xmx16m", "-jar", JAR, "moran", "in.csv", "--field", "v")
                        .err())
                .contains("JAVA_OPTS=-Xmx")
                .hasLineCount(1);
    }

    @Tag("peers")
    @Test
    void aMachineWithoutFontsDrawsTheSamePicture() throws Exception {
        write("fonts.conf", "<fontconfig></fontconfig>");
        String map = " -Duser.home=" + directory + " -jar " + JAR + " moran" + PROVINCES
                + "--field URBAN --label NAME --language zh --quiet --map ";
        peer("env FONTCONFIG_FILE=@fonts.conf " + JAVA + map + "bare.png");
        peer("env FONTCONFIG_FILE=@fonts.conf " + JAVA + map + "bare.pdf");
        peer(JAVA + map + "usual.png");
        peer(JAVA + map + "usual.pdf");
        assertThat(bytes("bare.png")).isEqualTo(bytes("usual.png"));
        assertThat(bytes("bare.pdf")).isEqualTo(bytes("usual.pdf"));
    }

    /** Builds a project of its own on the installed library, and returns what its example prints. */
    private String newProject(String dependency, String example) throws Exception {
        Files.createDirectories(file("src/main/java"));
        write("src/main/java/Example.java", example);
        write(
                "pom.xml",
                "<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>example</artifactId><version>1</version>"
                        + "<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>"
                        + "<dependencies>"
                        + dependency + "</dependencies></project>");
        peer(
                "mvn -B -q compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=classpath");
        return peer(JAVA, "-cp", "target/classes" + File.pathSeparator + read("classpath"), "Example");
    }

    @Tag("peers")
    @Test
    void formatsAloneRunTheReadmeExample() throws Exception {
        assertThat(newProject(
                        DocsTest.blocks(ROOT.resolve("README.md"), "xml").get(0), DocsTest.example("README.md", 0)))
                .startsWith("0.4266571764");
        assertThat(file("out/library.geojson")).content().contains("\"CLUSTER\"");
    }

    @Tag("peers")
    @Test
    void statisticsAloneBringNoGeoTools() throws Exception {
        String dependency =
                DocsTest.blocks(ROOT.resolve("README.md"), "xml").get(0).replace("formats", "statistics");
        assertThat(newProject(dependency, DocsTest.example("docs/library.md", 0)))
                .contains("local p = 0.");
        assertThat(read("classpath")).contains("jts-core").doesNotContain("geotools", "moraine-layer");
    }
}
