package io.moraine.weights.spi;

import io.moraine.spi.Workers;

/** Where some features are. What costs time is computed by the first caller's workers, and then kept. */
public interface Placement {
    int size();

    Distances distances(Workers workers);

    NeighbourGraph graph(Workers workers);
}
