package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightFields;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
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
    static boolean dominantValue(SampleBuilder sample, Message name, double[] values) {
        double[] z = Vectors.standardize(values, values.length);
        double largest = Vectors.largestMagnitude(z);
        double share = largest * largest / z.length;
        if (share > DOMINANT) {
            int i = IntStream.range(0, z.length)
                    .filter(k -> Math.abs(z[k]) == largest)
                    .findFirst()
                    .orElseThrow();
            sample.warn(
                    "{0} alone holds {1}% of the variance of {2}, so the result says little about the other features. Check that value, or analyse logarithms or ranks.",
                    sample.name(sample.rows()[i]), (int) (100 * share), name);
        }
        return share > DOMINANT;
    }

    /** Warns if the weights are made from the variable or a close correlate. */
    static void circularity(SampleBuilder sample, WeightFields sources, Message name, double[] values) {
        sources.resembling(name, values).ifPresent(source -> {
            sample.warn(
                    "The weights are made from {0}{1}. That gives a pattern, and small p-values, even where location plays no part. Report weights of geography alone beside these.",
                    source,
                    name.equals(source)
                            ? Message.of(", the very field that is tested")
                            : Message.of(", which {0} closely follows", name));
            sample.qualify(Message.of("The weights are made from {0}, so this may be true by construction.", source));
        });
    }

    /** Warns if one pair of very close features holds so much of the weight that the others hardly count. */
    static void dominantPair(SampleBuilder sample, SpatialWeights weights) {
        NormalizedMatrix w = WeightsInternals.matrix(weights);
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
                    "{0} and {1} hold {2}% of all the weight between them, so the global index says little about the other features. {--normalize row} gives each feature the same say.",
                    sample.name(sample.rows()[i]), sample.name(sample.rows()[j]), (int) (100 * share));
        }
    }
}
