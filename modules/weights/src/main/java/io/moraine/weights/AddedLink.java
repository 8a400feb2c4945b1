package io.moraine.weights;

/**
 * A pair of features that {@link SpatialWeights#linked} or {@link SpatialWeights#connected} linked in both directions.
 *
 * @param from the index of one feature
 * @param to the index of the other
 * @param gap the distance that {@code connected} bridged, in the unit of its {@link Places}; NaN for a pair that was
 *     given to {@code linked}
 * @see SpatialWeights#addedLinks
 */
public record AddedLink(int from, int to, double gap) {}
