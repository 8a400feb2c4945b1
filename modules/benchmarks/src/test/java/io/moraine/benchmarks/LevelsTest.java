package io.moraine.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.Window;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A quick version of {@link Levels}. Each bound is the one that the full simulation must meet, plus two standard errors
 * of so few runs.
 */
class LevelsTest {
    private static final Path ROOT = Path.of(System.getProperty("moraine.root"));
    private static final int RUNS = 200;
    private static final Levels LEVELS = new Levels(ROOT, RUNS, 199);

    private static double atMost(double percent, int runs) {
        return percent + 2 * Math.sqrt(percent * (100 - percent) / runs);
    }

    private static List<Region.Outcome> run(String method, Region region, String weights, Region.Pair pair) {
        return LEVELS.simulate(random -> switch (method) {
            case "cross" -> region.cross(weights, pair, random);
            case "panel" -> region.panel(weights, pair, random);
            default -> Levels.crossCurve(region, pair, random);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "cross,0,queen",
        "cross,0,power",
        "cross,1,queen",
        "panel,0,queen",
        "panel,0,power",
        "correlogram,0,none"
    })
    void theRobustTestHoldsWhereThePlainShuffleDoesNot(String method, int layer, String weights) {
        Region region = LEVELS.regions().get(layer);
        NullFields.Field smooth = region.fields.autoregressive(0.8);
        NullFields.Field skewed = NullFields.lognormal(region.fields.covariance(0.3, 1), 1);
        Map.of(region.inPlace(0.9), 6.5, Region.unrelated(smooth, smooth), 12.0, Region.unrelated(skewed, skewed), 12.0)
                .forEach((pair, limit) -> {
                    List<Region.Outcome> outcomes = run(method, region, weights, pair);
                    assertThat(Levels.rejected(outcomes, Region.Outcome::robust))
                            .isLessThan(atMost(limit, RUNS));
                    assertThat(Levels.rejected(outcomes, Region.Outcome::shuffled))
                            .isGreaterThan(atMost(5, RUNS));
                });
    }

    @ParameterizedTest
    @CsvSource({"cross,6", "panel,3.5"})
    void theRobustTestKeepsMostOfThePower(String method, double strength) {
        Region counties = LEVELS.regions().get(1);
        List<Region.Outcome> outcomes = run(method, counties, "queen", counties.linked(strength));
        assertThat(Levels.rejected(outcomes, Region.Outcome::robust))
                .isGreaterThan(0.6 * Levels.rejected(outcomes, Region.Outcome::shuffled))
                .isGreaterThan(30);
    }

    @Test
    void theCurveTestHoldsItsLevelOnSkewedNoiseAndFindsStructure() {
        Region provinces = LEVELS.regions().get(0);
        NullFields.Field noise = NullFields.lognormal(provinces.fields.normal(), 1);
        NullFields.Field smooth = provinces.fields.autoregressive(0.8);
        List<Region.Outcome> onNoise =
                new Levels(ROOT, 1000, 199).simulate(random -> provinces.curve(noise.draw(random), null, random));
        assertThat(Levels.rejected(onNoise, Region.Outcome::robust)).isBetween(3.0, 7.0);
        assertThat(Levels.rejected(
                        LEVELS.simulate(random -> provinces.curve(smooth.draw(random), null, random)),
                        Region.Outcome::robust))
                .isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"moran", "getis"})
    void skewedPointsHaveNoFdrClustersUnlessTheTestIsAnalytic(String method) {
        var few = new Levels(ROOT, 20, 199);
        var points = new Scatter(2500);
        ToDoubleFunction<Random> value = method.equals("moran") ? Levels.LOGNORMAL : Levels.MOSTLY_ZERO;
        assertThat(few.withClusters(points, method, value, options -> options)).isLessThan(atMost(8, 20));
        assertThat(few.withClusters(points, method, value, options -> options.permutations(0)))
                .isGreaterThan(50);
    }

