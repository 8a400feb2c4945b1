package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.Option;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import java.util.Optional;
import java.util.stream.IntStream;

/** Each feature's k nearest. */
final class NearestKind {
    static final WeightsKind KIND =
            new WeightsKind("knn", "knn:K", NearestKind::parse, Trait.DISTANCES, Trait.SPARSE, Trait.ONE_WAY);

    private NearestKind() {}

    private static WeightsKind.Builder parse(Optional<String> argument) {
        String text = WeightsKind.require(argument, "say how many neighbours, as in knn:5");
        int k = (int) Option.parseWhole(text, 1, 100_000);
        return geometry -> build(geometry, k);
    }

    private static SpatialWeights build(SampleGeometry geometry, int k) {
        SampleBuilder sample = geometry.sample();
        int n = sample.rows().length;
        if (k >= n) {
            throw new InputException("knn:" + k + " needs more than " + k + " features, and there are " + n + ".");
        }
        geometry.context().expectWork((double) n * k * k);
        SpatialWeights weights = SpatialWeights.nearest(geometry.distances(), k);
        int[] crowded = IntStream.range(0, n)
                .filter(i -> weights.neighbourCount(i) > k)
                .map(i -> sample.rows()[i])
                .toArray();
        if (crowded.length > 0) {
            sample.warn(
                    "Some features lie in exactly the same place, so none of them is nearer than another. All such count as neighbours, which gives more than {0} to {1} ({2}).",
                    k, Message.count(crowded.length, "feature"), sample.names(crowded));
        }
        return geometry.describe(weights);
    }
}
