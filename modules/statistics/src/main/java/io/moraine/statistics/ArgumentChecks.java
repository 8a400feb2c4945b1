package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;

/** Checks what a caller hands to a statistic. */
final class ArgumentChecks {
    /** The variances under randomisation divide by n − 3. */
    private static final int FEWEST = 4;

    private ArgumentChecks() {}

    /** Returns the matrix behind the weights, set to use the inference's threads. Refuses weights without any link. */
    static NormalizedMatrix linked(SpatialWeights weights, Inference inference) {
        NormalizedMatrix w = WeightsInternals.matrix(weights).on(inference.workers());
        if (w.isolates() == w.size()) {
            throw new InputException("No feature has a neighbour under " + weights.description() + ".");
        }
        return w;
    }

    /** Checks as {@link #values(double[], int)} does, and names the variable in the error message. */
    static double[] values(String name, double[] values, int n) {
        try {
            return values(values, n);
        } catch (InputException e) {
            throw new InputException("In " + name + ": " + MarkedTexts.message(e), e);
        }
    }

    /** Returns the values after checking that there is a finite one for each of n features, and that they vary. */
    static double[] values(double[] values, int n) {
        if (values.length != n) {
            throw new InputException("There are " + Formatting.count(values.length, "value") + " for "
                    + Formatting.count(n, "feature") + ".");
        }
        if (n < FEWEST) {
            throw new InputException("Too few features: at least " + FEWEST + " are needed.");
        }
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InputException("Value " + i + " is " + values[i]
                        + ". Leave that feature out, with a subset of the weights or places.");
            }
        }
        if (Vectors.isConstant(values)) {
            throw new InputException(
                    "Every value is " + Formatting.number(values[0], 12) + ". Correlation needs values that vary.");
        }
        return values;
    }

    /** A copy of a variable by period and then feature, in which NaN is missing. Each period needs four values. */
    static double[][] periods(double[][] values, int n, int fewest) {
        if (values.length < fewest) {
            throw new InputException("There must be at least " + fewest + " periods.");
        }
        for (int t = 0; t < values.length; t++) {
            if (values[t].length != n
                    || Arrays.stream(values[t]).anyMatch(Double::isInfinite)
                    || Arrays.stream(values[t]).filter(Double::isFinite).count() < FEWEST) {
                throw new InputException("Period " + t + " needs a finite value or NaN for each of "
                        + Formatting.count(n, "feature") + ", and at least " + FEWEST + " of the first.");
            }
        }
        return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }
}
