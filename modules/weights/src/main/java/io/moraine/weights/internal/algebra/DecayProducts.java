package io.moraine.weights.internal.algebra;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.far.FarField;
import io.moraine.weights.support.RawMatrix;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies distance-decay weights between many points by vectors. The {@link FarField} that does so is built when
 * first needed.
 */
final class DecayProducts {
    private record Layout(FarField field, double[] largest) {}

    /**
     * Standard scores z, the weights times z, and the row sums. From these, the product with any a·z + b follows
     * without another pass.
     */
    private record CachedProduct(double[] z, double[] product, double[] sums) {
        Optional<double[]> times(double[] vector) {
            double b = Vectors.sum(vector) / z.length;
            double a = Vectors.dot(vector, z) / z.length;
            double off = Vectors.largestMagnitude(Vectors.of(z.length, i -> vector[i] - a * z[i] - b));
            return off <= 1e-11 * Math.abs(a)
                    ? Optional.of(Vectors.of(z.length, i -> a * product[i] + b * sums[i]))
                    : Optional.empty();
        }
    }

    private final PointDistances points;
    private final Decay decay;
    private @Nullable Layout layout;
    private volatile double @Nullable [] announcedScores;
    private volatile @Nullable CachedProduct cached;

    DecayProducts(PointDistances points, Decay decay) {
        this.points = points;
        this.decay = decay;
    }

    private synchronized Layout layout(Workers workers) {
        if (layout == null) {
            int[] nearest = Neighbourhoods.nearestOfEach(points, workers);
            double[] largest = Vectors.of(nearest.length, i -> decay.weight(points.between(i, nearest[i])));
            layout = new Layout(FarField.ofDecay(points.axes(), decay::at, decay.floor(), largest, workers), largest);
        }
        return layout;
    }

    void foresee(double[] values) {
        announcedScores = Vectors.standardize(values, values.length);
    }

    RawMatrix.Rows rows(Workers workers) {
        double[] ones = Vectors.of(points.size(), i -> 1);
        double[] z = announcedScores;
        double[][] vectors = z == null ? new double[][] {ones, ones} : new double[][] {ones, z, ones};
        double[][] sums = layout(workers).field().multiply("Distance weights", vectors, vectors.length - 1, workers);
        cached = z == null ? null : new CachedProduct(z, sums[1], sums[0]);
        return new RawMatrix.Rows(
                sums[0], sums[vectors.length - 1], layout(workers).largest());
    }

    double[][] multiply(double[][] vectors, Workers workers) {
        List<Optional<double[]>> ready = Stream.of(vectors)
                .map(vector -> Optional.ofNullable(cached).flatMap(done -> done.times(vector)))
                .toList();
        double[][] rest = IntStream.range(0, vectors.length)
                .filter(v -> ready.get(v).isEmpty())
                .mapToObj(v -> vectors[v])
                .toArray(double[][]::new);
        Iterator<double[]> computed = List.of(
                        layout(workers).field().multiply("Spatial lags", rest, rest.length, workers))
                .iterator();
        return ready.stream().map(product -> product.orElseGet(computed::next)).toArray(double[][]::new);
    }

    double[] multiplySquares(double[] vector, Workers workers) {
        return layout(workers).field().multiply("Sums of weights", new double[][] {vector}, 0, workers)[0];
    }
}
