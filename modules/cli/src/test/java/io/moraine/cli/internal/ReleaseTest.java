package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.formats.Layers;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promise to users, against what the release itself wrote into {@code test-data/released}. */
class ReleaseTest extends CommandTest {
    /** Of the four squares of {@code row.geojson}, whose deviations are -3, -2, 0 and 5. */
    private static final double INDEX = 4 / 38.0 * 6 / 3;

    @Test
    void everyReleasedNameIsStillThere() throws IOException {
        assertThat(Contract.of(data(""), file("scratch.geojson")))
                .containsAll(Files.readAllLines(data("released/contract.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "geojson", "gpkg", "csv"})
    void aStoredLayerOpensWhole(String format) throws IOException {
        Layer stored = Layer.of(Layers.read(data("released/lisa." + format)));
        assertThat(stored.columns())
                .extracting(Column::name)
                .containsExactly(
                        "NAME", "V", "STD", "LAG", "LISA", "LISA_Z", "LISA_P", "LISA_Q", "QUADRANT", "CLUSTER");
        assertThat(IntStream.range(0, 4).mapToObj(Fields.require(stored, "NAME")::text))
                .containsExactly("São Tomé", "北京", "a b", "007");
        assertThat(Arrays.stream(Fields.numbers(stored, "LISA")).sum()).isCloseTo(INDEX, within(1e-12));
        if (!format.equals("csv")) {
            assertThat(json("moran data/released/lisa." + format + " --field V")
                            .get("moranI")
                            .asDouble())
                    .isCloseTo(INDEX, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gal", "gwt", "mtx", "csv"})
    void storedWeightsFindTheirFeatures(String format) throws IOException {
        write("other-order.csv", "NAME,V\n007,9\nSão Tomé,1\na b,4\n北京,2\n");
        assertThat(json("moran @other-order.csv --field V --id NAME --weights \"file:"
                                + data("released/queen." + format) + "\"")
                        .get("moranI")
                        .asDouble())
                .isCloseTo(INDEX, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sld", "qml"})
    void aStoredStyleStillFitsTheAttributes(String format) throws IOException {
        json("moran data/released/row.geojson --field V --style @lisa." + format);
        String stored = Files.readString(data("released/lisa." + format));
        // Only the symbols of isolates and missing features, which come last, are drawn otherwise now.
        String last = format.equals("sld") ? "No neighbours</Title>" : "name=\"5\"";
        assertThat(read("lisa." + format))
                .startsWith(stored.substring(0, stored.indexOf(last)))
                .containsSubsequence(stored.lines()
                        .filter(line -> line.contains("Literal") || line.contains("<rule "))
                        .toList());
    }
}
