package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.summary.Conclusion;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conclusion of each method, on data whose pattern is known from how they were made. */
class ConclusionTest extends MethodTest {
    private static final int SIDE = 12;
    private static final String ROOK = " --weights band:10.5 --normalize row";

    /** Writes a grid with smooth waves in A, their copy in B and their opposite in C, and a chessboard in D. */
    @BeforeEach
    void writeGrid() throws IOException {
        var random = new Random(1);
        var csv = new StringBuilder("x,y,A,B,C,D,SIGN,BLACK\n");
        for (int i = 0; i < SIDE * SIDE; i++) {
            int column = i % SIDE;
            int row = i / SIDE;
            double wave = Math.sin(0.8 * column) + Math.sin(0.8 * row);
            int black = (row + column) % 2;
            csv.append(1000 + 10 * column).append(',').append(1000 + 10 * row);
            for (double value : new double[] {wave, wave, -wave, 4 * black}) {
                csv.append(',').append(10 + value + 0.3 * random.nextGaussian());
            }
            csv.append(wave > 0 ? ",1," : ",0,").append(black).append('\n');
        }
        write("grid.csv", csv.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "moran, --field A, CLUSTERED",
        "moran, --field D, DISPERSED",
        "moran, --field A --alternative less, NONE",
        "moran, --field A --permutations 9, UNTESTED",
        "moran, --field A --field B, CLUSTERED",
        "moran, --field A --field D, MIXED",
        "geary, --field A, CLUSTERED",
        "geary, --field D, DISPERSED",
        "geary, --field A --field B --joint, CLUSTERED",
        "getis, --field A, CLUSTERED",
        "getis, --field D, DISPERSED",
        "joins, --field SIGN, CLUSTERED",
        "joins, --field BLACK, DISPERSED",
        "cross, --x A --y B, POSITIVE",
        "cross, --x A --y C, NEGATIVE",
        "lee, --x A --y B, POSITIVE",
        "lee, --x A --y C, NEGATIVE",
        "residuals, --y A --x D, CLUSTERED",
        "residuals, --y D --x A, DISPERSED",
        "losh, --field A, LOCAL",
        "compare, --field A --weights knn:8, UNTESTED",
        "weights, '', UNTESTED"
    })
    void aKnownPatternIsNamed(String method, String options, Conclusion expected) throws IOException {
        Result<?> result = run((method + " @grid.csv " + options).strip() + ROOK);

        assertThat(result.conclusion()).isEqualTo(expected);
        assertThat(result.toMap())
                .containsEntry("conclusion", expected.name().toLowerCase(Locale.ROOT))
                .containsEntry("finding", result.finding());
    }

    @Test
    void aCorrelogramHasNoDirection() throws IOException {
        assertThat(run("correlogram @grid.csv --field A").conclusion()).isEqualTo(Conclusion.DEPENDENT);
    }

    @Test
    void methodsOverTimeConcludeAsTheirTestsDo() throws IOException {
        String income =
                " data/us-states/states.geojson --table data/us-states/panel.csv --id STATE --time YEAR --field GSP";
        assertThat(run("emerging" + income).conclusion()).isEqualTo(Conclusion.LOCAL);
        assertThat(run(PANEL + "--permutations 9").conclusion()).isEqualTo(Conclusion.UNTESTED);
    }

    /** Of 400 data sets without a pattern, a test at 5% marks more than 35 once in 2,000 trials. */
    @ParameterizedTest
    @ValueSource(strings = {"moran", "geary", "getis"})
    void noiseIsCalledAPatternNoMoreOftenThanTheLevel(String method) throws IOException {
        var random = new Random(2);
        List<DoubleSupplier> kinds = List.of(
                () -> 10 + random.nextGaussian(),
                () -> Math.exp(random.nextGaussian()),
                () -> 1e6 + random.nextGaussian(),
                () -> 200 + random.nextGaussian() * (random.nextInt(5) == 0 ? 20 : 1));
        List<String> layers = List.of("spdep/columbus.shp", "china/provinces.shp");
        int patterns = 0;
        for (String name : layers) {
            SimpleFeatureCollection layer = Samples.read(data(name));
            Options options = Options.defaults()
                    .permutations(199)
                    .weights(Moraine.weights(layer, Options.defaults())
                            .spatialWeights()
                            .orElseThrow());
            for (int k = 0; k < 200; k++) {
                DoubleSupplier noise = kinds.get(k % kinds.size());
                String field = name.startsWith("spdep") ? "CRIME" : "GRP_PC";
                DataUtilities.list(layer).forEach(feature -> feature.setAttribute(field, noise.getAsDouble()));
                patterns +=
                        Moraine.run(method, layer, options.set("field", field)).conclusion() == Conclusion.NONE ? 0 : 1;
            }
        }
        assertThat(patterns).isBetween(7, 35);
    }
}
