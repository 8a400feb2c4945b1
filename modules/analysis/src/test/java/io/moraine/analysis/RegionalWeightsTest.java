package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights of regional studies, from their text to the result of each method. */
class RegionalWeightsTest extends MethodTest {
    private static final String ISLANDS = " data/new-zealand/regions.shp ";
    private static final String INCOME = "moran" + ISLANDS + "--field INCOME ";

    private SpatialWeights weights(String options) throws IOException {
        return run("weights" + ISLANDS + options).spatialWeights().orElseThrow();
    }

    private static double[][] matrix(SpatialWeights w) {
        return IntStream.range(0, w.size())
                .mapToObj(i -> Vectors.of(w.size(), j -> w.weight(i, j)))
                .toArray(double[][]::new);
    }

    private static void assertSame(SpatialWeights actual, SpatialWeights expected) {
        assertThat(Vectors.concatenated(matrix(actual)))
                .containsExactly(Vectors.concatenated(matrix(expected)), within(1e-12));
    }

    /** sf measures 39,405 m across Cook Strait on these outlines. */
    @Test
    void connectJoinsTwoIslandsAndReportsTheLink() throws IOException {
        assertThat(json(INCOME).at("/weights/components").asInt()).isEqualTo(2);
        assertThat(json(INCOME).get("weights").has("added")).isFalse();
        JsonNode added = json(INCOME + "--connect").at("/weights/added");
        assertThat(added).hasSize(1);
        assertThat(added.get(0).get("gap").asDouble()).isCloseTo(39_405, within(1.0));
        assertThat(said(INCOME + "--connect"))
                .contains("Marlborough to Wellington", "queen contiguity with 1 added link");
        assertSame(weights("--connect"), weights("--link wellington,Marlborough"));
        assertThat(warnings(INCOME + "--weights band:100000"))
                .contains("Without neighbours", "--connect or --link A,B");
    }

    @Test
    void aLinkIsMadeBeforeHigherOrdersAndBeforeItIsWeighed() throws IOException {
        SpatialWeights linked = weights("").linked(new int[] {8, 15});
        assertSame(weights("--weights queen:2 --connect"), linked.upToOrder(2));
        assertThat(weights("--weights economic:POPULATION*queen --id ID --link 9,16")
                        .rawWeight(8, 15))
                .isCloseTo(1.0 / (513_900 - 46_200), within(1e-18));
        assertSame(weights("--weights queen*block:ISLAND --connect"), linked);
        assertThat(rows(run("weights" + ISLANDS + "--connect").tables().get("links")).stream()
                        .filter(row -> row.get("ADDED").asInt() == 1))
                .hasSize(2);
    }

    @Test
    void linksThatCannotBeMade() throws IOException {
        assertRefused(INCOME + "--link Otago,Nelsen", "no feature has the NAME 'Nelsen' (nearest: 'Nelson')");
        assertRefused(INCOME + "--link Otago", "name two features");
        assertRefused(INCOME + "--link Otago,otago", "its own neighbour");
        assertRefused(INCOME + "--id ISLAND --link North,South", "duplicate key");
        assertThat(warnings(INCOME + "--link Otago,Nelson --missing 27200"))
                .contains("was not made", "leaves out Nelson");
        assertThat(warnings(INCOME + "--link Otago,Southland")).contains("neighbours already");
        assertThat(said("compare" + ISLANDS + "--field INCOME --weights queen:2 --weights power --connect"))
                .contains("Marlborough to Wellington");
        assertThat(warnings(INCOME + "--weights power --connect")).contains("--connect has no effect");
        write("p.csv", "x,y,N\n0,0,a\n1,0,b\n5,5,Korea\n");
        Layer named = Layer.of(Samples.read(file("p.csv")))
                .with(List.of(Column.of("K", String.class, List.of("Japan", "Korea", "Korea, South"))));
        assertThat(Moraine.weights(
                                named,
                                Options.defaults().weights("band:2").id("K").set("link", "Korea, South,Japan"))
                        .spatialWeights()
                        .orElseThrow()
                        .neighbours(2))
                .containsExactly(0);
    }

