package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.Length;
import io.moraine.layer.support.NumberText;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Optional;
import java.util.function.Function;

/** Weights between all pairs that fall with distance. */
final class DecayKind {
    static final WeightsKind POWER = kind("power", "[:B]", argument -> {
        double exponent = argument.map(DecayKind::exponent).orElse(1.0);
        return geometry -> power(geometry, places -> SpatialWeights.power(places, exponent));
    });
    static final WeightsKind EXPONENTIAL = kind("exponential", "[:SCALE]", argument -> {
        Optional<Length> scale = argument.map(WeightsKind::positiveLength);
        return geometry -> exponential(geometry, scale);
    });

    private DecayKind() {}

    private static WeightsKind kind(String name, String parameter, WeightsKind.Parser parser) {
        return new WeightsKind(name, name + parameter, parser, Trait.DISTANCES, Trait.DECAY, Trait.VALUED);
    }

    static double exponent(String text) {
        return NumberText.require(text, b -> b > 0 && b <= 12, "the exponent must be above 0 and at most 12");
    }

    private static double floor(SampleGeometry geometry) {
        return geometry.request()
                .find(WeightsOptions.MIN_DISTANCE)
                .map(geometry.distanceUnit()::measure)
                .orElse(0.0);
    }

    private static Places places(SampleGeometry geometry) {

        double floor = floor(geometry);
        return geometry.distances().minDistance(floor);
    }

    private static Message source(SampleGeometry geometry) {
        return floor(geometry) == 0
                ? geometry.describeDistances()
                : Message.of(
                        "{0} of at least {1}",
                        geometry.describeDistances(), geometry.distanceUnit().format(floor(geometry)));
    }

    /** Builds weights that are infinite at distance 0, and so refuses features in the same place. */
    static SpatialWeights power(SampleGeometry geometry, Function<Places, SpatialWeights> rule) {
        Places places = places(geometry);
        if (floor(geometry) == 0) {
            SampleBuilder sample = geometry.sample();
            places.coincidentPair().ifPresent(pair -> {
                throw new InputException(
                        sample.nameAt(pair[0]) + " and " + sample.nameAt(pair[1])
                                + " are at distance 0, where power weights are infinite. Give {--min-distance}, or use other weights.");
            });
        }
        return WeightsInternals.withClause(rule.apply(places), source(geometry));
    }

    private static SpatialWeights exponential(SampleGeometry geometry, Optional<Length> given) {
        Places places = places(geometry);
        double scale = given.map(geometry.distanceUnit()::measure).orElseGet(() -> {
            geometry.expectMeanDistance();
            return places.meanDistance();
        });
        // One feature at distance d adds about 2d / n to the mean.
        if (given.isEmpty()) {
            String remedy = "the scale, as in {--weights exponential:SCALE}";
            geometry.checkOutliers(places, 0.1 * scale * places.size(), "automatic scale", remedy);
        }
        if (scale == 0) {
            throw new InputException("All features are at the same place, so distance cannot weigh them.");
        }
        SpatialWeights weights = SpatialWeights.exponential(places, scale);
        String length = geometry.distanceUnit().format(scale);
        Message rule = Message.of("exponential decay with scale {0}", length);
        return WeightsInternals.describedAs(weights, rule.append(", ", source(geometry)));
    }
}
