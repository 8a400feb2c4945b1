package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.moraine.layer.support.Join;
import io.moraine.layer.support.KeyMatching;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How rows, options and bad requests are treated, whatever the format. */
class AnalysisTest extends MethodTest {
    private static final String MORAN = "moran" + PROVINCES + "--field GRP_PC ";

    @ParameterizedTest
    @ValueSource(strings = {"queen", "rook:2", "power:2", "exponential", "band", "knn:4"})
    void indicesDoNotDependOnRowOrderThoughDurbinWatsonDoes(String weights) throws IOException {
        JsonNode layer = parse(Files.readString(ROOT.resolve("test-data/china/provinces.geojson")));
        var features = (ArrayNode) layer.get("features");
        var random = new Random(1);
        for (int k = 0; k < 60; k++) {
            features.add(features.remove(random.nextInt(29)));
        }
        write("shuffled.geojson", layer.toString());
        String options = " --y URBAN --x GRP_PC --weights " + weights;
        JsonNode before = json("residuals data/china/provinces.geojson" + options);
        JsonNode after = json("residuals @shuffled.geojson" + options);
        for (String key : List.of("rci", "arci", "moranI", "z")) {
            assertThat(after.get(key).asDouble()).isCloseTo(before.get(key).asDouble(), within(1e-12));
        }
        assertThat(after.get("durbinWatson").asDouble())
                .isNotCloseTo(before.get("durbinWatson").asDouble(), within(1e-3));
        assertThat(features("moran @shuffled.geojson --field URBAN --threads 3 --weights " + weights))
                .isEqualTo(features("moran @shuffled.geojson --field URBAN --threads 1 --weights " + weights));
    }

    @Test
    void aMissingValueCountsAsADeletedRowAndAnIsolateStaysUnlessDropped() throws IOException {
        write("a.geojson", row("'V':1", "'V':2", "'V':4", "'V':8", "'V':null", "'V':10"));
        List<JsonNode> kept = features("moran @a.geojson --field V");
        assertThat(texts(kept, "CLUSTER")).endsWith("NS", "MISSING", "ISOLATE");
        assertThat(kept.get(5).get("LISA").isNull()).isTrue();
        // Deviations from the mean of 5 are -4, -3, -1, 3 and 5; the three borders give 12 + 3 - 3.
        JsonNode summary = json("moran @a.geojson --field V");
        assertThat(summary.get("moranI").asDouble()).isCloseTo(5.0 / 6 * 24 / 60, within(1e-12));
        assertThat(summary.get("warnings").toString()).contains("MISSING", "row 5", "ISOLATE", "row 6");
        assertThat(summary.at("/weights/components").asInt()).isEqualTo(2);
        write("b.geojson", row("'V':1", "'V':2", "'V':4", "'V':8"));
        assertThat(json("moran @a.geojson --field V --isolates drop").get("z"))
                .isEqualTo(json("moran @b.geojson --field V").get("z"));
        assertThat(texts(features("moran @a.geojson --field V --where \"V < 9\""), "V"))
                .containsExactly("1.0", "2.0", "4.0", "8.0");
    }

    @Test
    void correctionsThinTheClustersAndWarnWhenTheyCannotReject() throws IOException {
        String command = "moran data/spdep/columbus.shp --field CRIME --permutations 9999 --correction ";
        for (String correction : List.of("none", "fdr", "bonferroni")) {
            assertThat(features(command + correction))
                    .anyMatch(f -> !f.get("CLUSTER").asText().equals("NS"))
                    .allSatisfy(f -> {
                        double p = correction.equals("fdr")
                                ? f.get("LISA_Q").asDouble()
                                : f.get("LISA_P").asDouble() * (correction.equals("none") ? 1 : 49);
                        assertThat(f.get("CLUSTER").asText())
                                .isEqualTo(p <= 0.05 ? f.get("QUADRANT").asText() : "NS");
                    });
        }
        assertThat(warnings(MORAN + "--correction bonferroni"))
                .contains("no feature can be significant", "--permutations 1159");
    }

    @Test
    void aFilterReadsNumbersInTextAsTheAnalysisDoes() throws IOException {
        write("a.geojson", row("'V':'1,5'", "'V':'NA'", "'V':'6,5'", "'V':'9'", "'V':'10,5'", "'V':'20'", "'V':'100'"));
        for (String filter : List.of("v > 5", "NOT (V <= 5) AND V >= 0", "V BETWEEN 2 AND 100")) {
            assertThat(texts(features("moran @a.geojson --field V --where \"" + filter + "\""), "V"))
                    .containsExactly("6,5", "9", "10,5", "20", "100");
        }
        assertThat(texts(features("moran @a.geojson --field V --where \"V < 50\""), "V"))
                .doesNotContain("NA");
        assertThat(json("moran @a.geojson --field V --where \"BBOX(the_geom, 2.5, 0, 9, 1)\"")
                        .get("n")
                        .asInt())
                .isEqualTo(5);
        assertRefused("moran @a.geojson --field V --where \"strMatches(V, '(') = true\"", "Cannot apply the filter");
    }

