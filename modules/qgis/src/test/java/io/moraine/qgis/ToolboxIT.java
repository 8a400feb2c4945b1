package io.moraine.qgis;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ToolboxIT extends Workspace {
    private static final String VERSION = System.getProperty("moraine.version");
    private static final String ZIP =
            ROOT.resolve("modules/qgis/target/moraine-qgis-" + VERSION + ".zip").toString();

    @Test
    void theZipIsOnePluginWithItsCommandLine() throws IOException {
        try (var zip = new ZipFile(ZIP)) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.startsWith("moraine/"))
                    .contains("moraine/__init__.py", "moraine/bin/moraine", "moraine/lib/moraine.jar");
            assertThat(zip.getInputStream(zip.getEntry("moraine/metadata.txt")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("version=" + VERSION, "hasProcessingProvider=yes");
        }
    }

    @Tag("peers")
    @Test
    void qgisInstallsItAndRunsEveryAlgorithm() throws Exception {
        Run run = external(
                "/usr/bin/python3",
                ROOT.resolve("modules/qgis/src/test/python/desktop.py").toString(),
                ROOT.toString(),
                ZIP,
                directory.toString(),
                "toolbox");
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).containsPattern("Ran [1-9]\\d* tests");
    }
}
