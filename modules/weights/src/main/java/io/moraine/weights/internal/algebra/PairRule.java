package io.moraine.weights.internal.algebra;

import io.moraine.weights.support.Distances;

/** A formula for the weight of any pair of features. What it gives for a feature and itself is never used. */
public interface PairRule {
    double weight(int from, int to);

    /** The weights from a run of features to any one other. Not safe for concurrent use. */
    default Distances.Run run(int from, int to) {
        return (target, out) -> {
            for (int i = from; i < to; i++) {
                out[i - from] = weight(i, target);
            }
        };
    }

    boolean isSymmetric();

    /** Only a rule that can be asymmetric needs its own. */
    default PairRule transpose() {
        return this;
    }

    PairRule subset(int[] rows);

    /** About how many nanoseconds one weight takes. */
    default double steps() {
        return cost();
    }

    /** The cost of one weight, where that of a power of planar distance is 1. */
    default double cost() {
        return 1;
    }
}
