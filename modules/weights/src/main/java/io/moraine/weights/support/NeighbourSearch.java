package io.moraine.weights.support;

import io.moraine.support.IntList;

/** Finds the features near a feature, never the feature itself. Safe for concurrent use. */
public interface NeighbourSearch {
    int size();

    /** The feature to visit at a position, in an order that keeps successive searches in the same part of memory. */
    int featureAt(int position);

    /** Appends the features no farther than {@code radius} from {@code i}. */
    void within(int i, double radius, IntList found);

    /** Appends the {@code k} features nearest to {@code i}, or all that can be reached if they are fewer. */
    void nearest(int i, int k, IntList found);
}
