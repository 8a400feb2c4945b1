package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.GearySummary;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Kernel;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The kinds of weights against spdep and libpysal, and the exports as libpysal and pandas read them. */
@Tag("peers")
class PeerWeightsTest extends FileTest {
    private static final String SCRIPTS = ROOT + "/modules/formats/src/test/resources/";
    private static final Offset<Double> CLOSE = within(1e-9);

    private static double[] matrix(SpatialWeights w) {
        int n = w.size();
        return Vectors.of(
                n * n,
                c -> w.normalization() == Normalization.ROW ? w.weight(c / n, c % n) : w.rawWeight(c / n, c % n));
    }

    private double[] python(String... arguments) throws Exception {
        return parse(peer(Stream.concat(Stream.of("/usr/bin/python3", SCRIPTS + "weights.py"), Stream.of(arguments))
                        .toArray(String[]::new)))
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    @Test
    void matricesAndStatisticsAreSpdeps() throws Exception {
        Layer plain = Layer.of(Layers.read(data("spdep/columbus.shp")));
        double[] value = numbers(plain, "HOVAL");
        Layer layer = plain.with(List.of(
                Column.of("G", Vectors.of(49, i -> value[i] + (i + 1) / 1000.0)),
                Column.of("ZONE", Vectors.of(49, i -> i % 4))));
        List<String> lines = peer(
                        "Rscript",
                        SCRIPTS + "weights.R",
                        data("spdep/columbus.shp").toString())
                .lines()
                .toList();
        assertThat(lines).hasSize(11);
        for (String line : lines) {
            String[] words = line.strip().split(" ");
            Options options = DEFAULTS.weights(words[0])
                    .normalize(Normalization.ROW)
                    .set("symmetric", String.valueOf(words[0].equals("knn:3")));
            var moran = Moraine.moran(layer, "CRIME", options);
            GearySummary geary = Moraine.geary(layer, "CRIME", options).summary();
            double[] global = {
                moran.summary().moranI(),
                moran.summary().z(),
                geary.gearyC(),
                geary.z(),
                Moraine.residuals(layer, "CRIME", List.of("INC"), options)
                        .summary()
                        .z()
            };
            assertThat(Vectors.concatenated(new double[][] {
                        global,
                        numbers(moran.features(), "LISA"),
                        numbers(moran.features(), "LISA_Z"),
                        numbers(Moraine.getis(layer, "CRIME", options).features(), "GI_Z"),
                        matrix(moran.spatialWeights().orElseThrow())
                    }))
                    .as(words[0])
                    .containsExactly(
                            Stream.of(words)
                                    .skip(1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            CLOSE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void kernelsAreLibpysals(Kernel kernel) throws Exception {
        var random = new Random(3);
        write(
                "p.csv",
                "x,y\n"
                        + Stream.generate(() -> random.nextDouble() + "," + random.nextDouble() + "\n")
                                .limit(40)
                                .collect(Collectors.joining()));
        for (String bandwidth : List.of("0.3", "k6")) {
            SpatialWeights w = Moraine.weights(layer("p.csv"), DEFAULTS.weights("kernel:" + kernel + ":" + bandwidth))
                    .spatialWeights()
                    .orElseThrow();
            assertThat(matrix(w))
                    .containsExactly(python("kernel", "p.csv", Formatting.option(kernel), bandwidth), CLOSE);
        }
    }

    @ParameterizedTest
    @CsvSource({"swm,TOTAL", "swm,ROW", "dta,TOTAL", "dta,ROW"})
    void exportsAreReadAsTheyWereMeant(String format, Normalization how) throws Exception {
        var result = Moraine.weights(
                Layers.read(data("new-zealand/regions.shp")),
                DEFAULTS.id("ID").weights("band:130km*mass:POPULATION").normalize(how));
        WeightsFiles.write(result.spatialWeights().orElseThrow(), file("w." + format));
        assertThat(result.weights().isolates()).isPositive();
        assertThat(python(format, "w." + format))
                .containsExactly(matrix(result.spatialWeights().orElseThrow()));
    }
}
