package io.moraine.benchmarks;

import io.moraine.Progress;
import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.Correlogram;
import io.moraine.statistics.internal.Geary;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.Moran;
import io.moraine.statistics.internal.Rings;
import io.moraine.statistics.internal.WeightMatrix;
import io.moraine.weights.Normalization;
import io.moraine.weights.internal.Decay;
import io.moraine.weights.internal.DecayWeights;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.Weights;
import io.moraine.weights.internal.geometry.Centroids;
import io.moraine.weights.internal.geometry.Contiguity;
import io.moraine.weights.internal.geometry.Shapes;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops that whole jobs spend their time in, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private static final int SIDE = 100;
    private static final LinkBudget BUDGET = new LinkBudget(Long.MAX_VALUE);
    private final Workers workers = new Workers(1, Progress.NONE);
    private final Shapes bricks = Shapes.of(HardLayers.bricks(SIDE));
    private final double[] values = new Random(1).doubles(SIDE * SIDE).toArray();
    private final Centroids centroids = Centroids.of(bricks, false, workers);
    private final Distances plane = PointDistances.planar(centroids.x(), centroids.y());
    private final Distances sphere = PointDistances.greatCircle(centroids.x(), Vectors.scaled(centroids.y(), 0.5));
    private final WeightMatrix contiguity = new WeightMatrix(queen(), Normalization.ROW, workers);

    @Benchmark
    public final Weights queen() {
        return new Contiguity(false, false, 0).find(bricks, BUDGET, workers);
    }

    @Benchmark
    public Weights rook() {
        return new Contiguity(true, false, 0).find(bricks, BUDGET, workers);
    }

    @Benchmark
    public Weights nearestEight() {
        return Neighbourhoods.nearest(plane, 8, BUDGET, workers);
    }

    @Benchmark
    public Moran moran99999() {
        return Moran.of(values, contiguity, Deviation.POPULATION, new Inference(99_999, 0, 1, Alternative.TWO_SIDED));
    }

    @Benchmark
    public Geary geary999() {
        return Geary.of(values, contiguity, Deviation.SAMPLE, new Inference(999, 0, 1, Alternative.TWO_SIDED));
    }

    @Benchmark
    public double[][] planarDecay() {
        return DecayWeights.of(plane, new Decay.Power(1, 0)).multiply(new double[][] {values}, workers);
    }

    @Benchmark
    public double[][] sphericalDecay() {
        return DecayWeights.of(sphere, new Decay.Power(1, 0)).multiply(new double[][] {values}, workers);
    }

    @Benchmark
    public Correlogram correlogram() {
        return new Correlogram(
                values,
                null,
                plane,
                new Rings(3, 3, 50),
                new Correlogram.Variant(false, false, Deviation.POPULATION),
                workers);
    }
}
