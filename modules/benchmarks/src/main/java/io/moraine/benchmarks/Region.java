package io.moraine.benchmarks;

import io.moraine.formats.Layers;
import io.moraine.statistics.Correlogram;
import io.moraine.statistics.CrossCorrelation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.PanelCorrelation;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.Rings;
import io.moraine.statistics.SpaceTime;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.geotools.data.DataUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A sample layer with its weights, and the tests that simulated variables are put through on it. */
final class Region {
    private static final int PERIODS = 8;

    /** The correlation of a panel's variable with itself one period earlier. */
    private static final double PERSISTENCE = 0.8;

    /** Draws x and y. */
    @FunctionalInterface
    interface Pair {
        double[][] draw(Random random);
    }

    /** The p-values of the papers' shuffle of one variable, and of the robust test. */
    record Outcome(double shuffled, double robust) {}

    final NullFields fields;
    final Places places;
    private final Map<String, SpatialWeights> weights;
    private final int permutations;

    /** The layer must be in longitude and latitude. */
    Region(Path file, int permutations) {
        this.permutations = permutations;
        places = Places.ofLonLat(DataUtilities.list(Layers.read(file)).stream()
                        .map(feature -> (Geometry) feature.getDefaultGeometry())
                        .toList())
                .threads(1);
        SpatialWeights queen = SpatialWeights.queen(places);
        fields = new NullFields(places, queen);
        weights = Map.of("queen", queen, "power", SpatialWeights.power(places, 1));
    }

    int size() {
        return places.size();
    }

    static Pair unrelated(NullFields.Field x, NullFields.Field y) {
        return random -> new double[][] {x.draw(random), y.draw(random)};
    }

    /** Pairs that are independent of each other, with this correlation within each. */
    Pair inPlace(double r) {
        return random -> {
            double[] x = fields.normal().draw(random);
            return new double[][] {x, Vectors.of(x.length, i -> r * x[i] + Math.sqrt(1 - r * r) * random.nextGaussian())
            };
        };
    }

    /**
     * A real effect: y is noise plus the neighbours' mean of x, times strength / √n so that any layer finds it about as
     * often.
     */
    Pair linked(double strength) {
        return random -> {
            double[] x = fields.normal().draw(random);
            double[] lag = fields.lag(x);
            return new double[][] {
                x, Vectors.of(x.length, i -> strength / Math.sqrt(x.length) * lag[i] + random.nextGaussian())
            };
        };
    }

    private Inference inference(Random random) {
        return Inference.defaults()
                .permutations(permutations)
                .seed(random.nextLong())
                .threads(1);
    }

    Outcome cross(String kind, Pair pair, Random random) {
        double[][] xy = pair.draw(random);
        var cross = CrossCorrelation.of(xy[0], xy[1], Objects.requireNonNull(weights.get(kind)), inference(random));
        return new Outcome(cross.shuffleTest().p(), cross.robustTest().p());
    }

    /** Each period carries on from the last, with a new pair as its shock. */
    Outcome panel(String kind, Pair pair, Random random) {
        double[][][] xy = new double[2][PERIODS][];
        for (int t = 0; t < PERIODS; t++) {
            double[][] shock = pair.draw(random);
            for (int v = 0; v < 2; v++) {
                double[] now = shock[v];
                double[] before = xy[v][Math.max(0, t - 1)];
                xy[v][t] = t == 0
                        ? now
                        : Vectors.of(
                                now.length,
                                i -> PERSISTENCE * before[i] + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * now[i]);
            }
        }
        SpaceTime v = SpaceTime.of(Objects.requireNonNull(weights.get(kind)), Vectors.of(PERIODS, t -> t));
        PanelSummary summary =
                PanelCorrelation.of(xy[0], xy[1], v, inference(random)).summary();
        return new Outcome(summary.xOnY().pPermutation(), summary.pRobust());
    }

    /** The smallest of the rings' own p-values, and pCurve, over 20 rings. */
    Outcome curve(double[] x, double @Nullable [] y, Random random) {
        double step = 0.03 * places.span();
        Rings rings = Rings.of(step, step, 20);
        Correlogram correlogram = y == null
                ? Correlogram.of(x, places, rings, inference(random))
                : Correlogram.of(x, y, places, rings, inference(random));
        double largest = Arrays.stream(correlogram.ringScores())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return new Outcome(
                2 * NormalDistribution.of(0, 1).survivalProbability(largest),
                correlogram.test().p());
    }
}
