package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.analysis.support.Outcome;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.statistics.MoranSummary;
import io.moraine.statistics.PanelSummary;
import io.moraine.support.Vectors;
import io.moraine.support.text.OptionSpelling;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Well-formed data that mislead. Each trap is named, and its remedy gives the result of the clean data. */
class TrapsTest extends MethodTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Options DEFAULTS = Options.defaults();

    private static Geometry box(double x, double y, double side) {
        return FACTORY.toGeometry(new Envelope(x, x + side, y, y + side));
    }

    private static Geometry point(double x, double y) {
        return FACTORY.createPoint(new Coordinate(x, y));
    }

    private static double value(int i) {
        return 20 + i / 3.0 + Math.sin(i * i);
    }

    private static Layer layer(
            Crs crs, int n, IntFunction<Geometry> geometry, IntUnaryOperator region, Column... more) {
        List<Column> columns = List.of(
                new Column.Computed("NAME", String.class, i -> "r" + region.applyAsInt(i)),
                Column.of("V", Vectors.of(n, i -> value(region.applyAsInt(i)))));
        return new Layer(
                        new Layer.Origin("a"),
                        n,
                        columns,
                        Geometries.of(
                                "the_geom",
                                IntStream.range(0, n).mapToObj(geometry).toList()),
                        crs,
                        null)
                .with(List.of(more));
    }

    private static Layer grid(IntFunction<Geometry> cell, Column... more) {
        return layer(Crs.WGS84, 36, cell, i -> i, more);
    }

    private static Geometry cell(int i) {
        return box(10 + i % 6, 10 + i / 6, 1);
    }

    private static String told(Result<?> result) {
        return String.join("\n", Outcome.of(result).warnings(OptionSpelling.COMMAND_LINE));
    }

    private static void assertClean(Result<MoranSummary> remedied, Result<MoranSummary> clean) {
        assertThat(remedied.summary().moranI()).isCloseTo(clean.summary().moranI(), within(1e-6));
        assertThat(told(remedied)).isEqualTo(told(clean));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-9999, 99999, -666666666, -3.4028235e38, -99})
    void aCodeForNoData(double code) {
        Layer layer = grid(TrapsTest::cell, Column.of("W", Vectors.of(36, i -> i % 20 == 7 ? code : value(i))));
        String warning = told(Moraine.moran(layer, "W"));
        assertThat(warning).contains("2 places (r7, r27)");
        assertClean(
                Moraine.moran(layer, "W", DEFAULTS.set("missing", warning.replaceAll(".*--missing (.*)\\.", "$1"))),
                Moraine.moran(
                        grid(TrapsTest::cell, Column.of("W", Vectors.of(36, i -> i % 20 == 7 ? Double.NaN : value(i)))),
                        "W"));
        assertThat(told(Moraine.moran(
                        grid(TrapsTest::cell, Column.of("W", Vectors.of(36, i -> i == 7 ? 999 : 30 * value(i)))), "W")))
                .isEmpty();
    }

    @Test
    void periodsStackedOnOneMap() {
        Layer stacked = layer(
                Crs.WGS84,
                108,
                i -> cell(i % 36),
                i -> i % 36,
                Column.of("YEAR", Vectors.of(108, i -> 2001 + i / 36)),
                Column.of("X", Vectors.of(108, TrapsTest::value)),
                Column.of("Y", Vectors.of(108, i -> Math.cos(i * i))));
        assertThat(told(Moraine.moran(stacked, "X"))).contains("108 features share 36 geometries", "--time");
        assertClean(
                Moraine.moran(stacked, "X", DEFAULTS.where("YEAR == 2001")), Moraine.moran(grid(TrapsTest::cell), "V"));
        Result<PanelSummary> panel =
                Moraine.panel(stacked, "X", "Y", DEFAULTS.id("NAME").set("time", "YEAR"));
        assertThat(panel.summary())
                .isEqualTo(Moraine.panel(grid(TrapsTest::cell), stacked, "YEAR", "X", "Y", DEFAULTS.id("NAME"))
                        .summary());
        assertThat(panel.features().size()).isEqualTo(108);
        assertThatThrownBy(() -> Moraine.moran(stacked, "X", DEFAULTS.set("dissolve", "NAME")))
                .hasMessageContaining("'r0' cannot be one feature: they differ in X");
    }

    @Test
    void aRegionInSeveralRows() {
        Layer parts =
                layer(Crs.WGS84, 38, i -> i < 36 ? cell(i) : box(9.5, 10 + i % 36 / 2.0, 0.1), i -> i < 36 ? i : 0);
        assertThat(told(Moraine.moran(parts, "V"))).contains("the same values: r0", "--dissolve NAME");
        Result<MoranSummary> dissolved =
                Moraine.moran(parts, "V", DEFAULTS.set("dissolve", "NAME").id("NAME"));
        Result<MoranSummary> clean = Moraine.moran(grid(TrapsTest::cell), "V");
        assertClean(dissolved, clean);
        List<JsonNode> rows = rows(clean.features());
        assertThat(rows(dissolved.features()))
                .startsWith(rows.toArray(JsonNode[]::new))
                .endsWith(rows.get(0), rows.get(0))
                .hasSize(38);
    }

    @Test
    void mercatorIsMeasuredOnTheSphereAndOtherDistortionIsNamed() {
        IntFunction<double[]> degrees =
                i -> new double[] {10 + i % 6 * 1.9 + Math.sin(i * i) / 50, 55 + i / 6 * 2.3 + Math.cos(i * i) / 50};
        double a = 6_378_137;
        Layer plain = grid(i -> point(degrees.apply(i)[0], degrees.apply(i)[1]));
        Layer web = layer(
                Crs.parse("EPSG:3857"),
                36,
                i -> point(
                        a * Math.toRadians(degrees.apply(i)[0]),
                        a * Math.log(Math.tan(Math.toRadians(45 + degrees.apply(i)[1] / 2)))),
                i -> i);
        Layer flat = layer(
                Crs.parse("EPSG:4087"),
                36,
                i -> point(a * Math.toRadians(degrees.apply(i)[0]), a * Math.toRadians(degrees.apply(i)[1])),
                i -> i);
        for (String weights : List.of("band:270km", "knn:3", "power")) {
            Options options = DEFAULTS.weights(weights);
            assertClean(Moraine.moran(web, "V", options), Moraine.moran(plain, "V", options));
            assertThat(told(Moraine.moran(flat, "V", options))).contains("distorts them", "--measure sphere");
            assertClean(Moraine.moran(flat, "V", options.set("measure", "sphere")), Moraine.moran(plain, "V", options));
        }
        assertClean(
                Moraine.moran(web, "V", DEFAULTS.weights("band:270000")),
                Moraine.moran(plain, "V", DEFAULTS.weights("band:270km")));
        assertThat(Moraine.weights(web, DEFAULTS.weights("band:270km").set("measure", "plane"))
                        .weights()
                        .links())
                .isEqualTo(60);
    }

    @Test
    void bordersThatNearlyTouch() {
        var random = new Random(1);
        Layer noisy = grid(i -> box(10 + i % 6 + random.nextDouble(4e-6), 10 + i / 6 + random.nextDouble(4e-6), 1));
        for (String rule : List.of("queen", "rook")) {
            assertThat(told(Moraine.moran(noisy, "V", DEFAULTS.weights(rule)))).contains("--snap 1m");
            assertClean(
                    Moraine.moran(noisy, "V", DEFAULTS.weights(rule).set("snap", "1m")),
                    Moraine.moran(grid(TrapsTest::cell), "V", DEFAULTS.weights(rule)));
        }
        assertThat(told(Moraine.moran(grid(i -> box(10 + i + i / 2 * 3, 10, 1)).with(Crs.UNKNOWN), "V")))
                .contains("18 groups");
    }

    @Test
    void aStrayPoint() {
        Layer layer = grid(i -> i == 9 ? point(0, 0) : point(116 + i % 6 * 0.01, 40 + i / 6 * 0.01));
        assertThat(told(Moraine.moran(layer, "V", DEFAULTS.weights("band"))))
                .contains("At exactly 0, 0", "automatic band is set by r9");
        assertThat(told(Moraine.moran(layer, "V", DEFAULTS.weights("exponential"))))
                .contains("automatic scale is set by r9");
        assertThat(told(Moraine.correlogram(layer, "V", DEFAULTS))).contains("range of distances is set by r9");
        assertThat(told(Moraine.moran(layer, "V", DEFAULTS.weights("band").where("NAME != 'r9'"))))
                .isEmpty();
    }

    @Test
    void morePointsInOnePlaceThanK() {
        IntFunction<Geometry> place = i -> i < 6 ? point(12.5, 12.5) : point(10 + i % 6 * 1.01, 10 + i / 6 * 1.02);
        Result<MoranSummary> forward = Moraine.moran(grid(place), "V", DEFAULTS.weights("knn:3"));
        assertThat(told(forward)).contains("more than 3", "r0");
        assertThat(Moraine.moran(
                                layer(Crs.WGS84, 36, i -> place.apply(35 - i), i -> 35 - i),
                                "V",
                                DEFAULTS.weights("knn:3"))
                        .summary()
                        .moranI())
                .isCloseTo(forward.summary().moranI(), within(1e-12));
    }

    @Test
    void aWeightsFileOfDistances() {
        Layer layer = grid(TrapsTest::cell);
        SpatialWeights band = Moraine.weights(layer, DEFAULTS.weights("band:250km"))
                .spatialWeights()
                .orElseThrow();
        var pairs = new PairList.Builder();
        IntStream.range(0, 36).forEach(i -> Arrays.stream(band.neighbours(i))
                .forEach(j -> pairs.add(
                        pairs.id("r" + i),
                        pairs.id("r" + j),
                        band.places().orElseThrow().distance(i, j))));
        Options file = DEFAULTS.weights(
                pairs.build("w.gwt", "NAME", PairList.Kind.SPARSE).asTable(List.of()));
        assertThat(told(Moraine.moran(layer, "V", file))).contains("grow with distance", "--binary");
        assertClean(
                Moraine.moran(layer, "V", file.set("binary", "true")),
                Moraine.moran(layer, "V", DEFAULTS.weights("band:250km")));
    }

    @Test
    void anOverseasPart() {
        Layer layer = grid(i -> i == 8 ? cell(i).union(box(-50, 3, 0.5)) : cell(i));
        Options band = DEFAULTS.weights("band:170km");
        assertThat(told(Moraine.moran(layer, "V", band))).contains("far outside 1 feature (r8)", "--centroid largest");
        assertClean(
                Moraine.moran(layer, "V", band.set("centroid", "largest")),
                Moraine.moran(grid(TrapsTest::cell), "V", band));
    }

    @Test
    void aRowOfTotals() {
        double total = Math.rint(10
                        * IntStream.range(0, 35).mapToDouble(TrapsTest::value).sum())
                / 10;
        Function<Double, Layer> endingIn =
                last -> grid(TrapsTest::cell, Column.of("W", Vectors.of(36, i -> i < 35 ? value(i) : last)));
        assertThat(told(Moraine.moran(endingIn.apply(total), "W")))
                .contains("The W of r35 is the sum of all the others");
        assertThat(told(Moraine.moran(endingIn.apply(1.01 * total), "W"))).doesNotContain("sum of");
    }

    @Test
    void aRowOfTotalsUnderGainsAndLosses() {
        Function<Integer, Layer> inStepsOf = step -> {
            double[] net = Vectors.of(36, i -> i == 35 ? 0 : step * (i * i % 7 - 3.0));
            net[35] = Arrays.stream(net).sum();
            return grid(TrapsTest::cell, Column.of("W", net));
        };
        assertThat(told(Moraine.moran(inStepsOf.apply(131), "W")))
                .contains("The W of r35 is the sum of all the others");
        assertThat(told(Moraine.moran(inStepsOf.apply(1), "W"))).doesNotContain("sum of");
    }
}
