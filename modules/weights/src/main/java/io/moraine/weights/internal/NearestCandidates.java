package io.moraine.weights.internal;

import io.moraine.support.IntList;
import java.util.function.IntBinaryOperator;

/** The k best candidates seen so far, nearest first, with a rule for equal distances. */
final class NearestCandidates {
    private final int[] features;
    private final double[] distances;
    private final IntBinaryOperator tieOrder;
    private int size;
    private double reach = Double.POSITIVE_INFINITY;

    NearestCandidates(int k, IntBinaryOperator tieOrder) {
        this.features = new int[k + 1];
        this.distances = new double[k + 1];
        this.tieOrder = tieOrder;
    }

    /** The distance beyond which no candidate can enter. */
    double reach() {
        return reach;
    }

    void offer(int feature, double distance) {
        if (!(distance > reach)) {
            insert(feature, distance);
        }
    }

    private void insert(int feature, double distance) {
        int at = size;
        while (at > 0
                && (distance < distances[at - 1]
                        || (distance == distances[at - 1] && tieOrder.applyAsInt(feature, features[at - 1]) < 0))) {
            features[at] = features[at - 1];
            distances[at] = distances[at - 1];
            at--;
        }
        features[at] = feature;
        distances[at] = distance;
        size = Math.min(size + 1, features.length - 1);
        reach = size < features.length - 1 ? reach : distances[size - 1];
    }

    void appendTo(IntList found) {
        for (int k = 0; k < size; k++) {
            found.add(features[k]);
        }
    }
}
