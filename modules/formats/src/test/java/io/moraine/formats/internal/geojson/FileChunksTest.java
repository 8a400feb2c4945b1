package io.moraine.formats.internal.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FileChunksTest {
    @TempDir
    Path directory;

    private static String features(int from, int to, String more) {
        return IntStream.range(from, to)
                .mapToObj(k -> "{\"type\":\"Feature\",\"id\":" + k + ",\"properties\":{\"V\":" + (k < 30 ? k : k + ".5")
                        + (k % 7 == 3 ? ",\"P" + k % 3 + "\":\"é\"" : "") + more
                        + "},\"geometry\":{\"type\":\"Point\",\"coordinates\":[" + k + ",1]}}")
                .collect(Collectors.joining(",\n"));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(directory.resolve("in.geojson"), text);
    }

    private String copied(Path file, int threads, long piece) throws IOException {
        Workers workers = Workers.all().withThreads(threads);
        Layer layer = GeoJsonReader.read(file, ReadSettings.NONE.with(settings -> settings.workers = workers), piece);
        GeoJsonWriter.write(layer, directory.resolve("out.geojson"), workers);
        return layer.columns().stream()
                        .map(column -> column.name() + column.type())
                        .toList()
                + Files.readString(directory.resolve("out.geojson"));
    }

    static Stream<String> collections() {
        String own = "\"features\":[" + features(0, 40, "") + "]";
        String decoy = "\"older\":[" + features(50, 70, "") + "]";
        return Stream.of(
                "{\"name\":\"a\"," + own + ",\"type\":\"FeatureCollection\",\"tail\":1}",
                "{" + decoy + "," + own + "}",
                "{" + own + "," + decoy + "}",
                "{\"features\":[" + features(0, 40, ",\"L\":[{\"id\":1},{\"id\":2}]") + "]}",
                "[" + features(0, 40, "") + "]",
                "{" + own + "}\n{" + own + "}");
    }

    @ParameterizedTest
    @MethodSource("collections")
    void whereverTheCutsFallTheLayerIsThatOfOneThread(String text) throws IOException {
        Path file = file(text);
        String whole = copied(file, 1, text.length());
        assertThat(whole).contains("39.5").doesNotContain("\n{\"type\":\"Feature\",\"id\":55");
        for (int piece = 200; piece < 1500; piece += 97) {
            assertThat(FileChunks.of(file, piece).count()).isGreaterThan(1);
            assertThat(copied(file, 2, piece)).isEqualTo(whole);
        }
    }

    @Test
    void aFaultIsNamedByItsLineInTheFile() throws IOException {
        Path file = file("{\"features\":[" + features(0, 40, "").replace("[33,1]", "[33]") + "]}");
        assertThatThrownBy(() -> copied(file, 2, 300)).hasMessageContaining("at line 34,");
    }

    @Test
    void anUnknownTypeIsNamedByItsOwnLine() throws IOException {
        Path file = file("{\"geometry\":{\n\"type\":\"Pont\",\n\"coordinates\":\n[1,2]\n}}");
        assertThatThrownBy(() -> copied(file, 1, 300)).hasMessageContainingAll("at line 2,", "Pont");
    }
}
