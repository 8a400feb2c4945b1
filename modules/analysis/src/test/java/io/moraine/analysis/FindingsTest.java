package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sentence, the label and the warning, where they could mislead. */
class FindingsTest extends MethodTest {
    private static final String CRIME = " data/spdep/columbus.shp --field CRIME ";

    /** Points on a square grid, 10 apart, with the field V. Under band:15 they have queen neighbours. */
    private String grid(int side, IntToDoubleFunction value) throws IOException {
        write(
                "grid.csv",
                IntStream.range(0, side * side)
                        .mapToObj(i -> (1000 + 10 * (i % side)) + "," + (1000 + 10 * (i / side)) + ","
                                + value.applyAsDouble(i))
                        .collect(Collectors.joining("\n", "x,y,V\n", "\n")));
        return " @grid.csv  --field V  ";
    }

    @Test
    void aOneSidedTestNamesTheSideThatItLeftOut() throws IOException {
        assertThat(said("moran" + CRIME + "--alternative less"))
                .contains(
                        "no significant negative spatial autocorrelation",
                        "opposite direction was not tested",
                        "no test for H-H or L-L");

        assertThat(said("residuals data/spdep/columbus.shp --y CRIME --x INC --x HOVAL --alternative less"))
                .contains("The residuals show no significant negative");
        assertThat(said("geary" + CRIME + "--alternative less")).contains("no significant negative");
        assertThat(said("getis" + CRIME + "--alternative less"))
                .contains("no significant dispersion", "no test for HOT");
        assertThat(said("moran" + CRIME + "--alternative folded")).contains("folded p = 0.001", "a level of 0.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moran" + CRIME + "--alpha 0.001",
                "geary" + CRIME + "--permutations 19",
                "getis" + CRIME + "--permutations 9 --alternative greater",
                "cross data/spdep/columbus.shp --x CRIME --y INC --permutations 19",
                "correlogram" + CRIME + "--permutations 9",
                PANEL + "--permutations 9",
                PANEL + "--dependence none --alpha 0.0005"
            })
    void tooFewPermutationsGiveNoVerdict(String command) throws IOException {
        assertThat(said(command))
                .contains("There is no verdict", "the global test cannot be significant. Use --permutations")
                .doesNotContain("no significant", ": none.");
    }

    @Test
    void tooFewFeaturesGiveNoVerdict() throws IOException {
        write("a.geojson", row("'A':1,'B':2", "'A':2,'B':3", "'A':4,'B':3", "'A':8,'B':7", "'A':9,'B':9"));
        assertThat(said("cross @a.geojson --x A --y B")).contains("no verdict: so few features");
    }

