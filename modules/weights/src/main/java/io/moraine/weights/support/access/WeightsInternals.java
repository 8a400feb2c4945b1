package io.moraine.weights.support.access;

import io.moraine.support.access.Internals;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.FeatureLocations;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.WeightsState;

/** Opens weights and places to the other modules. */
public final class WeightsInternals {
    private WeightsInternals() {}

    public static NormalizedMatrix matrix(SpatialWeights weights) {
        return state(weights).matrix();
    }

    public static FeatureLocations locations(Places places) {
        return Internals.of(places, FeatureLocations.class);
    }

    /** The description as a message, which a figure can translate. */
    public static Message description(SpatialWeights weights) {
        return state(weights).description();
    }

    /** Replaces the description. */
    public static SpatialWeights describedAs(SpatialWeights weights, Message description) {
        return (SpatialWeights) state(weights).describedAs().apply(description);
    }

    /** Adds a clause to the description, such as the distances that the weights were built from. */
    public static SpatialWeights withClause(SpatialWeights weights, Message clause) {
        return describedAs(weights, description(weights).append(", ", clause));
    }

    private static WeightsState state(SpatialWeights weights) {
        return Internals.of(weights, WeightsState.class);
    }
}
