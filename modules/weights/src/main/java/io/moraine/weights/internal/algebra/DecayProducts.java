package io.moraine.weights.internal.algebra;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.far.FarField;
import io.moraine.weights.spi.Weights;
import org.jspecify.annotations.Nullable;

/** The products of a decay between many points. Their {@link FarField} is laid out when first needed. */
final class DecayProducts {
    private record Layout(FarField field, double[] largest) {}

    private final PointDistances points;
    private final Decay decay;
    private @Nullable Layout layout;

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

    Weights.Rows rows(Workers workers) {
        double[] ones = Vectors.of(points.size(), i -> 1);
        double[][] sums = layout(workers).field().multiply("Distance weights", new double[][] {ones, ones}, 1, workers);
        return new Weights.Rows(sums[0], sums[1], layout(workers).largest());
    }

    double[][] multiply(double[][] vectors, Workers workers) {
        return layout(workers).field().multiply("Spatial lags", vectors, vectors.length, workers);
    }

    double[] multiplySquares(double[] vector, Workers workers) {
        return layout(workers).field().multiply("Sums of weights", new double[][] {vector}, 0, workers)[0];
    }
}