    @Test
    void theWarningAboutFdrComesOnlyWhereMorePermutationsCouldHelp() throws IOException {
        assertThat(warnings("moran" + CRIME + "--correction fdr")).isEmpty();
        assertThat(said("geary" + CRIME + "--correction fdr"))
                .contains("either no feature or at least 2", "--permutations 1959");
        assertThat(said("moran" + CRIME + "--alpha 0.001 --correction fdr"))
                .contains("no feature can be significant", "none that 999 permutations can show")
                .doesNotContain("at least 98");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moran --field URBAN",
                "geary --field URBAN",
                "getis --field URBAN",
                "cross --x URBAN --y GRP_PC",
                "residuals --y URBAN --x GRP_PC"
            })
    void weightsThatLinkEverythingTestNothing(String command) throws IOException {
        for (String weights : List.of("band:9000km", "knn:28 --normalize row")) {
            String full = command.replaceFirst(" ", PROVINCES) + " --weights " + weights;
            assertThat(said(full)).contains("Nothing was tested", "too wide").doesNotContain("no significant");
            assertThat(Stream.of("z", "p", "pPermutation", "pRobust").map(json(full)::path))
                    .noneMatch(JsonNode::isNumber);
        }
    }

    @Test
    void weightsThatLinkEverythingWinNoComparison() throws IOException {
        JsonNode summary = json("compare" + PROVINCES + "--field URBAN --weights band:9000km --weights knn:3");
        assertThat(List.of(
                        summary.get("best").asText(), summary.get("mostNormal").asText()))
                .containsOnly("knn:3");
        assertThat(summary.get("warnings").toString()).contains("too wide");
    }

    @Test
    void absoluteMeasuresFromTheExpectationOnBothPaths() throws IOException {
        JsonNode summary = json("moran" + PROVINCES + "--field URBAN --weights exponential --alternative absolute");
        assertThat(summary.get("z").asDouble()).isGreaterThan(3.8);
        assertThat(summary.get("pPermutation").asDouble()).isLessThan(0.02);
    }

    @Test
    void aLabelFollowsTheTailThatRejected() throws IOException {
        IntPredicate block = i -> i % 30 >= 10 && i % 30 < 15 && i / 30 >= 10 && i / 30 < 15;
        var random = new Random(1);
        String layer = grid(30, i -> i == 899 ? 1e5 : block.test(i) ? 100 : random.nextInt(11)) + "--weights band:15 ";
        int centre = 12 * 30 + 12;
        for (String alternative : List.of("two-sided", "greater")) {
            JsonNode cell =
                    features("getis" + layer + "--alternative " + alternative).get(centre);
            assertThat(cell.get("GI_Z").asDouble()).isNegative();
            assertThat(cell.get("CLUSTER").asText()).isEqualTo("HOT");
        }
        assertThat(texts(features("getis" + layer + "--alternative greater"), "CLUSTER"))
                .doesNotContain("COLD");
        JsonNode cell = features("moran" + layer).get(centre);
        assertThat(List.of(cell.get("QUADRANT").asText(), cell.get("CLUSTER").asText()))
                .containsExactly("L-L", "L-H");
    }

    @Test
    void gearyTellsLikeFromUnlike() throws IOException {
        String command = "geary data/spdep/columbus.shp --field HOVAL --normalize row --alternative ";
        assertThat(texts(features(command + "less"), "CLUSTER")).containsOnly("UNLIKE", "NS");
        assertThat(texts(features(command + "greater"), "CLUSTER"))
                .contains("L-L")
                .doesNotContain("UNLIKE", "H-L", "L-H");
        // The mean squared difference of standard scores is 2.
        assertThat(features(command + "two-sided"))
                .filteredOn(f -> f.get("CLUSTER").asText().equals("UNLIKE"))
                .isNotEmpty()
                .allMatch(f -> f.get("GEARY").asDouble() > 2);
    }

    @Test
    void localGetisNeedsNoNaturalZeroAndTheGlobalOneDoes() throws IOException {
        IntToDoubleFunction change = i -> i % 10 - 4.5 + Math.sin(i * i);
        List<JsonNode> shifted = features("getis" + grid(10, i -> change.applyAsDouble(i) + 100) + "--weights band:15");
        String command = "getis" + grid(10, change) + "--weights band:15";
        List<JsonNode> signed = features(command);
        assertThat(numbers(signed, "GI_Z")).containsExactly(numbers(shifted, "GI_Z"), within(1e-9));
        assertThat(texts(signed, "CLUSTER")).contains("HOT", "COLD").isEqualTo(texts(shifted, "CLUSTER"));
        assertThat(signed).allMatch(f -> f.get("GETIS").isNull());
        assertThat(said(command)).contains("undefined, because some values are negative");
        assertThat(Stream.of("getisG", "generalG", "p", "pPermutation").map(json(command)::get))
                .allMatch(JsonNode::isNull);

        String single = "getis" + grid(10, i -> i == 44 ? 3 : 0) + "--weights band:15";
        assertThat(Stream.of("generalG", "p", "pPermutation").map(json(single)::get))
                .allMatch(JsonNode::isNull);
        assertThat(said(single)).contains("only one value is above zero");
    }

    @Test
    void starCountsThePeakItself() throws IOException {
        String command = "getis" + grid(30, i -> i == 465 ? 900 : 20 + Math.sin(i * i)) + "--weights band:15 ";
        assertThat(features(command).get(465).get("CLUSTER").asText()).isEqualTo("NS");
        // The peak falls in a given window of 9 cells once in 100 shuffles.
        assertThat(features(command + "--star").get(465).get("CLUSTER").asText())
                .isEqualTo("HOT");
        assertThat(features(command + "--star --permutations 0"))
                .allMatch(f -> f.get("CLUSTER").asText().equals("HOT")
                        == f.get("GISTAR_Z").asDouble() > 1.96);
    }

    @Test
    void skewGetsAWarningOnlyWhereATestIsAnalytic() throws IOException {
        var random = new Random(1);
        String skewed = grid(50, i -> Math.exp(2 * random.nextGaussian()));
        assertThat(said("moran" + skewed + "--correction fdr"))
                .contains(
                        "heaviest weights",
                        "Local clusters: none",
                        "global statistic is too skewed",
                        "--global-permutations")
                .doesNotContain("local statistics are too skewed");
        assertThat(warnings("moran" + skewed + "--weights knn:6")).isEmpty();
        assertThat(warnings("moran" + skewed + "--weights knn:6 --permutations 0"))
                .contains("local statistics are too skewed");
        String normal = grid(50, i -> random.nextGaussian());
        assertThat(warnings("moran" + normal)).isEmpty();
        assertThat(warnings("moran" + normal + "--permutations 0")).isEmpty();
        assertThat(warnings("geary" + normal + "--weights knn:6 --permutations 0"))
                .contains("local statistics are too skewed");
    }

    @Test
    void aCorrelationInPlaceIsNoLinkBetweenNeighbours() throws IOException {
        // Nearly every pair is linked, so SCI is close to -r / (n - 1) whatever the map looks like.
        String command = "cross" + PROVINCES + "--x GRP_PC --y URBAN --weights band:3000km";
        JsonNode summary = json(command);
        assertThat(summary.get("pPermutation").asDouble()).isLessThan(0.01);
        assertThat(summary.get("pRobust").asDouble())
                .isGreaterThan(0.05)
                .isEqualTo(Math.max(
                        summary.get("pSpectral").asDouble(),
                        summary.get("pPairs").asDouble()));
        assertThat(said(command)).contains("no significant link");
    }

    @Test
    void theOrderOfTheFieldsChangesNoVerdict() throws IOException {
        for (String command : List.of(
                "cross data/spdep/columbus.shp --x %s --y %s",
                "correlogram data/spdep/columbus.shp --field %s --y %s")) {
            assertThat(json(command.formatted("HOVAL", "INC")).get("pRobust").asDouble())
                    .isBetween(0.001, 1.0)
                    .isEqualTo(json(command.formatted("INC", "HOVAL"))
                            .get("pRobust")
                            .asDouble());
        }
        assertThat(json(PANEL).get("pRobust").asDouble())
                .isBetween(0.001, 1.0)
                .isEqualTo(json(PANEL.replace("--x GROWTH --y UNEMP", "--y GROWTH --x UNEMP"))
                        .get("pRobust")
                        .asDouble());
    }

    @Test
    void aPanelWithoutSpaceHasNoNeighbours() throws IOException {
        String none = PANEL + "--dependence none ";
        assertThat(said(none))
                .contains("UNEMP in the same place and period tends to be low")
                .doesNotContain("nearby");
        assertThat(json(none).get("pPairs").isNull()).isTrue();
        for (String weights : List.of("band:300km --isolates drop", "band:1km")) {
            String command = none + "--weights " + weights;
            assertThat(Arrays.stream(numbers(features(command), "LSCI_XY")).sum())
                    .isCloseTo(-0.33566846, within(5e-9));
            assertThat(json(command).get("pRobust")).isEqualTo(json(none).get("pRobust"));
            assertThat(said(command)).contains("--weights has no effect on the index");
        }
    }

    @Test
    void envelopesAndBandsStateTheirRealLevel() throws IOException {
        String command = "correlogram" + PROVINCES + "--field GRP_PC ";
        assertThat(said(command + "--permutations 9")).contains("pointwise 80%");
        assertThat(said(command + "--alpha 0.0001")).contains("pointwise 99.8%", "--permutations 19999");
        assertThat(said(command + "--total variable")).doesNotContain("Band");
    }

    @Test
    void theCorrelogramNamesOnlyRingsThatSurviveTheCorrection() throws IOException {
        JsonNode summary = json("correlogram" + CRIME);
        String finding = said("correlogram" + CRIME).replaceAll(".*autocorrelation: (.*)\\(whole curve.*", "$1");
        List<String> named = Pattern.compile("[\\d.]+")
                .matcher(finding)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(summary.at("/tables/correlogram"))
                .anyMatch(ring -> Math.abs(ring.get("RING_Z").asDouble()) > 1.96
                        && ring.get("RING_P").asDouble() > 0.05)
                .filteredOn(
                        ring -> named.contains(Formatting.number(ring.get("R").asDouble())))
                .isNotEmpty()
                .allMatch(ring -> ring.get("RING_P").asDouble() <= 0.05);
    }

    @Test
    void oneDominantValueIsNoClustering() throws IOException {
        // A corner has the fewest neighbours, so no other place gives the outlier a larger index.
        assertThat(said("moran" + grid(20, i -> i == 0 ? 1e10 : Math.sin(i)) + "--weights band:15"))
                .contains("only through one dominant value", "row 1 alone holds 99%")
                .doesNotContain("is clustered");
    }

    @Test
    void aSmoothPatternThatFailsTheTestIsExplained() throws IOException {
        assertThat(said("cross" + PROVINCES + "--x GRP_PC --y URBAN --weights power"))
                .contains("could align as well by chance");
    }

    @Test
    void anEarlierRunsLabelsNameNoFeature() throws IOException {
        SimpleFeatureCollection once = run("moran" + CRIME).features();
        assertThat(Moraine.moran(once, "INC", Options.defaults().weights("band:0.4"))
                        .warnings()
                        .toString())
                .contains("ISOLATE", "(row ");
    }

    @Test
    void optionsThatActGetNoWarning() throws IOException {
        assertThat(warnings("moran" + PROVINCES + "--field URBAN --snap 1km --seed 5 --global-permutations "))
                .isEmpty();
        assertThat(warnings("compare" + PROVINCES
                        + "--field URBAN --weights queen --weights power --snap 1km --min-distance 1km"))
                .isEmpty();
        assertThat(warnings(PANEL + "--dependence space --lag 1")).isEmpty();
        assertThat(warnings(PANEL + "--dependence space --lag 2")).contains("--lag has no effect");
    }

    @Test
    void aWarningPromisesNoLabelThatIsNotWritten() throws IOException {
        assertThat(warnings("moran" + PROVINCES + "--field URBAN --weights band:400km"))
                .contains("labelled ISOLATE");
        assertThat(warnings("weights" + PROVINCES + "--weights band:400km"))
                .contains("Without neighbours")
                .doesNotContain("ISOLATE", "variance");
    }

    @ParameterizedTest
    @CsvSource({
        "--weights knn:4 --snap 500km,--snap",
        "--min-distance 500km,--min-distance",
        "--permutations 0 --global-permutations,--global-permutations",
        "--permutations 0 --seed 5,--seed",
    })
    void anOptionWithoutEffectIsNamed(String options, String name) throws IOException {
        assertThat(warnings("moran" + PROVINCES + "--field URBAN " + options))
                .contains(name + " has no effect")
                .hasLineCount(1);
    }
}