    @Test
    void periodsTooFarApartToBeLinkedAreNamed() throws IOException {
        write(
                "gap.csv",
                Files.readString(ROOT.resolve("test-data/us-states/panel.csv")).replaceAll(".*,1980,.*\n", ""));
        assertThat(warnings(PANEL.replace("data/us-states/panel.csv", "@gap.csv")))
                .contains("1979 and 1981");
    }

    @Test
    void lengthsTakeUnits() throws IOException {
        assertThat(json(MORAN + "--weights band:804672m").get("moranI"))
                .isEqualTo(json(MORAN + "--weights band:500mi").get("moranI"));
    }

    @Test
    void widePanelsEqualLongOnesAndGapsAreNamed() throws IOException {
        List<String[]> rows = Files.readAllLines(ROOT.resolve("test-data/us-states/panel.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        write(
                "wide.csv",
                "STATE"
                        + IntStream.rangeClosed(1971, 1986)
                                .mapToObj(year -> ",G" + year + ",U_" + year)
                                .collect(Collectors.joining())
                        + rows.stream()
                                .map(r -> (r[1].equals("1971") ? "\n" + r[0] : "") + "," + r[3] + "," + r[4])
                                .collect(Collectors.joining()));
        Layer wide = Join.of(
                Layer.of(Samples.read(data("us-states/states.geojson"))),
                "STATE",
                Layer.of(Samples.read(file("wide.csv"))),
                "STATE",
                KeyMatching.EXACT,
                false);
        Map<String, Object> expected = run(PANEL).toMap();
        expected.compute(
                "finding", (key, text) -> text.toString().replace("GROWTH", "G").replace("UNEMP", "U"));
        assertThat(Moraine.panel(wide, "G", "U", Options.defaults()).toMap()).isEqualTo(expected);
        write(
                "gap.csv",
                Files.readString(ROOT.resolve("test-data/us-states/panel.csv")).replaceFirst("Ohio,1980.*\n", ""));
        String gap = PANEL.replace("data/us-states/panel.csv", "@gap.csv");
        assertRefused(gap, "Ohio (1980)", "--unbalanced drop");
        assertThat(json(gap + "--unbalanced drop").get("n").asInt()).isEqualTo(47);
    }

    @Test
    void badRequestsNameTheirCause() throws IOException {

        write(
                "same.geojson",
                row(
                        "'V':3,'I':1,'J':2",
                        "'V':3,'I':2,'J':4",
                        "'V':3,'I':3,'J':6",
                        "'V':3,'I':4,'J':8",
                        "'V':3,'I':1e999,'J':10"));
        write("points.csv", "name,x,y,v,w,u\na,1,1,1,2,5\nb,1,1,2,4,3\nc,2,1,4,8,9\nd,3,3,3,6,1\ne,5,3,7,14,2\n");

        assertRefused("moran" + PROVINCES + "--field GRP_CP", "Did you mean GRP_PC?", "GRP_PC, URBAN, POP2000_Z");
        assertRefused("moran" + PROVINCES + "--field NAME", "holds text", "Beijing");
        assertRefused("moran @same.geojson --field V", "V is constant");
        assertRefused("moran @same.geojson --field I", "infinite in row 5");
        assertRefused("moran @points.csv --field v --weights queen", "has points", "knn");
        assertRefused("moran @points.csv --field v", "a and b are at distance 0", "--min-distance");

        assertRefused(MORAN + "--weights band:500", "needs a unit");
        assertRefused(MORAN + "--weights band:1km", "No feature has a neighbour");
        assertRefused(MORAN + "--weights king", "queen, rook");
        assertRefused(MORAN + "--where \"URBAN > 80\"", "Too few features");
        assertRefused(MORAN + "--where \"URBN > 50\"", "Did you mean URBAN?");
        assertRefused(MORAN + "--where \"URBAN >\"", "Cannot read the filter");

        assertRefused(MORAN + "--alpha 5", "between 0 and 1");
        assertRefused("moran" + PROVINCES, "--field");

        assertRefused("residuals @points.csv --weights knn:2 --y u --x v --x w", "w is collinear with v");
        assertRefused(
                "residuals" + PROVINCES + "--y URBAN --x GRP_PC --transform logit:85",
                "URBAN must be between 0 and 85",
                "Beijing");
        assertThat(json("moran @points.csv --field v --min-distance 1").get("n").asInt())
                .isEqualTo(5);
    }
}
