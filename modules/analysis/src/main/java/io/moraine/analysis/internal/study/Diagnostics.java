package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.weights.WeightFields;
import io.moraine.support.Backing;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds what makes a significant result say less than it seems to. */
final class Diagnostics {
    private static final double DOMINANT = 0.9;
    private static final double HEAVY = 1 / 3.0;
    private static final int FEWEST_LINKS = 40;

    private Diagnostics() {}

    /**
     * Warns if one feature holds nearly all the variance, and returns whether it does. {@code values} are of the
     * features that take part.
     */
    static boolean dominantValue(Sample sample, String name, double[] values) {
        double[] z = Vectors.standardize(values, values.length);
        double largest = Vectors.largestMagnitude(z);
        double share = largest * largest / z.length;
        if (share > DOMINANT) {
            int i = IntStream.range(0, z.length)
                    .filter(k -> Math.abs(z[k]) == largest)
                    .findFirst()
                    .orElseThrow();
            sample.warn(
                    sample.name(sample.rows()[i]) + " alone holds " + (int) (100 * share) + "% of the variance of "
                            + name
                            + ", so the result says little about the other features. Check that value, or analyse logarithms or ranks.");
        }
        return share > DOMINANT;
    }

    /** Warns if the weights are made from the variable or a close correlate. */
    static void circularity(Sample sample, WeightFields sources, String name, double[] values) {
        sources.resembling(name, values).ifPresent(source -> {
            sample.warn(
                    "The weights are made from " + source
                            + (name.equals(source)
                                    ? ", the very field that is tested"
                                    : ", which " + name + " closely follows")
                            + ". That gives a pattern, and small p-values, even where location plays no part. Report weights of geography alone beside these.");
            sample.qualify("The weights are made from " + source + ", so this may be true by construction.");
        });
    }

    /** Warns if one pair of very close features holds so much of the weight that the others hardly count. */
    static void dominantPair(Sample sample, SpatialWeights weights) {
        NormalizedMatrix w = Backing.of(weights);
        double[] largest = w.rawRows().largest();
        int i = IntStream.range(0, largest.length).reduce(0, (a, b) -> largest[b] > largest[a] ? b : a);
        if (w.isByRow() || weights.links() < FEWEST_LINKS || 2 * largest[i] * w.scale()[i] < HEAVY) {
            return;
        }
        int j = Arrays.stream(weights.neighbours(i))
                .reduce((a, b) -> weights.weight(i, b) > weights.weight(i, a) ? b : a)
                .orElseThrow();
        double share = weights.weight(i, j) + weights.weight(j, i);
        if (share >= HEAVY) {
            sample.warn(
                    sample.name(sample.rows()[i]) + " and " + sample.name(sample.rows()[j]) + " hold "
                            + (int) (100 * share)
                            + "% of all the weight between them, so the global index says little about the other features. {--normalize row} gives each feature the same say.");
        }
    }
}
