package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The weighted join count of every pair of classes, and its null distribution when the classes are shuffled (Cliff and
 * Ord 1981). A join is a pair of neighbours, so each direction of a link counts half. Counts are indexed by
 * {@link #cell}, and one more at the end totals the joins within classes.
 */
public final class JoinTable {
    public final double[] counts;
    public final TailCounts tails;
    private final int[] sizes;
    private final NormalizedMatrix w;
    private final PairSums weights;
    /** Converts a sum over W to a count of joins: it halves the sum, and undoes a normalisation to a total of 1. */
    private final double unit;

    private final double concentration;
    private final double[] likeDraws;
    private final double[] firstDraws;

    /** {@code classes} has the class of each feature, and {@code sizes} the number of features in each class. */
    public JoinTable(int[] classes, int[] sizes, NormalizedMatrix w, PermutationSettings settings, boolean absolute) {
        this.sizes = sizes;
        this.w = w;
        weights = WeightsMargins.pairSums(w);
        unit = (w.isByRow() ? 1 : 1 / w.scale()[0]) / 2;
        concentration = WeightsMargins.concentration(w);
        counts = count(classes, w.workers());
        firstDraws = new double[settings.count()];
        tails = new TailCounts(counts.length);
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b <= a; b++) {
                NullDistribution distribution = distribution(a, b);
                tails.setLimits(
                        cell(a, b),
                        TailLimits.of(
                                distribution.observed(), distribution.expected(), distribution.tolerance(), absolute));
            }
        }
        likeDraws = new double[settings.count()];
        w.workers().forEach("Global permutations", likeDraws.length, GlobalPermutation.BATCH, (from, to) -> {
            for (int m = from; m < to; m++) {
                int[] order = GlobalPermutation.orders(classes.length, settings.seed(), m, m + 1)[0];
                Arrays.setAll(order, i -> classes[order[i]]);
                double[] drawn = count(order, w.workers().nested());
                likeDraws[m] = drawn[drawn.length - 1];
                firstDraws[m] = drawn[0];
                for (int c = 0; c < drawn.length - 1; c++) {
                    tails.add(c, tails.isAbove(c, drawn[c]), tails.isBelow(c, drawn[c]));
                }
            }
        });
    }

    public static int cell(int a, int b) {
        return Math.max(a, b) * (Math.max(a, b) + 1) / 2 + Math.min(a, b);
    }

    private double[] count(int[] classes, Workers workers) {
        double[] sums = new double[cell(sizes.length, 0) + 1];
        RawMatrix raw = w.raw();
        double[] scale = w.scale();
        if (raw.isStored()) {
            for (int i = 0; i < classes.length; i++) {
                for (int k = 0; k < raw.neighbourCount(i); k++) {
                    sums[cell(classes[i], classes[raw.neighbour(i, k)])] +=
                            (w.isByRow() ? scale[i] : 1) * raw.weightAt(i, k) / 2;
                }
            }
        } else {
            for (int first = 0; first < sizes.length; first += GlobalPermutation.BATCH) {
                double[][] lags = raw.multiply(
                        IntStream.range(first, Math.min(sizes.length, first + GlobalPermutation.BATCH))
                                .mapToObj(c -> Vectors.of(classes.length, i -> classes[i] == c ? 1 : 0))
                                .toArray(double[][]::new),
                        workers);
                for (int c = 0; c < lags.length; c++) {
                    for (int i = 0; i < classes.length; i++) {
                        sums[cell(classes[i], first + c)] += (w.isByRow() ? scale[i] : 1) * lags[c][i] / 2;
                    }
                }
            }
        }
        for (int a = 0; a < sizes.length; a++) {
            sums[sums.length - 1] += sums[cell(a, a)];
        }
        return sums;
    }

    /**
     * The null distribution of the joins between two classes. To bound memory, only class 0 with itself keeps its
     * draws.
     */
    public NullDistribution distribution(int a, int b) {
        double n = w.size();
        double pairs = a == b ? sizes[a] * (sizes[a] - 1.0) : 2.0 * sizes[a] * sizes[b];
        double rowSquares = a == b ? pairs * (sizes[a] - 1) : pairs / 2 * (sizes[a] + sizes[b]);
        PairSums values = sums(pairs, WeightSums.difference(rowSquares, pairs * pairs / n));
        double one = sizes[a] / n;
        double other = sizes[b] / n;
        double share = a == b ? one * one : 2 * one * other;
        return distribution(
                counts[cell(a, b)],
                values,
                Math.abs(1 - 2 * share) / Math.sqrt(share * (1 - share)) * concentration,
                cell(a, b) == 0 ? firstDraws : new double[0]);
    }

    /** The null distribution of the total of the joins within classes. */
    public NullDistribution likeJoinsDistribution() {
        double n = w.size();
        double pairs =
                Arrays.stream(sizes).mapToDouble(size -> size * (size - 1.0)).sum();
        double scatter = Arrays.stream(sizes)
                .mapToDouble(size -> size * Math.pow(size - 1 - pairs / n, 2))
                .sum();
        // For the skewness: moments of the indicator "same class", less its mean and the effect of each end's class.
        double second = 0;
        double third = 0;
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b < sizes.length; b++) {
                double rest = (a == b ? 1 : 0) - (sizes[a] + sizes[b]) / n + (pairs + n) / (n * n);
                double share = sizes[a] / n * sizes[b] / n;
                second += share * rest * rest;
                third += share * rest * rest * rest;
            }
        }
        PairSums values = sums(pairs, scatter);
        double quadratic = 1 - weights.marginVariance(values) / weights.variance(values);
        return distribution(
                counts[counts.length - 1],
                values,
                Math.abs(third) * Math.pow(quadratic / second, 1.5) * concentration,
                likeDraws);
    }

    /** The pair sums of a symmetric matrix of 0 and 1, from the number of its ones and the scatter of its row sums. */
    private PairSums sums(double ones, double scatter) {
        return PairSums.of(w.size(), ones, ones, ones, 4 * scatter, 0);
    }

    private NullDistribution distribution(double observed, PairSums values, double skewness, double[] draws) {
        double variance = unit * weights.variance(values) * unit;
        return new NullDistribution(
                observed,
                unit * weights.expected(values),
                w.isUniform() ? 0 : variance,
                skewness,
                draws,
                1e-9 * Math.sqrt(variance));
    }
}
