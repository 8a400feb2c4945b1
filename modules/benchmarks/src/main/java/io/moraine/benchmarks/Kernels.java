package io.moraine.benchmarks;

import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Correlogram;
import io.moraine.statistics.Inference;
import io.moraine.statistics.LocalTest;
import io.moraine.statistics.Rings;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.locationtech.jts.geom.Geometry;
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
    private static final Inference SERIAL = Inference.defaults().threads(1);
    private final List<Geometry> cells = HardLayers.bricks(SIDE);
    private final Places bricks = Places.of(cells).threads(1);
    private final double[] values = new Random(1).doubles(SIDE * SIDE).toArray();
    private final double[] x =
            Vectors.of(cells.size(), i -> cells.get(i).getCentroid().getX());
    private final double[] y =
            Vectors.of(cells.size(), i -> cells.get(i).getCentroid().getY());
    private final Places plane = Places.of(x, y).threads(1);
    private final SpatialWeights contiguity = queen().normalized(Normalization.ROW);
    private final SpatialWeights onPlane = SpatialWeights.power(plane, 1);
    private final SpatialWeights onSphere =
            SpatialWeights.power(Places.ofLonLat(x, Vectors.scaled(y, 0.5)).threads(1), 1);

    @Benchmark
    public final SpatialWeights queen() {
        return SpatialWeights.queen(bricks);
    }

    @Benchmark
    public SpatialWeights rook() {
        return SpatialWeights.rook(bricks);
    }

    @Benchmark
    public SpatialWeights nearestEight() {
        return SpatialWeights.nearest(plane, 8);
    }

    @Benchmark
    public LocalTest moran99999() {
        return Autocorrelation.moran(values, contiguity, SERIAL.permutations(99_999))
                .local()
                .test();
    }

    @Benchmark
    public LocalTest geary999() {
        return Autocorrelation.geary(values, contiguity, SERIAL.permutations(999))
                .localTest();
    }

    @Benchmark
    public double[] planarDecay() {
        return onPlane.lag(values);
    }

    @Benchmark
    public double[] sphericalDecay() {
        return onSphere.lag(values);
    }

    @Benchmark
    public double[] correlogram() {
        return Correlogram.of(values, plane, Rings.of(3, 3, 50), SERIAL).curve(Correlogram.Curve.CUMULATIVE);
    }
}
