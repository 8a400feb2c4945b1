package io.moraine.benchmarks;

import io.moraine.formats.Layers;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.internal.Correlogram;
import io.moraine.statistics.internal.CrossCorrelation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.PValues;
import io.moraine.statistics.internal.PanelAssociation;
import io.moraine.statistics.internal.Rings;
import io.moraine.statistics.internal.SpaceTime;
import io.moraine.statistics.internal.WeightMatrix;
import io.moraine.weights.Normalization;
import io.moraine.weights.internal.Decay;
import io.moraine.weights.internal.DecayWeights;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.NeighbourGraph;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.Weights;
import io.moraine.weights.internal.geometry.Centroids;
import io.moraine.weights.internal.geometry.Contiguity;
import io.moraine.weights.internal.geometry.Shapes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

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
    private final Workers serial = Workers.all().nested();
    private final Distances distances;
    private final NeighbourGraph graph;
    private final Map<String, WeightMatrix> weights;
    private final int permutations;

    /** The layer must be in longitude and latitude. */
    Region(Path file, int permutations) {
        this.permutations = permutations;
        Shapes shapes = Layer.of(Layers.read(file)).shapes();
        Centroids centroids = Centroids.of(shapes, true, serial);
        distances = PointDistances.greatCircle(centroids.x(), centroids.y());
        graph = NeighbourGraph.of(distances, serial);
        Weights queen = new Contiguity(false, true, 0).find(shapes, new LinkBudget(Long.MAX_VALUE), serial);
        fields = new NullFields(distances, queen);
        weights = Map.of(
                "queen", new WeightMatrix(queen, Normalization.TOTAL, serial),
                "power",
                        new WeightMatrix(
                                DecayWeights.of(distances, new Decay.Power(1, 0)), Normalization.TOTAL, serial));
    }

    int size() {
        return distances.size();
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

    private Inference inference(Random random, Alternative alternative) {
        return new Inference(permutations, permutations, random.nextLong(), alternative);
    }

    Outcome cross(String kind, Pair pair, Random random) {
        double[][] xy = pair.draw(random);
        Inference inference = inference(random, Alternative.TWO_SIDED);
        var cross = CrossCorrelation.of(
                xy[0], xy[1], Objects.requireNonNull(weights.get(kind)), Deviation.POPULATION, Inference.ANALYTIC);
        return new Outcome(
                cross.shuffleTest(inference).p(),
                cross.robustTest(graph, inference).p());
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
        Inference inference = inference(random, Alternative.ABSOLUTE);
        var v = new SpaceTime(
                Objects.requireNonNull(weights.get(kind)), Vectors.of(PERIODS, t -> t), 1, Dependence.BOTH);
        var forward = PanelAssociation.of(xy[0], xy[1], v, Deviation.SAMPLE, serial);
        var reverse = PanelAssociation.of(xy[1], xy[0], v, Deviation.SAMPLE, serial);
        return new Outcome(
                forward.pShuffled(Shuffle.UNIT, inference, serial),
                forward.robustTest(reverse, v, graph, inference).p());
    }

    /** The smallest of the rings' own p-values, and pCurve, over 20 rings. */
    Outcome curve(double[] x, double @Nullable [] y, Random random) {
        double step = 0.03 * distances.span();
        var correlogram = new Correlogram(
                x,
                y,
                distances,
                new Rings(step, step, 20),
                new Correlogram.Variant(false, false, Deviation.POPULATION),
                serial);
        double largest = Arrays.stream(correlogram.ringScores())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return new Outcome(
                PValues.normal(largest, Alternative.TWO_SIDED),
                correlogram
                        .test(inference(random, Alternative.ABSOLUTE), serial)
                        .all()
                        .p());
    }
}
