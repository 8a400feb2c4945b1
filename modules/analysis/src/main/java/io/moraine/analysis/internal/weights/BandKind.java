package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Length;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Optional;

/** Features within a distance, by default the shortest that leaves no isolate. */
final class BandKind {
    static final WeightsKind KIND = new WeightsKind("band", "band[:R]", BandKind::parse, Trait.DISTANCES, Trait.SPARSE);

    private BandKind() {}

    private static WeightsKind.Builder parse(Optional<String> argument) {
        Optional<Length> given = argument.map(WeightsKind::positiveLength);
        return geometry -> {
            Places places = geometry.distances();
            DistanceUnit unit = geometry.distanceUnit();
            double radius = given.map(unit::measure).orElseGet(places::longestNearestDistance);
            if (given.isEmpty()) {
                geometry.checkOutliers(places, 0, "automatic band", "the radius, as in {--weights band:R}");
            }
            Message rule = Message.of("band of {0}", unit.format(radius));
            return geometry.describe(WeightsInternals.describedAs(SpatialWeights.band(places, radius), rule));
        };
    }
}
