package io.moraine.benchmarks;

import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.CrossCorrelation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.Moran;
import io.moraine.support.Vectors;
import io.moraine.weights.Kernel;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often the permutation tests reject under unequal and asymmetric weights, which are made from a skewed variable of
 * their own.
 */
final class WeightsLevels {
    /** Percentages. The local ones are of all features in all runs. */
    record Rates(double global, double moran, double geary, double star, double cross) {}

    private final Levels levels;
    private final int permutations;

    WeightsLevels(Levels levels, int permutations) {
        this.levels = levels;
        this.permutations = permutations;
    }

    static Map<String, SpatialWeights> kinds(Places places) {
        var random = new Random(1);
        double[] g = Vectors.of(places.size(), i -> Math.exp(random.nextGaussian()));
        SpatialWeights power = SpatialWeights.power(places, 1).normalized(Normalization.ROW);
        SpatialWeights economic = SpatialWeights.economic(g, 0).normalized(Normalization.ROW);
        SpatialWeights delaunay = SpatialWeights.delaunay(places).normalized(Normalization.ROW);
        Map<String, SpatialWeights> kinds = new LinkedHashMap<>();
        kinds.put("delaunay", delaunay);
        kinds.put(
                "block",
                SpatialWeights.block(IntStream.range(0, g.length)
                                .mapToObj(i -> i % 7)
                                .toList())
                        .at(places));
        kinds.put("kernel:quartic:k8", SpatialWeights.adaptiveKernel(places, Kernel.QUARTIC, 8));
        kinds.put("economic", economic.at(places));
        kinds.put("gravity", SpatialWeights.gravity(places, g, 2));
        kinds.put("delaunay*economic", delaunay.times(economic));
        kinds.put("power*mass", power.times(SpatialWeights.mass(g)));
        kinds.put("0.5*power+0.5*economic", SpatialWeights.mixture(List.of(power, economic), 0.5, 0.5));
        return kinds;
    }

    static double share(double[] p) {
        return 100.0 * Arrays.stream(p).filter(one -> one <= 0.05).count() / p.length;
    }

    /** One variable is lognormal noise. The two of {@code cross} are drawn from {@code unrelated}. */
    Rates rates(SpatialWeights w, NullFields.Field unrelated) {
        List<double[]> runs = levels.simulate(random -> {
            double[] x = Vectors.of(w.size(), i -> Math.exp(random.nextGaussian()));
            Inference inference = Inference.defaults()
                    .permutations(permutations)
                    .seed(random.nextLong())
                    .threads(1);
            Moran moran = Autocorrelation.moran(x, w, inference);
            return Stream.of(
                            new double[] {moran.test().p()},
                            moran.local().test().p(),
                            Autocorrelation.geary(x, w, inference).localTest().p(),
                            Autocorrelation.getis(x, w, inference).giStarTest().p(),
                            new double[] {
                                CrossCorrelation.of(unrelated.draw(random), unrelated.draw(random), w, inference)
                                        .robustTest()
                                        .p()
                            })
                    .mapToDouble(WeightsLevels::share)
                    .toArray();
        });
        double[] mean = Levels.means(runs);
        return new Rates(mean[0], mean[1], mean[2], mean[3], mean[4]);
    }

    void print() {
        Region counties = levels.regions().get(1);
        Levels.heading("Weights", "Global Moran | Local Moran | Local Geary | Gi* | `cross`, both SAR 0.8");
        kinds(counties.places).forEach((name, w) -> {
            Rates r = rates(w, counties.fields.autoregressive(0.8));
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
                    name,
                    r.global(),
                    r.moran(),
                    r.geary(),
                    r.star(),
                    r.cross());
        });
    }
}
