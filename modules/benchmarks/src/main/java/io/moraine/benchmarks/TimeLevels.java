package io.moraine.benchmarks;

import io.moraine.statistics.EmergingHotSpots;
import io.moraine.statistics.Inference;
import io.moraine.statistics.PanelCorrelation;
import io.moraine.statistics.SpaceTime;
import io.moraine.statistics.Transitions;
import io.moraine.statistics.Window;
import io.moraine.support.Vectors;
import io.moraine.weights.Kernel;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** How often the tests over time reject on series that persist but have no trend and no pattern. */
final class TimeLevels {
    private static final int PERIODS = 20;

    /** Percentages. All but the first are of all features or bins in all runs. */
    record Rates(double markov, double bins, double trend, double analyticTrend, double panel) {}

    private final Levels levels;
    private final int permutations;

    TimeLevels(Levels levels, int permutations) {
        this.levels = levels;
        this.permutations = permutations;
    }

    /** Each period is correlated 0.8 with the one before. */
    static double[][] series(NullFields.Field shocks, boolean skewed, Random random) {
        return Stream.iterate(shocks.draw(random), before -> {
                    double[] next = Vectors.scaled(shocks.draw(random), 0.6);
                    Vectors.addScaled(next, 0.8, before);
                    return next;
                })
                .limit(PERIODS)
                .map(period -> skewed ? Arrays.stream(period).map(Math::exp).toArray() : period)
                .toArray(double[][]::new);
    }

    Rates rates(SpatialWeights w, NullFields.Field shocks, boolean skewed, Window window) {
        SpaceTime weights = SpaceTime.of(w, Vectors.of(PERIODS, t -> t));
        List<double[]> runs = levels.simulate(random -> {
            double[][] x = series(shocks, skewed, random);
            Inference inference = Inference.defaults()
                    .permutations(permutations)
                    .seed(random.nextLong())
                    .threads(1);
            EmergingHotSpots spots = EmergingHotSpots.of(x, weights, window, inference);
            return Stream.of(
                            new double[] {
                                Transitions.of(x, w, 4, inference).summary().pMarkov()
                            },
                            spots.test().p(),
                            spots.trendP(),
                            EmergingHotSpots.of(x, weights, window, inference.permutations(0))
                                    .trendP(),
                            PanelCorrelation.of(x, series(shocks, skewed, random), weights, inference)
                                    .xy()
                                    .localTest()
                                    .orElseThrow()
                                    .p())
                    .mapToDouble(WeightsLevels::share)
                    .toArray();
        });
        double[] mean = Levels.means(runs);
        return new Rates(mean[0], mean[1], mean[2], mean[3], mean[4]);
    }

    void print() {
        Levels.heading("Series", "Markov | Hot or cold bin | Trend | Trend, analytic | `panel`, local");
        Region provinces = levels.regions().get(0);
        Region counties = levels.regions().get(1);
        SpatialWeights queen = SpatialWeights.queen(counties.places);
        print("Counties, queen", rates(queen, counties.fields.normal(), false, Window.PERIOD));
        print("Likewise, lognormal", rates(queen, counties.fields.normal(), true, Window.PERIOD));
        print("Likewise, `--window all`", rates(queen, counties.fields.normal(), true, Window.ALL));
        print(
                "Counties, `kernel:quartic:k8`, lognormal",
                rates(
                        SpatialWeights.adaptiveKernel(counties.places, Kernel.QUARTIC, 8),
                        counties.fields.normal(),
                        true,
                        Window.PERIOD));
        print(
                "Provinces, power, lognormal",
                rates(SpatialWeights.power(provinces.places, 1), provinces.fields.normal(), true, Window.PERIOD));
        print("*Counties, queen, SAR 0.8*", rates(queen, counties.fields.autoregressive(0.8), false, Window.PERIOD));
    }

    private static void print(String name, Rates r) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
                name,
                r.markov(),
                r.bins(),
                r.trend(),
                r.analyticTrend(),
                r.panel());
    }
}
