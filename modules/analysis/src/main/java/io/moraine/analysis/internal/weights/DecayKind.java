package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.Length;
import io.moraine.layer.support.NumberText;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.Optional;
import java.util.function.Function;

/** Weights between all pairs that fall with distance. */
final class DecayKind {
    static final WeightsKind POWER = new WeightsKind(
            "power",
            "power[:B]",
            argument -> {
                double exponent = argument.map(DecayKind::exponent).orElse(1.0);
                return space -> power(space, places -> SpatialWeights.power(places, exponent));
            },
            Trait.DISTANCES,
            Trait.DECAY,
            Trait.VALUED);

    static final WeightsKind EXPONENTIAL = new WeightsKind(
            "exponential",
            "exponential[:SCALE]",
            argument -> {
                Optional<Length> scale = argument.map(WeightsKind::positiveLength);
                return space -> exponential(space, scale);
            },
            Trait.DISTANCES,
            Trait.DECAY,
            Trait.VALUED);

    private DecayKind() {}

    static double exponent(String text) {
        return NumberText.require(text, b -> b > 0 && b <= 12, "the exponent must be above 0 and at most 12");
    }

    private static double floor(Space space) {
        return space.request()
                .find(WeightsOptions.MIN_DISTANCE)
                .map(space.ruler()::measure)
                .orElse(0.0);
    }

    private static Places places(Space space) {

        double floor = floor(space);
        return space.distances().minDistance(floor);
    }

    private static String source(Space space) {
        return ", " + space.describeDistances()
                + (floor(space) == 0 ? "" : " of at least " + space.ruler().format(floor(space)));
    }

    /** For any weights that are infinite at distance 0. */
    static SpatialWeights power(Space space, Function<Places, SpatialWeights> rule) {
        Places places = places(space);
        if (floor(space) == 0) {
            Sample sample = space.sample();
            places.coincidentPair().ifPresent(pair -> {
                throw new InputException(
                        sample.name(sample.rows()[pair[0]]) + " and " + sample.name(sample.rows()[pair[1]])
                                + " are at distance 0, where power weights are infinite. Give {--min-distance}, or use other weights.");
            });
        }
        SpatialWeights weights = rule.apply(places);
        return weights.describedAs(weights.description() + source(space));
    }

    private static SpatialWeights exponential(Space space, Optional<Length> given) {
        Places places = places(space);
        double scale = given.map(space.ruler()::measure).orElseGet(() -> {
            space.expectMeanDistance();
            return places.meanDistance();
        });
        // One feature at distance d adds about 2d / n to the mean.
        if (given.isEmpty()) {
            space.checkStrays(
                    places,
                    0.1 * scale * places.size(),
                    "automatic scale",
                    "the scale, as in {--weights exponential:SCALE}");
        }
        if (scale == 0) {
            throw new InputException("All features are at the same place, so distance cannot weigh them.");
        }
        return SpatialWeights.exponential(places, scale)
                .describedAs("exponential decay with scale " + space.ruler().format(scale) + source(space));
    }
}
