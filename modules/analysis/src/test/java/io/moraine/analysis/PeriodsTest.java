package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One panel in each of its forms, and the table of indices against single runs. */
class PeriodsTest extends MethodTest {
    private static final int N = 25;
    private static final List<String> MONTHS = List.of("2020-11", "2020-12", "2021-01", "2021-02");
    private static final String LONG = " @grid.csv --table @long.csv --id K --time T ";
    private static final String STACKED = " @stacked.csv --id K --time T ";

    private static double value(int i, int t) {
        return 30 + i / 5 * (t + 1) + Math.rint(400 * Math.sin(i * i + 7 * t)) / 100;
    }

    private void table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        write(name, IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static String place(int i) {
        return "k" + i + "," + (200 + i % 5 + Math.sin(i) / 9) + "," + (200 + i / 5);
    }

    /** The code -1 stands for one missing cell of G. */
    @BeforeEach
    void writeThePanel() throws IOException {
        IntFunction<String> cells = c -> MONTHS.get(c / N) + "," + value(c % N, c / N) + ","
                + value((c + 3) % N, c / N + 5) + "," + (c == N + 7 ? -1 : value(c % N, c / N));
        table("grid.csv", "K,x,y", N, PeriodsTest::place);
        table("long.csv", "K,T,V,U,G", 4 * N, c -> "k" + (4 * N - 1 - c) % N + "," + cells.apply(4 * N - 1 - c));
        table("stacked.csv", "K,x,y,T,V,U,G", 4 * N, c -> place(c % N) + "," + cells.apply(c));
        table(
                "wide.csv",
                "K,x,y,V202011,V202012,V202101,V202102,MEAN,CHANGE",
                N,
                i -> place(i)
                        + IntStream.range(0, 4).mapToObj(t -> "," + value(i, t)).collect(Collectors.joining()) + ","
                        + IntStream.range(0, 4)
                                .mapToDouble(t -> value(i, t))
                                .average()
                                .orElseThrow() + "," + Math.log(value(i, 3) / value(i, 2)));
    }

    private List<JsonNode> indices(String call) throws IOException {
        return rows(run(call).tables().get("indices"));
    }

    private double moran(String call) throws IOException {
        return json("moran" + call).get("moranI").asDouble();
    }

    @ParameterizedTest
    @CsvSource({"moran,moranI,LISA,LISA_P", "geary,gearyC,GEARY,GEARY_P", "getis,generalG,GI_Z,GI_P"})
    void eachRowIsTheSingleRunAndAMissingCellCostsOnlyItsPeriod(String method, String index, String local, String p)
            throws IOException {
        String call = method + LONG + "--field G --missing -1 ";
        String weights = "--weights knn:3 --weights power";
        List<JsonNode> table = indices(call + weights);
        List<JsonNode> features = features(call + weights);
        assertThat(numbers(table, "N")).containsExactly(25, 25, 24, 24, 25, 25, 25, 25);
        for (JsonNode row : table) {
            String single = call + "--period " + row.get("PERIOD").asText() + " --weights "
                    + row.get("WEIGHTS").asText();
            JsonNode summary = json(single);
            assertThat(Stream.of("INDEX", "EXPECTED", "Z", "P", "P_PERM").map(row::get))
                    .containsExactlyElementsOf(Stream.of(index, "expected", "z", "p", "pPermutation")
                            .map(summary::get)
                            .toList());
            assertThat(summary.has("tables")).isFalse();
            String tag = "_" + row.get("PERIOD").asText().replace('-', '_')
                    + (row.get("WEIGHTS").asText().equals("power") ? "_W2" : "_W1");
            List<JsonNode> own = features(single);
            Map.of(local, local, "P", p, "CLUST", "CLUSTER")
                    .forEach((name, ofSingle) ->
                            assertThat(texts(features, name + tag)).isEqualTo(texts(own, ofSingle)));
        }
        assertThat(warnings(call + weights))
                .isEqualTo("In 2020-12: Left out and labelled MISSING for lack of a value of G: 1 feature (k7).");
    }

    @Test
    void wideLongAndStackedAreOnePanel() throws IOException {
        double[] expected = Vectors.of(4, t -> Autocorrelation.moran(
                        Vectors.of(N, i -> value(i, t)),
                        SpatialWeights.power(
                                Places.of(Vectors.of(N, i -> i % 5 + Math.sin(i) / 9), Vectors.of(N, i -> i / 5)), 1))
                .summary()
                .moranI());
        for (String form : List.of(
                LONG + "--field V",
                STACKED + "--field V",
                " @wide.csv --field V",
                " @wide.csv --field V2021* --field V20201?")) {
            assertThat(numbers(indices("moran" + form), "INDEX")).as(form).containsExactly(expected, within(1e-12));
            assertThat(json("transitions" + form).get("tables"))
                    .isEqualTo(json("transitions @wide.csv --field V").get("tables"));
            assertThat(json("emerging" + form).get("hot"))
                    .isEqualTo(json("emerging @wide.csv --field V").get("hot"));
        }
        assertThat(said("moran" + LONG + "--field V")).contains("V is clustered in");
    }

    @Test
    void eachRowOfAStackedLayerGetsItsOwnPeriod() throws IOException {
        List<JsonNode> stacked = features("moran" + STACKED + "--field V");
        List<JsonNode> january = features("moran @wide.csv --field V202101");
        assertThat(numbers(stacked.subList(2 * N, 3 * N), "LISA")).containsExactly(numbers(january, "LISA"));
        assertThat(texts(stacked.subList(2 * N, 3 * N), "CLUSTER")).isEqualTo(texts(january, "CLUSTER"));
        List<JsonNode> one = features("moran" + STACKED + "--field V --period 2021-01");
        assertThat(numbers(one.subList(2 * N, 3 * N), "LISA")).containsExactly(numbers(january, "LISA"));
        assertThat(one.get(0).get("LISA").isNull()).isTrue();
    }

    @Test
    void changesAndLogarithms() throws IOException {
        for (String call : List.of(
                " @wide.csv --field V202102 --minus V202101",
                LONG + "--field V --minus 2021-01 --period 2021-02",
                " @wide.csv --field V --minus previous --period 202102")) {
            assertThat(moran(call + " --transform log"))
                    .as(call)
                    .isCloseTo(moran(" @wide.csv --field CHANGE"), within(1e-10));
        }
        assertThat(texts(indices("moran" + LONG + "--field V --minus 2020-11"), "PERIOD"))
                .isEqualTo(MONTHS.subList(1, 4));
        assertThat(said("moran @wide.csv --field V202102 --minus V202101 --transform log"))
                .contains("ln V202102 - ln V202101");
        assertRefused("moran" + LONG + "--field G --transform log", "Cannot take ln G in 2020-12", "-1 for k7");
    }

    @Test
    void everyMethodReadsPeriodsAndWeightsTakeTheirMean() throws IOException {
        for (String call : List.of(
                "cross%s--x V --y U",
                "residuals%s--y V --x U",
                "correlogram%s--field V",
                "compare%s--field V --weights power --weights knn:3")) {
            assertRefused(call.formatted(LONG), "V has 4 periods", "--period 2020-11");
            assertThat(json(call.formatted(LONG) + " --period 2020-12").get("n").asInt())
                    .isEqualTo(N);
        }
        assertThat(moran(LONG + "--field V --period 2020-11 --weights power*mass:V"))
                .isCloseTo(moran(" @wide.csv --field V202011 --weights power*mass:MEAN"), within(1e-12));
    }

    @Test
    void theLagOfAPanelCountsMonthsAcrossTheYear() throws IOException {
        JsonNode months = json("panel" + LONG + "--x V --y U");
        String text = read("long.csv");
        for (int t = 0; t < 4; t++) {
            text = text.replace(MONTHS.get(t), Integer.toString(t + 1));
        }
        write("long.csv", text);
        assertThat(months.get("sci"))
                .isEqualTo(json("panel" + LONG + "--x V --y U").get("sci"));
        assertThat(months.get("warnings")).isEmpty();
        assertThat(features("panel" + LONG + "--x V --y V"))
                .allMatch(row -> row.get("P_XY").asDouble() <= 0.05
                        != row.get("CLUST_XY").asText().equals("NS"));
    }

    @Test
    void whatCannotBeDoneIsSaid() throws IOException {
        assertRefused("moran @wide.csv --field V --period 2019", "V has no period '2019'", "202011 to 202102");
        assertRefused("moran @wide.csv --field MEAN --period 2019", "has no periods");
        assertRefused("moran @wide.csv --field W*", "No numeric field", "'W*'");
        assertRefused("emerging @wide.csv --field V --period 2021", "at least 3 periods");
        assertRefused("transitions @wide.csv --field MEAN", "has no columns such as MEAN2014");
        assertThat(warnings("transitions @wide.csv --field V --period 202011:202012 --period 202102"))
                .contains("unevenly spaced");
        assertThat(warnings("emerging" + LONG + "--field G --missing -1 --permutations 0"))
                .contains("Left out of the periods", "k7", "far too small");
        SimpleFeatureCollection wide = Samples.read(file("wide.csv"));
        assertThatThrownBy(() -> Moraine.moran(wide, "V")).hasMessageContaining("pass the fields as a list");
        assertThat(Moraine.moran(wide, List.of("MEAN"), Options.defaults())
                        .summary()
                        .tests())
                .isEqualTo(1);
    }

    @Test
    void aPeriodWithNothingToTestIsLeftOutOfTheTable() throws IOException {
        table("flat.csv", "K,x,y,V2001,V2002,V2003", N, i -> place(i) + ",0," + value(i, 1) + "," + value(i, 2));
        assertThat(texts(indices("moran @flat.csv --field V"), "PERIOD")).containsExactly("2002", "2003");
        assertThat(warnings("moran @flat.csv --field V")).contains("Left out of the table", "V2001");
    }

    @Test
    void contiguityIsSharedByPeriodsThatLackDifferentFeatures() throws IOException {
        Layer provinces = Layer.of(Samples.read(data("china/provinces.shp")));
        double[] urban = Fields.numbers(provinces, "URBAN");
        Layer layer = provinces.with(IntStream.range(0, 3)
                .mapToObj(t -> Column.of("U200" + t, Vectors.of(29, i -> i == 5 * t ? Double.NaN : urban[i])))
                .toList());
        Options options = Options.defaults().weights("queen:2");
        assertThat(numbers(
                        rows(Moraine.moran(layer, List.of("U"), options)
                                .tables()
                                .get("indices")),
                        "INDEX"))
                .containsExactly(Vectors.of(
                        3,
                        t -> Moraine.moran(layer, "U200" + t, options).summary().moranI()));
    }

    @Test
    void aChangeOverAGapIsReported() throws IOException {
        write("long.csv", read("long.csv").replace("2021-02", "2021-06"));
        assertThat(warnings("moran" + LONG + "--field V --minus previous")).contains("2021-01 is followed by 2021-06");
    }

    @Test
    void aRegressorCanBeAnEarlierPeriodOfALongTable() throws IOException {
        assertThat(json("residuals" + LONG + "--y V --period 2021-02 --minus 2020-11 --x V2020-11")
                        .get("r2"))
                .isEqualTo(json("residuals @wide.csv --y V202102 --minus V202011 --x V202011")
                        .get("r2"));
    }
}
