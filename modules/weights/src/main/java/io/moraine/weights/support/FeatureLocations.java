package io.moraine.weights.support;

import io.moraine.support.Workers;

/** Where some features are. What costs time is computed by the first caller's workers, and then kept. */
public interface FeatureLocations {
    int size();

    Distances distances(Workers workers);

    /** Whether there is a distance between any two features. */
    boolean isMeasurable();

    /** Each feature's nearest neighbour, or -1 where it can reach none. */
    int[] nearest(Workers workers);

    NeighbourGraph graph(Workers workers);
}
