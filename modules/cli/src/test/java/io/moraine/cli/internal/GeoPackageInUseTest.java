package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.formats.Layers;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A GeoPackage is a database that other processes have open. Those here are real ones. */
class GeoPackageInUseTest extends CommandTest {
    private static final String ADD = "map @p.csv --field v -o @project.gpkg --output-layer ";

    /** Another program: it runs each line of its input as SQL and answers it, and dies at "crash". */
    static final class Editor {
        public static void main(String[] args) throws Exception {
            try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + args[0]);
                    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    if (line.equals("crash")) {
                        Runtime.getRuntime().halt(0);
                    }
                    try (Statement statement = connection.createStatement()) {
                        statement.execute(line);
                    }
                    System.out.println("done");
                }
            }
        }
    }

    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void makeProject() throws IOException {
        write("p.csv", "lon,lat,v\n1,1,1\n2,1,2\n3,1,4\n4,1,9\n");
        json(ADD + "project");
        // The triggers of the spatial index call functions that plain SQLite lacks, but not for a change of v alone.
        query("DROP TRIGGER rtree_project_geom_update3");
        query("DROP TRIGGER rtree_project_geom_update4");
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    private Process start(Class<?> main, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(words(arguments)));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        started.add(process);
        return process;
    }

    private static void tell(Process editor, String... lines) throws IOException {
        for (String line : lines) {
            editor.outputWriter().append(line + "\n").flush();
            assertThat(editor.inputReader().readLine()).isEqualTo(line.equals("crash") ? null : "done");
        }
    }

    private static void awaitLine(Process process, String text) {
        assertThat(process.inputReader().lines().anyMatch(line -> line.contains(text)))
                .as(text)
                .isTrue();
    }

    private List<String> query(String sql) {
        return query("project.gpkg", sql);
    }

    private List<String> query(String name, String sql) {
        List<String> values = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file(name));
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
        return values;
    }

    private void assertLayers(String name, String... layers) {
        assertThat(query(name, "PRAGMA integrity_check")).containsExactly("ok");
        assertThat(query(name, "SELECT table_name FROM gpkg_contents")).containsExactlyInAnyOrder(layers);
    }

    private void writeManyPoints(int count) throws IOException {
        write(
                "big.csv",
                IntStream.range(0, count)
                        .mapToObj(i -> i % 500 + "," + i / 500 + "," + i % 7)
                        .collect(Collectors.joining("\n", "x,y,v\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"WAL", "DELETE"})
    void anEditSavedDuringARunSurvivesBesideTheNewLayer(String journal) throws Exception {
        Process editor = start(Editor.class, "@project.gpkg");
        try (var staging = new Staging(false)) {
            LayerOutput output = Formats.layerOutput(file("project.gpkg"), "lisa", staging);
            tell(editor, "PRAGMA journal_mode=" + journal, "UPDATE project SET v = 99 WHERE fid = 1");
            output.write(Layer.of(Layers.read(file("p.csv"))), Workers.all());
            tell(editor, "UPDATE project SET v = 98 WHERE fid = 2");
            staging.commit();
        }
        tell(editor, "UPDATE project SET v = 97 WHERE fid = 3", "SELECT * FROM lisa");
        editor.outputWriter().close();
        editor.waitFor();
        assertLayers("project.gpkg", "project", "lisa");
        assertThat(query("SELECT v FROM project")).containsExactly("99", "98", "97", "9");
    }

    @Test
    void throughALinkAnOpenFileIsReadAsSavedAndKeepsItsEdit() throws Exception {
        Files.createSymbolicLink(file("link.gpkg"), file("project.gpkg"));
        tell(
                start(Editor.class, "@project.gpkg"),
                "PRAGMA journal_mode=WAL",
                "UPDATE project SET v = 99 WHERE fid = 1");
        assertThat(json("info @link.gpkg").at("/fields/2/max").asInt()).isEqualTo(99);
        json(ADD.replace("project", "link") + "new");
        assertThat(file("link.gpkg")).isSymbolicLink();
        assertLayers("project.gpkg", "project", "new");
        assertThat(query("SELECT max(v) FROM project")).containsExactly("99");
        assertRefused(ADD + "a --output-table @link.gpkg", "two outputs");
    }

    @ParameterizedTest
    @CsvSource({"DELETE,-journal", "WAL,-wal"})
    void afterACrashWhatWasSavedIsThereAndTheRestIsNot(String journal, String log) throws Exception {
        tell(
                start(Editor.class, "@project.gpkg"),
                "PRAGMA journal_mode=" + journal,
                "UPDATE project SET v = 99 WHERE fid = 1",
                "PRAGMA cache_size=1",
                "BEGIN",
                "UPDATE project SET v = 500",
                "CREATE TABLE t AS SELECT zeroblob(2000000)",
                "crash");
        assertThat(file("project.gpkg" + log)).exists();
        assertThat(json("info @project.gpkg").at("/fields/2/max").asInt()).isEqualTo(99);
        json(ADD + "new");
        assertThat(file("project.gpkg" + log)).doesNotExist();
        assertLayers("project.gpkg", "project", "new");
    }

    @Test
    void theLogOfADeletedFileDoesNotDamageANewOne() throws Exception {
        tell(
                start(Editor.class, "@project.gpkg"),
                "PRAGMA journal_mode=WAL",
                "CREATE TABLE t AS SELECT zeroblob(99999)",
                "crash");
        Files.delete(file("project.gpkg"));
        json(ADD + "new");
        assertLayers("project.gpkg", "new");
    }

    @Test
    void runsAtTheSameTimeWaitForALockAndAllTheirLayersArrive() throws Exception {
        Process editor = start(Editor.class, "@project.gpkg");
        tell(editor, "BEGIN IMMEDIATE", "UPDATE project SET v = 99 WHERE fid = 1");
        List<Process> runs =
                List.of(start(Main.class, ADD + "a"), start(Main.class, ADD + "b"), start(Main.class, ADD + "b"));
        runs.forEach(run -> awaitLine(run, "Waiting for"));
        tell(editor, "COMMIT");
        assertThat(runs.stream().map(run -> run.onExit().join().exitValue())).containsExactlyInAnyOrder(0, 0, 2);
        assertLayers("project.gpkg", "project", "a", "b");
        assertThat(query("SELECT max(v) FROM project")).containsExactly("99");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatIsStoppedWhileWritingLeavesTheFileAsItWas(boolean forcibly) throws Exception {
        writeManyPoints(300_000);
        byte[] before = bytes("project.gpkg");
        Process run = start(Main.class, ADD.replace("p.csv", "big.csv") + "project --force --quiet");
        while (run.isAlive() && Files.size(file("project.gpkg")) == before.length) {
            Thread.sleep(5);
        }
        (forcibly ? run.destroyForcibly() : stopped(run)).waitFor();
        assertThat(run.exitValue()).isNotZero();
        assertThat(Files.exists(file("project.gpkg-journal"))).isEqualTo(forcibly);
        assertThat(json("info @project.gpkg").get("n").asInt()).isEqualTo(4);
        assertThat(bytes("project.gpkg")).isEqualTo(before);
    }

    private static Process stopped(Process process) {
        process.destroy();
        return process;
    }

    @Test
    void aLayerThatWasEditedDuringTheRunIsNotReplacedByWhatWasRead() throws Exception {
        Process editor = start(Editor.class, "@project.gpkg");
        tell(editor, "BEGIN IMMEDIATE", "UPDATE project SET v = 99 WHERE fid = 1");
        Process run = start(Main.class, "map @project.gpkg --field v -o @project.gpkg --force");
        awaitLine(run, "Waiting for");
        tell(editor, "COMMIT");
        awaitLine(run, "was edited during the run");
        assertThat(run.waitFor()).isEqualTo(2);
        assertThat(query("SELECT max(v) FROM project")).containsExactly("99");
    }

    @Test
    void aLayerThatReplacesItsSourceKeepsItsDescription() throws IOException {
        query("UPDATE gpkg_contents SET identifier = 'Wells', description = 'Of 1980'");
        json("map @project.gpkg --field v -o @project.gpkg --force");
        assertThat(query("SELECT identifier || description || count(CLASS) FROM gpkg_contents, project"))
                .containsExactly("WellsOf 19804");
    }

    @Test
    void aRunThatFailsLeavesTheFileAsItWas() throws IOException {
        query("CREATE VIEW summary AS SELECT 1");
        byte[] before = bytes("project.gpkg");
        assertRefused(ADD + "project --force --map @m.png --extent 50,50,51,51", "No feature lies within");
        assertRefused(ADD + "summary --force", "a view", "--output-layer");
        assertThat(bytes("project.gpkg")).isEqualTo(before);
    }

    @Test
    void writersThatAllCreateTheSameDirectoryAndGeoPackageLoseNothing() throws Exception {
        Layer points = Layer.of(Layers.read(file("p.csv")));
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (int round = 0; round < 10; round++) {
            String folder = "new" + round + "/deeper/";
            var together = new CyclicBarrier(4);
            List<Callable<Object>> writers = Stream.of("a", "b", "c", "d")
                    .<Callable<Object>>map(name -> () -> {
                        try (var staging = new Staging(false)) {
                            Formats.layerOutput(file(folder + "all.gpkg"), name, staging)
                                    .write(points, Workers.all());
                            together.await(1, TimeUnit.MINUTES);
                            Layers.write(points, file(folder + name + ".csv"));
                            staging.commit();
                        }
                        return name;
                    })
                    .toList();
            for (Future<Object> written : threads.invokeAll(writers)) {
                assertThat(file(folder + written.get() + ".csv")).isNotEmptyFile();
            }
            assertLayers(folder + "all.gpkg", "a", "b", "c", "d");
        }
        threads.shutdown();
        assertThat(files()).noneMatch(file -> file.toString().endsWith(".tmp"));
    }
}
