package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against spdep 1.2-7, whose values {@code test-data/spdep/expected.R} wrote. */
class SpdepTest extends MethodTest {
    private static double[] expected(String layer, String setting, String key) throws IOException {
        String line = Files.readAllLines(ROOT.resolve("test-data/spdep/" + layer + "-expected.csv")).stream()
                .filter(l -> l.startsWith(setting + "," + key + ","))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(line.split(",")[2].split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void assertAgrees(double[] actual, double[] expected, String what) {
        assertThat(actual).as(what).hasSameSizeAs(expected);
        for (int k = 0; k < actual.length; k++) {
            assertThat(actual[k])
                    .as(what + " " + k)
                    .isCloseTo(expected[k], within(1e-9 * Math.min(1, Math.abs(expected[k]))));
        }
    }

    @ParameterizedTest
    @CsvSource({"columbus,queen", "columbus,rook", "sids,queen", "sids,rook"})
    void neighbours(String layer, String rule) throws IOException {
        SpatialWeights weights = run("weights data/spdep/" + layer + ".shp --weights " + rule)
                .spatialWeights()
                .orElseThrow();
        assertThat(IntStream.range(0, weights.size())
                        .flatMap(i -> Arrays.stream(weights.neighbours(i)).map(j -> 1000 * (i + 1) + j + 1))
                        .asDoubleStream()
                        .toArray())
                .isEqualTo(expected(layer, rule, "links"));
    }

    @ParameterizedTest
    @CsvSource({
        "columbus,CRIME,INC,HOVAL,total",
        "columbus,CRIME,INC,HOVAL,row",
        "sids,SID79,BIR79,NWBIR79,total",
        "sids,SID79,BIR79,NWBIR79,row"
    })
    void statistics(String layer, String y, String x1, String x2, String normalize) throws IOException {
        String options = " data/spdep/" + layer + ".shp --permutations 0 --normalize " + normalize;
        String regression = "residuals" + options + " --y " + y + " --x " + x1 + " --x " + x2;
        Map<String, String> keys = Map.of(
                "moran",
                "moranI expected varianceRandom varianceNormal z p",
                "geary",
                "gearyC expected varianceRandom varianceNormal z p",
                "getis",
                "generalG expected variance z p",
                "residuals",
                "moranI expected variance z p");
        for (String test : keys.keySet()) {
            JsonNode summary = json(test.equals("residuals") ? regression : test + options + " --field " + y);
            assertAgrees(
                    Arrays.stream(keys.get(test).split(" "))
                            .mapToDouble(key -> summary.get(key).asDouble())
                            .toArray(),
                    expected(layer, normalize, test),
                    test);
        }
        for (String local : List.of("moran LISA LISA_Z LISA_P LISA_Q", "geary GEARY", "getis GI_Z GISTAR_Z")) {
            List<JsonNode> features = features(local.split(" ")[0] + options + " --field " + y);
            for (String name : local.split(" ", 2)[1].split(" ")) {
                assertAgrees(numbers(features, name), expected(layer, normalize, name), name);
            }
        }
        for (String name : List.of("ESTIMATE", "STD_ERROR", "T", "P")) {
            assertAgrees(numbers(json(regression).at("/tables/coefficients"), name), expected(layer, "lm", name), name);
        }
    }
}
