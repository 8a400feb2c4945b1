package io.moraine.weights.internal.algebra;

import io.moraine.weights.support.Distances;

/** A formula for the weight of any pair of features. What it gives for a feature and itself is never used. */
public interface PairRule {
    double weight(int from, int to);

    /** Returns the weights from a range of features to any one other. The result is not safe for concurrent use. */
    default Distances.Run run(int from, int to) {
        return (target, out) -> {
            for (int i = from; i < to; i++) {
                out[i - from] = weight(i, target);
            }
        };
    }

    boolean isSymmetric();

    /** Returns the rule with rows and columns swapped. Only a rule that can be asymmetric needs to override this. */
    default PairRule transpose() {
        return this;
    }

    PairRule subset(int[] rows);

    /** About how many nanoseconds one weight takes. */
    default double steps() {
        return cost();
    }

    /** The cost of one weight, relative to that of a power of planar distance. */
    default double cost() {
        return 1;
    }
}
