package io.moraine.weights;

/**
 * A link that was added to some weights, in both directions.
 *
 * @param gap the distance that {@link SpatialWeights#connected} bridged; NaN for a link that was named
 */
public record AddedLink(int from, int to, double gap) {}
