package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers that the papers print, and those recomputed from their data where they print none or a wrong one. */
class PaperValuesTest extends MethodTest {
    private static String railway() {
        String path = System.getProperty("moraine.railway");
        assumeTrue(path != null, "The railway distances may not be redistributed; name a copy with -Dmoraine.railway");
        return PROVINCES + "--id NAME --distances \"" + path + "\" ";
    }

    /** Pairs of JSON pointer and value, each good to {@code units} of its last digit. */
    private static void assertValues(JsonNode json, double units, String pairs) {
        String[] words = pairs.strip().split("\\s+");
        for (int k = 0; k < words.length; k += 2) {
            var expected = new BigDecimal(words[k + 1]);
            assertThat(json.at("/" + words[k]).isNumber()).as(words[k]).isTrue();
            assertThat(json.at("/" + words[k]).asDouble())
                    .as(words[k])
                    .isCloseTo(
                            expected.doubleValue(),
                            within(units * expected.ulp().doubleValue()));
        }
    }

    private static List<String> printed(String table, String column) throws IOException {
        List<String> lines = Files.readAllLines(ROOT.resolve("test-data/papers/" + table + ".csv"));
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream().skip(1).map(line -> line.split(",")[index]).toList();
    }

    private static double[] printedNumbers(String table, String column) throws IOException {
        return printed(table, column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static void assertColumn(
            Iterable<JsonNode> rows, String name, String table, String column, double tolerance) throws IOException {
        assertThat(numbers(rows, name)).as(column).containsExactly(printedNumbers(table, column), within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "power,POWER,moranI -0.0315 gearyCPopulation 1.1543 omega 1.1229 moranISample -0.0304 gearyC 1.1145 psi 1.0842 residualSumOfSquares 1.2570 standardError 0.2082",
        "exponential,EXP,moranI -0.0410 gearyCPopulation 1.0949 omega 1.0538 moranISample -0.0396 gearyC 1.0571 psi 1.0175 residualSumOfSquares 0.1878 standardError 0.0805"
    })
    void chen2013(String weights, String suffix, String values) throws IOException {
        String options = railway() + "--field POP2000_Z --weights " + weights;
        JsonNode summary = json("moran" + options);
        // The input is itself rounded to four places, hence a whole unit.
        assertValues(summary, 1, values + " gearyThreshold 0.9655");
        assertValues(
                json("moran" + options + " --sample"),
                1,
                "moranI " + values.split(" ")[7] + " omega " + values.split(" ")[11]);
        assertValues(json("geary" + options + " --population"), 1, "gearyC " + values.split(" ")[3]);
        List<JsonNode> features = features("moran" + options);
        assertColumn(features, "LAG", "chen-local", "LAG_" + suffix, 1e-4);
        assertColumn(features, "LISA", "chen-local", "LISA_" + suffix, 1e-4);
        assertThat(texts(features, "QUADRANT")).isEqualTo(printed("chen-local", "QUAD_" + suffix));
    }

    @Test
    void chen2013PrefersExponentialWeights() throws IOException {
        JsonNode summary = json("compare" + railway() + "--field POP2000_Z --weights power --weights exponential");
        assertThat(summary.get("best").asText()).isEqualTo("exponential");
        assertThat(summary.get("mostNormal").asText()).isEqualTo("exponential");
        assertValues(summary, 1, "tables/candidates/0/STD_ERROR 0.0805 tables/candidates/1/STD_ERROR 0.2082");
    }

    @Test
    void queenWeightsOfTheProvinces() throws IOException {
        String moran = "moran" + PROVINCES + "--field GRP_PC";
        assertValues(json(moran), 0.5, "moranI 0.28229265027 varianceRandom 0.01219515613 weights/links 128 n 29");
        assertValues(json(moran + " --normalize row"), 0.5, "moranI 0.42665717647 varianceRandom 0.01438889471");
        assertValues(features(moran + " --normalize row").get(0), 0.5, "LISA 2.28947299396 LISA_Z 1.74451330466");
        assertValues(json("cross data/china/provinces.geojson --x GRP_PC --y URBAN"), 0.5, "sci 0.27817713");
        assertThat(Moraine.moranRoutes(Samples.read(data("china/provinces.shp")), "GRP_PC", Options.defaults())
                        .eigenvalue())
                .isCloseTo(0.28229265027, within(5e-12));
    }

    @Test
    void chen2015() throws IOException {
        String command = "cross" + railway() + "--x GRP_PC --y URBAN";
        assertValues(
                json(command),
                0.5,
                "sci 0.1566 pearson 0.9457 partial 0.7891 xOnY/r2 0.3710 xOnY/f 16.514 xOnY/t 4.0637 xOnY/standardError 0.0385 xOnY/p 0.0004 yOnX/r2 0.3139 yOnX/f 12.808 yOnX/standardError 0.0438 yOnX/p 0.0013");
        List<JsonNode> features = features(command);
        for (String pair : List.of("XY", "YX")) {
            assertColumn(features, "LSCI_" + pair, "chen-local", "LSCI_" + pair, 5e-5);
            assertThat(texts(features, "QUAD_" + pair)).isEqualTo(printed("chen-local", "QUAD_" + pair));
        }
        assertThat(texts(
                        features.stream()
                                .filter(f -> f.get("AGREE").asInt() == 0)
                                .toList(),
                        "NAME"))
                .containsExactly("Heilongjiang", "Shandong", "Chongqing");
    }

    @Test
    void chen2016() throws IOException {
        String linear = "residuals" + railway() + "--y URBAN --x GRP_PC";
        String logit = linear + " --transform logit:100";
        assertValues(
                json(linear),
                0.5,
                "coefficients/0 26.1393 coefficients/1 6.3884e-4 r2 0.8944 durbinWatson 2.2462 rci 2.1830 arci 2.1435 dwLower 1.3405 dwUpper 1.4828 moranI -0.0947578920 expected -0.0435376260 variance 0.0016853663 p 0.2121572544");
        assertValues(
                json(logit),
                0.5,
                "coefficients/0 1.1201 coefficients/1 -3.0217e-5 r2 0.8699 durbinWatson 2.2132 rci 2.2788 arci 2.3946");
        assertValues(json(linear + " --weights exponential:890.295"), 0.5, "rci 2.1329 arci 2.0829");
        assertValues(json(logit + " --weights exponential:890.295"), 0.5, "rci 2.1977 arci 2.3067");
        double[] residuals = printedNumbers("chen-local", "RESID_STD");
        // The paper prints -0.1726 for Shaanxi, where R's lm gives -0.172721 from the same data.
        residuals[24] = -0.1727;
        assertThat(numbers(features(linear), "RESID_STD")).containsExactly(residuals, within(5e-5));
    }

    @Test
    void chen2021() throws IOException {
        String command = "correlogram" + railway() + "--from 150 --to 3050 --step 100 --permutations 0 --field ";
        JsonNode with = json(command + "POP2000_Z --diagonal").at("/tables/correlogram");
        JsonNode without = json(command + "POP2000_Z --scaling 250:2750");
        assertColumn(with, "R", "chen-correlogram", "r_km", 0);
        assertColumn(with, "ACF", "chen-correlogram", "acf_cum_2000", 1e-4);
        assertColumn(with, "PACF", "chen-correlogram", "pacf_cum_2000", 1e-4);
        assertColumn(without.at("/tables/correlogram"), "ACF_DENS", "chen-correlogram", "acf_density_2000", 1e-4);
        assertColumn(without.at("/tables/correlogram"), "PACF_DENS", "chen-correlogram", "pacf_density_2000", 1e-4);
        assertValues(without, 1, "band 0.0676 scaling/dimension 1.7232 scaling/gearyExponent 1.5479");
        assertValues(json(command + "GRP_PC"), 0.5, "tables/correlogram/9/GETIS 0.000272137722");
        assertValues(json(command + "GRP_PC --total variable"), 0.5, "tables/correlogram/9/GETIS 0.001398581202");
    }

    @ParameterizedTest
    @CsvSource({
        "--lag 1,-0.08031891,0.01581019,0.02492764",
        "--lag 2,-0.07569707,0.01476060,0.02781383",
        "--dependence space,-0.09189958,0.01982994,0.02181852",
        "--dependence time,-0.29546472,0.09906205,0.14907801",
        "--dependence none,-0.33566846,0.11751893,0.11751893"
    })
    void panels(String option, String sci, String xOnY, String yOnX) throws IOException {
        assertValues(json(PANEL + option), 0.5, "periods 16 sci " + sci + " xOnY/r2 " + xOnY + " yOnX/r2 " + yOnX);
        assertThat(Arrays.stream(numbers(features(PANEL + option), "LSCI_XY")).sum())
                .isCloseTo(Double.parseDouble(sci), within(5e-9));
    }

    @Test
    void onlyShufflingWholeSeriesHoldsItsLevelOnPersistentPanels() throws IOException {
        JsonNode summary = json(
                "simulate data/us-states/states.geojson --normalize row --rho 0.9 --phi 0.9 --k 1 --runs 400 --permutations 99");
        assertThat(summary.get("falsePositiveUnit").asDouble()).isBetween(0.02, 0.08);
        assertThat(summary.get("falsePositivePeriod").asDouble()).isGreaterThan(0.3);
        assertThat(summary.at("/tables/power/0/REJ_PERIOD").asDouble()).isGreaterThan(0.95);
    }
}
