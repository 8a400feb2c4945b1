package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.statistics.Evidence;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what makes a significant result say less than it seems to. */
public final class Diagnostics {
    private static final double DOMINANT = 0.9;
    private static final double HEAVY = 1 / 3.0;
    private static final int FEWEST_LINKS = 40;

    private Diagnostics() {}

    /** A warning for each variable in which one feature holds nearly all the variance. */
    private static List<Message> dominantValues(Study study) {
        List<Message> warnings = new ArrayList<>();
        for (int v = 0; v < study.variables().size(); v++) {
            double[] z = Vectors.standardize(study.values(v), study.size());
            int i = IntStream.range(0, z.length).reduce(0, (a, b) -> Math.abs(z[b]) > Math.abs(z[a]) ? b : a);
            double share = z[i] * z[i] / z.length;
            if (share > DOMINANT) {

                warnings.add(Message.of(
                        "{0} alone holds {1}% of the variance of {2}, so the result says little about the other features. Check that value, or analyse logarithms or ranks.",
                        study.sample().nameAt(i), (int) (100 * share), study.name(v)));
            }
        }
        return warnings;
    }

    /** Warns of each variable in which one feature holds nearly all the variance, and returns whether there is any. */
    public static boolean warnOfDominantValues(OutcomeBuilder outcome) {
        List<Message> warnings = dominantValues(outcome.study());
        warnings.forEach(outcome.context()::warn);
        return !warnings.isEmpty();
    }

    /** Whether a significant result of this test would have to be qualified. */
    public static boolean isDoubtful(Study study, Evidence test) {
        TestSettings settings = study.testSettings();
        return !study.qualification().isEmpty()
                || isSkewed(test, settings, settings.tail())
                || !dominantValues(study).isEmpty();
    }

    /** Whether skew distorts an analytic test in this tail, and may be all that makes it significant. */
    public static boolean isSkewed(Evidence test, TestSettings settings, double tail) {
        Evidence.Approximation normal = test.approximation().orElse(null);
        return normal != null && normal.isDistorted(tail) && !settings.rejects(normal.bound());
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
                    sample.nameAt(i), sample.nameAt(j), (int) (100 * share));
        }
    }
}
