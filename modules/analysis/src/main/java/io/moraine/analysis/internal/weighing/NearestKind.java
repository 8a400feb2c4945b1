package io.moraine.analysis.internal.weighing;

import io.moraine.InputException;
import io.moraine.analysis.spi.Option;
import io.moraine.weights.SpatialWeights;

/** Each feature's k nearest. */
final class NearestKind {
    static final WeightsKind KIND = new WeightsKind("knn", "knn:K", WeightsKind.Basis.NEARNESS, argument -> {
        String text = argument.orElseThrow(() -> new IllegalArgumentException("say how many neighbours, as in knn:5"));
        int k = (int) Option.parseWhole(text, 1, 100_000);
        return space -> build(space, k);
    });

    private NearestKind() {}

    private static SpatialWeights build(Space space, int k) {
        int n = space.sample().rows().length;
        if (k >= n) {
            throw new InputException("knn:" + k + " needs more than " + k + " features, and there are " + n + ".");
        }
        space.request().limits().expectWork((double) n * k * k);
        SpatialWeights weights = SpatialWeights.nearest(space.distances(), k);
        return weights.describedAs(weights.description() + ", " + space.describeDistances());
    }
}