    @Test
    void productsBindTighterThanSumsAndTermsAreNormalisedFirst() throws IOException {
        SpatialWeights queen = weights("");
        SpatialWeights knn = weights("--weights knn:3");
        SpatialWeights mass = weights("--weights mass:INCOME");
        assertSame(
                weights("--weights \" 2 * queen + knn:3*mass:INCOME * 0.5e+1\""),
                SpatialWeights.mixture(List.of(queen, knn.times(mass)), 2, 5));
        assertSame(
                weights("--weights (queen+knn:3)*mass:INCOME"),
                SpatialWeights.mixture(List.of(queen, knn), 1, 1).times(mass));
        assertSame(
                weights("--weights queen+mass:INCOME --normalize row"),
                SpatialWeights.mixture(
                        List.of(queen.normalized(Normalization.ROW), mass.normalized(Normalization.ROW)), 1, 1));
        assertSame(weights("--weights band:2e+5+queen"), weights("--weights band:200000+queen"));
        assertSame(weights("--weights knn:3*mass:INCOME --symmetric --binary"), knn.symmetric());
    }

    @Test
    void pathsAndFieldsMayHoldTheSigns() throws IOException {
        Layer layer = Layer.of(Samples.read(data("new-zealand/regions.shp")));
        double[] income = Fields.numbers(layer, "INCOME");
        Layer odd = layer.with(List.of(Column.of("a+b:1", income), Column.of("GDP (bn)", income)));
        SimpleFeatureCollection links =
                run("weights" + ISLANDS + "--id ID").tables().get("links");
        String path = "C:\\a (1)+b*c \"d.gal";
        for (String field : List.of("\"a+b:1\"", "GDP (bn)")) {
            Options options =
                    Options.defaults().id("ID").file(path, links).weights("(mass:" + field + ")*file:" + path);
            assertSame(
                    Moraine.weights(odd, options).spatialWeights().orElseThrow(),
                    weights("--weights queen*mass:INCOME"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            queen*powr | at character 7 ('powr'), did you mean power?
            0.5queen+power | at character 1 ('0.5queen+power'), * must come between
            queen+0*power | at character 7 ('0*power'), a share must be above 0
            queen+0.5 | a share needs weights
            queen* | at the end, weights are missing
            (queen+file:a.gal) | takes the rest of the text
            queen) | never opened
            power^2 | as in power:2
            mass:a+b | put that in double quotes
            queen*knn:x | at character 7 ('knn:x'), it must be a whole number
            kernel:gaussian | give a shape and a bandwidth
            delaunay:2 | takes no parameter
            mass: | name a field
            economic:INCOME | equal values of INCOME: Waikato and Marlborough (27900)
            knn:15*economic:INCOME | Waikato and Marlborough
            """)
    void aFaultIsPointedAt(String text, String message) {
        assertRefused("weights" + ISLANDS + "--weights " + text, message);
    }

    @Test
    void equalValuesMatterOnlyWhereLinkedAndHaveARemedy() throws IOException {
        assertThat(weights("--weights queen*economic:INCOME").links())
                .isEqualTo(weights("").links());
        assertThat(weights("--weights economic:INCOME:100").rawWeight(2, 15)).isEqualTo(0.01);
        assertRefused("weights" + PROVINCES + "--weights mass:POP2000_Z", "A mass cannot be negative");
    }

    @Test
    void weightsFromTheTestedVariableAreCalledCircular() throws IOException {
        assertThat(said("moran" + PROVINCES + "--field GRP_PC --weights economic:GRP_PC --normalize row"))
                .contains("the very field that is tested", "may be true by construction")
                .doesNotContain("of all the weight");
        assertThat(warnings("moran" + PROVINCES + "--field POP2000_Z --weights economic:GRP_PC"))
                .contains("hold 36% of all the weight");
        assertThat(warnings("getis" + PROVINCES + "--field URBAN --weights power*mass:GRP_PC"))
                .contains("GRP_PC, which URBAN closely follows");
        assertThat(warnings(INCOME + "--weights queen*economic:ID")).isEmpty();
        assertThat(warnings("residuals" + PROVINCES + "--y URBAN --x GRP_PC --weights economic:GRP_PC"))
                .doesNotContain("made from");
        assertThat(said("moran" + PROVINCES + "--field GRP_PC --weights economic:GRP_PC --alternative less"))
                .contains("no significant")
                .doesNotContain("by construction");
    }

    @Test
    void distancesRunBetweenGivenPointsInTheLayersSystemOrInDegrees() throws IOException {
        Layer layer = Layer.of(Samples.read(data("china/provinces.shp")));
        double[] lon = Vectors.of(29, i -> layer.geometry(i).getInteriorPoint().getX());
        double[] lat = Vectors.of(29, i -> layer.geometry(i).getInteriorPoint().getY());
        Layer capitals = layer.with(List.of(Column.of("LON", lon), Column.of("LAT", lat)));
        Options options = Options.defaults().weights("queen*power").set("coordinates", "LON,LAT");
        var result = Moraine.weights(capitals, options);
        assertSame(
                result.spatialWeights().orElseThrow(),
                SpatialWeights.queen(layer.places(IntStream.range(0, 29).toArray()))
                        .times(SpatialWeights.power(Places.ofLonLat(lon, lat), 1)));
        assertThat(result.warnings()).isEmpty();
        assertThatThrownBy(() -> Moraine.weights(capitals, options.set("coordinates", "LAT,LON")))
                .hasMessageContaining("in that order");

        Layer projected = Layer.of(Samples.read(data("new-zealand/regions.shp")))
                .with(Crs.parse("EPSG:2193"))
                .with(List.of(
                        Column.of("LON", Vectors.of(16, i -> 175)),
                        Column.of("LAT", Vectors.of(16, i -> -36 - i / 2.0))));
        var inDegrees = Moraine.weights(projected, options.weights("band:60km"));
        assertThat(inDegrees.weights().links()).isEqualTo(30);
        assertThat(inDegrees.warnings().toString()).contains("far outside its feature", "Nelson");
    }

    /** Each method reads weights through products and sums, which computed weights provide in their own ways. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "power*mass:GRP_PC",
                "gravity:GRP_PC",
                "0.5*knn:3+0.5*economic:GRP_PC",
                "block:ZONE",
                "kernel:quartic:k5"
            })
    void everyMethodGivesWhatTheExplicitMatrixGives(String text) throws IOException {
        var random = new Random(1);
        Layer layer = Layer.of(Samples.read(data("china/provinces.shp")))
                .with(Stream.concat(
                                Stream.of(Column.of("ZONE", Vectors.of(29, i -> i % 3))),
                                Stream.of("A1", "A2", "B1", "B2")
                                        .map(name -> Column.of(
                                                name, random.doubles(29).toArray())))
                        .toList());
        for (Normalization how : Normalization.values()) {
            Options options = Options.defaults().normalize(how).permutations(99).weights(text);
            SpatialWeights explicit = SpatialWeights.ofMatrix(
                    matrix(Moraine.weights(layer, options).spatialWeights().orElseThrow()));
            List<Function<Options, Result<?>>> methods = List.of(
                    o -> Moraine.moran(layer, "A1", o),
                    o -> Moraine.geary(layer, "A1", o),
                    o -> Moraine.getis(layer, "A1", o.set("star", "true")),
                    o -> Moraine.cross(layer, "A1", "B1", o),
                    o -> Moraine.residuals(layer, "A1", List.of("B1"), o),
                    o -> Moraine.panel(layer, "A", "B", o));
            for (Function<Options, Result<?>> method : methods) {
                assertThat(allNumbers(method.apply(options)))
                        .containsExactly(allNumbers(method.apply(options.weights(explicit))), within(1e-9));
            }
        }
    }

    private static double[] allNumbers(Result<?> result) {
        return Stream.concat(
                        result.toMap().values().stream()
                                .filter(Double.class::isInstance)
                                .map(Double.class::cast),
                        rows(result.features()).stream()
                                .flatMap(JsonNode::valueStream)
                                .filter(JsonNode::isNumber)
                                .map(JsonNode::asDouble))
                .mapToDouble(x -> x)
                .toArray();
    }
}
