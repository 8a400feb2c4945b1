package io.moraine.weights.support;

import io.moraine.support.Workers;

/** The locations of some features. Costly results are computed on the first caller's threads, and then cached. */
public interface FeatureLocations {
    int size();

    Distances distances(Workers workers);

    /** Whether there is a distance between any two features. */
    boolean isMeasurable();

    /** Each feature's nearest neighbour, or -1 where it can reach none. */
    int[] nearest(Workers workers);

    NeighbourGraph graph(Workers workers);
}