    @Test
    void permutationTestsHoldUnderUnequalAndAsymmetricWeights() {
        Region provinces = LEVELS.regions().get(0);
        WeightsLevels.kinds(provinces.places).forEach((name, w) -> {
            WeightsLevels.Rates rates = new WeightsLevels(LEVELS, 199).rates(w, provinces.fields.autoregressive(0.8));
            assertThat(rates.global()).as(name).isBetween(1.0, atMost(6, RUNS));
            assertThat(List.of(rates.moran(), rates.geary(), rates.star()))
                    .as(name)
                    .allMatch(rate -> rate > 3 && rate < 6.5);
            assertThat(rates.cross()).as(name).isLessThan(atMost(12, RUNS));
        });
    }

    /** So many features make the local tests draw for the heaviest weights alone. */
    @ParameterizedTest
    @ValueSource(strings = {"economic", "gravity", "power*mass"})
    void localTestsHoldOnALargeLayer(String kind) {
        var random = new Random(2);
        SpatialWeights w = WeightsLevels.kinds(Places.of(
                        random.doubles(2400).toArray(), random.doubles(2400).toArray()))
                .get(kind);
        double[] rates = new Levels(ROOT, 40, 999)
                        .simulate(seeded -> WeightsLevels.share(Autocorrelation.moran(
                                        Vectors.of(2400, i -> Math.exp(seeded.nextGaussian())),
                                        w,
                                        Inference.defaults()
                                                .seed(seeded.nextLong())
                                                .threads(1))
                                .local()
                                .test()
                                .p()))
                        .stream()
                        .mapToDouble(rate -> rate)
                        .toArray();
        // The features of one layer share their heaviest neighbours, so only whole layers are independent.
        double error = Math.sqrt(Vectors.scatter(rates) / (rates.length - 1) / rates.length);
        assertThat(Vectors.sum(rates) / rates.length).isCloseTo(5, within(3 * error));
    }

    @ParameterizedTest
    @CsvSource({"true,PERIOD", "true,ALL", "false,PERIOD"})
    void testsOverTimeHoldOnSkewedSeriesThatPersist(boolean queen, Window window) {
        Region provinces = LEVELS.regions().get(0);
        TimeLevels.Rates rates = new TimeLevels(LEVELS, 199)
                .rates(
                        queen ? SpatialWeights.queen(provinces.places) : SpatialWeights.power(provinces.places, 1),
                        provinces.fields.normal(),
                        true,
                        window);
        assertThat(rates.markov()).isBetween(1.0, atMost(6, RUNS));
        assertThat(List.of(rates.bins(), rates.trend(), rates.panel())).allMatch(rate -> rate > 2.5 && rate < 7);
        assertThat(rates.analyticTrend()).isGreaterThan(25);
    }

    @Test
    void theTrendTestHoldsOnClusteredSeries() {
        Region provinces = LEVELS.regions().get(0);
        assertThat(new TimeLevels(LEVELS, 199)
                        .rates(
                                SpatialWeights.queen(provinces.places),
                                provinces.fields.autoregressive(0.8),
                                false,
                                Window.PERIOD)
                        .trend())
                .isBetween(2.5, 8.0);
    }

    @Test
    void theTestsOfModelsRatesAndClassesHoldOnSkewedAndOnClusteredData() {
        var methods = new MethodLevels(LEVELS, 199);
        NullFields fields = LEVELS.regions().get(1).fields;
        NullFields.Field skewed = NullFields.lognormal(fields.normal(), 1);
        Map<String, MethodLevels.Trial> all = new LinkedHashMap<>(methods.ofNoise());
        all.putAll(methods.ofAnyField());
        all.put("Robust LM error", methods.robustError(0));
        all.put("Robust LM lag", methods.robustLag());
        all.forEach((name, trial) ->
                assertThat(methods.rate(trial, skewed)).as(name).isBetween(0.4, atMost(7, RUNS)));
        NullFields.Field smooth = fields.autoregressive(0.8);
        methods.ofAnyField()
                .forEach((name, trial) ->
                        assertThat(methods.rate(trial, smooth)).as(name).isLessThan(atMost(12, RUNS)));
        // The robust tests claim to allow only for a little of the other kind.
        assertThat(methods.rate(methods.robustLag(), fields.autoregressive(0.3)))
                .isBetween(1.0, atMost(7, RUNS));
        assertThat(methods.rate(methods.robustError(0.3), fields.normal())).isBetween(1.0, atMost(7, RUNS));
    }
}
