package io.moraine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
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
 * A temporary directory with the test data at hand. In a command, {@code @name} is a file in that directory and
 * {@code data/} the test data.
 */
public abstract class Workspace {
    public static final Path ROOT = Path.of(System.getProperty("moraine.root"));
    public static final String PROVINCES = " data/china/provinces.shp ";
    public static final String PANEL =
            "panel data/us-states/states.geojson --table data/us-states/panel.csv --id STATE --time YEAR --x GROWTH --y UNEMP ";

    @TempDir
    @SuppressWarnings("NullAway.Init") // JUnit sets it.
    protected Path directory;

    /** How a program ended. */
    public record Run(int exit, String out, String err) {}

    public static Path data(String name) {
        return ROOT.resolve("test-data").resolve(name);
    }

    protected String[] words(String command) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.replaceFirst(
                                "^(test-)?data/", Matcher.quoteReplacement(ROOT.resolve("test-data") + "/"))
                        .replace("@", directory + "/"))
                .toArray(String[]::new);
    }

    public static JsonNode parse(String json) throws IOException {
        return new ObjectMapper().readTree(json);
    }

    public static double[] numbers(Iterable<JsonNode> rows, String name) {
        return StreamSupport.stream(rows.spliterator(), false)
                .mapToDouble(row -> row.get(name).isNumber() ? row.get(name).asDouble() : Double.NaN)
                .toArray();
    }

    public static List<String> texts(List<JsonNode> rows, String name) {
        return rows.stream().map(row -> row.get(name).asText()).toList();
    }

    protected List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.sorted().toList();
        }
    }

    protected Path file(String name) {
        return directory.resolve(name);
    }

    protected String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    protected byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(file(name));
    }

    protected void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    protected void copyProvinces(String stem) throws IOException {
        for (String part : List.of("shp", "shx", "dbf", "prj", "cpg")) {
            Files.copy(ROOT.resolve("test-data/china/provinces." + part), file(stem + "." + part));
        }
    }

    /** Unit squares in a row, with these properties, in which ' stands for ". */
    public static String row(String... properties) {
        return IntStream.range(0, properties.length)
                .mapToObj(i ->
                        "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':[[[%2$s,0],[%3$s,0],[%3$s,1],[%2$s,1],[%2$s,0]]]}}"
                                .formatted(properties[i], i, i + 1))
                .collect(Collectors.joining(",\n", "{'type':'FeatureCollection','features':[\n", "\n]}"))
                .replace('\'', '"');
    }

    /** Runs another program in the temporary directory. */
    protected Run external(String... command) throws Exception {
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
    protected String peer(String... command) throws Exception {
        Run run = external(command.length == 1 ? words(command[0]) : command);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        return run.out();
    }
}
