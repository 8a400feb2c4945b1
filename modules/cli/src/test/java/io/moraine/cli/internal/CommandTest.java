package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs commands in this JVM. In a command, {@code @name} is a file in a temporary directory and {@code data/} the test
 * data.
 */
abstract class CommandTest {
    static final Path ROOT = Path.of(System.getProperty("moraine.root"));
    static final String PROVINCES = " data/china/provinces.shp ";
    static final String PANEL =
            "panel data/us-states/states.geojson --table data/us-states/panel.csv --id STATE --time YEAR --x GROWTH --y UNEMP ";

    @TempDir
    Path directory;

    record Run(int exit, String out, String err) {}

    String[] words(String command) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.replaceFirst(
                                "^(test-)?data/", Matcher.quoteReplacement(ROOT.resolve("test-data") + "/"))
                        .replace("@", directory + "/"))
                .toArray(String[]::new);
    }

    Run run(String command) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exit = Main.run(words(command), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        assumeFonts(err.toString(UTF_8));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Skips a test that draws on a machine without fonts. CI installs them, so there their absence is a failure. */
    static void assumeFonts(String errors) {
        assumeTrue(System.getenv("CI") != null || !errors.contains("has no fonts"), "Drawing needs an installed font");
    }

    JsonNode json(String command) throws IOException {
        Run run = run(command + " --json");
        assertThat(run.exit()).as(run.err()).isZero();
        return parse(run.out());
    }

    static JsonNode parse(String json) throws IOException {
        return new ObjectMapper().readTree(json);
    }

    /** The properties of each feature that a command writes. */
    List<JsonNode> features(String command) throws IOException {
        json(command + " -o @features.geojson --force");
        return parse(read("features.geojson")).get("features").findValues("properties");
    }

    static double[] numbers(Iterable<JsonNode> rows, String name) {
        return StreamSupport.stream(rows.spliterator(), false)
                .mapToDouble(row -> row.get(name).isNumber() ? row.get(name).asDouble() : Double.NaN)
                .toArray();
    }

    static List<String> texts(List<JsonNode> rows, String name) {
        return rows.stream().map(row -> row.get(name).asText()).toList();
    }

    /** Exit 2 with one line that has all the phrases, and no new file. */
    void assertRefused(String command, String... phrases) throws IOException {
        List<Path> before = files();
        Run run = run(command);
        assertThat(run.err()).contains(phrases).hasLineCount(1).doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(files()).isEqualTo(before);
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.sorted().toList();
        }
    }

    Path file(String name) {
        return directory.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(file(name));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    void copyProvinces(String stem) throws IOException {
        for (String part : List.of("shp", "shx", "dbf", "prj", "cpg")) {
            Files.copy(ROOT.resolve("test-data/china/provinces." + part), file(stem + "." + part));
        }
    }

    /** Unit squares in a row, with these properties, in which ' stands for ". */
    static String row(String... properties) {
        return IntStream.range(0, properties.length)
                .mapToObj(i ->
                        "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':[[[%2$s,0],[%3$s,0],[%3$s,1],[%2$s,1],[%2$s,0]]]}}"
                                .formatted(properties[i], i, i + 1))
                .collect(Collectors.joining(",\n", "{'type':'FeatureCollection','features':[\n", "\n]}"))
                .replace('\'', '"');
    }

    /** Runs another program in the temporary directory. */
    Run external(String... command) throws Exception {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        int exit = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        var run = new Run(exit, new String(Files.readAllBytes(out), UTF_8), new String(Files.readAllBytes(err), UTF_8));
        Files.delete(out);
        Files.delete(err);
        return run;
    }

    /** The output of a program that must succeed. */
    String peer(String... command) throws Exception {
        Run run = external(command.length == 1 ? words(command[0]) : command);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        return run.out();
    }
}
