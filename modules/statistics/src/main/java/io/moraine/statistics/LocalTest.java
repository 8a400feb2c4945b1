package io.moraine.statistics;

import io.moraine.statistics.internal.LocalPermutation;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.internal.TailCounts;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The test of each feature under conditional randomisation: it keeps its value, and its neighbours are drawn without
 * replacement from the rest. z and p are NaN for an isolate. Where the statistic cannot vary, z is NaN and p is 1.
 */
public final class LocalTest {
    private final double[] z;
    private final double[] p;
    private final boolean[] upperTail;
    private final Inference inference;

    /** The alternative under which the draws were counted; null if the p-values are analytic. */
    private final @Nullable Alternative permutedUnder;

    private final int tests;
    private final double skewness;
    private final Lazy<double[]> rates;

    /**
     * {@code direction} is 1 where a larger sum means more association, −1 where less, and 0 where it means nothing.
     */
    LocalTest(NeighbourSum sum, IntToDoubleFunction direction, Inference inference) {
        this(sum, direction, inference, inference.plan().local(sum.w.raw()));
    }

    LocalTest(NeighbourSum sum, IntToDoubleFunction direction, Inference inference, PermutationPlan.Local method) {
        this.inference = inference;
        int n = sum.w.size();
        int permutations = inference.plan().permutations();
        Alternative alternative = inference.alternative();
        TailCounts tails = permutations == 0
                ? null
                : LocalPermutation.count(
                        sum, method, inference.settings(permutations), alternative == Alternative.ABSOLUTE);
        z = new double[n];
        p = new double[n];
        upperTail = new boolean[n];
        for (int i = 0; i < n; i++) {
            double sign = direction.applyAsDouble(i);
            boolean isolate = sum.w.isIsolate(i);
            int above = tails == null ? 0 : tails.above(i);
            int below = tails == null ? 0 : tails.below(i);
            int more = sign > 0 ? above : below;
            int less = sign > 0 ? below : above;
            z[i] = isolate || sign == 0 ? Double.NaN : sign * sum.zScore(i);
            upperTail[i] = sign * PValues.side(more, less, z[i], alternative) > 0;
            if (Double.isNaN(z[i])) {
                p[i] = isolate ? Double.NaN : 1;
            } else {
                p[i] = tails == null
                        ? PValues.normal(z[i], alternative)
                        : PValues.counted(more, less, permutations, alternative);
            }
        }
        tests = PValues.tests(p);
        permutedUnder = tails == null ? null : alternative;
        skewness = tails == null ? sum.skewness() : 0;
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p, permutations));
    }

    /**
     * From the draws in each tail of statistics for which larger means more. A z of NaN has p = 1 where {@code tested},
     * and else none.
     */
    LocalTest(double[] z, int[] above, int[] below, IntPredicate tested, Alternative alternative, Inference inference) {
        this.z = z;
        this.inference = inference;
        int permutations = inference.plan().permutations();
        p = Vectors.of(z.length, i -> {
            if (Double.isNaN(z[i])) {
                return tested.test(i) ? 1 : Double.NaN;
            }
            return permutations == 0
                    ? PValues.normal(z[i], alternative)
                    : PValues.counted(above[i], below[i], permutations, alternative);
        });
        upperTail = new boolean[z.length];
        for (int i = 0; i < z.length; i++) {
            upperTail[i] = PValues.side(above[i], below[i], z[i], alternative) > 0;
        }
        tests = PValues.tests(p);
        permutedUnder = permutations == 0 ? null : alternative;
        skewness = 0;
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p, permutations));
    }

    private LocalTest(
            double[] z,
            double[] p,
            boolean[] upperTail,
            double skewness,
            @Nullable Alternative permutedUnder,
            Inference inference) {
        this.z = z;
        this.p = p;
        this.upperTail = upperTail;
        this.skewness = skewness;
        this.permutedUnder = permutedUnder;
        this.inference = inference;
        tests = PValues.tests(p);
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p));
    }

    /** From upper-tail p-values that need no draws. */
    static LocalTest ofUpperTail(double[] z, double[] p, Inference inference) {
        boolean[] upperTail = new boolean[z.length];
        Arrays.fill(upperTail, true);
        return new LocalTest(z, p, upperTail, 0, null, inference);
    }

    /** With the skewness of its statistics, which matters only if there were no draws. */
    LocalTest skewed(double size) {
        return new LocalTest(
                z, p, upperTail, inference.plan().permutations() == 0 ? size : 0, permutedUnder, inference);
    }

    /** Positive for more association than expected. */
    public double[] z() {
        return z.clone();
    }

    /** Uncorrected. */
    public double[] p() {
        return p.clone();
    }

    /**
     * {@return each feature's p-value from a theoretical distribution, not corrected for multiple testing} If the test
     * {@linkplain #isAnalytic() is analytic}, this equals {@link #p()}. Otherwise it comes from {@link #z()} and the
     * normal distribution.
     */
    public double[] pAnalytic() {
        Alternative alternative = permutedUnder;
        return alternative == null
                ? p()
                : Vectors.of(z.length, i -> Double.isNaN(z[i]) ? p[i] : PValues.normal(z[i], alternative));
    }

    /**
     * {@return each feature's permutation p-value, not corrected for multiple testing} All are NaN if the test
     * {@linkplain #isAnalytic() is analytic}.
     */
    public double[] pPermutation() {
        return isAnalytic() ? Vectors.of(p.length, i -> Double.NaN) : p();
    }

    /**
     * {@return whether {@link #p()} comes from a theoretical distribution rather than from permutations} That is so
     * with 0 permutations, and always for {@link Losh} and {@link LocalJoins}.
     */
    public boolean isAnalytic() {
        return permutedUnder == null;
    }

    /** Benjamini and Hochberg's adjustment of {@link #p}. */
    public double[] falseDiscoveryRates() {
        return rates.get().clone();
    }

    /** The number of features that were tested: all but the isolates. */
    public int tests() {
        return tests;
    }

    /** Whether the feature's p-value is at most alpha, after the correction. */
    public boolean isSignificant(int feature) {
        double compared = inference.correction() == Correction.FDR ? rates.get()[feature] : p[feature];
        double level = inference.alpha() / (inference.correction() == Correction.BONFERRONI ? tests : 1);
        // The slack keeps a p-value of exactly alpha from failing by rounding. What cannot vary has no tail at any
        // level.
        return compared <= level * (1 + 1e-12) && !Double.isNaN(z[feature]);
    }

    /**
     * Whether the p-value is evidence of high neighbours, or for Geary of distant ones, rather than of the opposite.
     */
    public boolean isUpperTail(int feature) {
        return upperTail[feature];
    }

    /** Whether the tests are analytic, and the data so skewed that their p-values can be far too small. */
    public boolean isDistortedBySkew() {
        double tail = inference.alpha() / inference.alternative().tails();
        return PValues.isDistorted(skewness, inference.correction() == Correction.NONE ? tail : tail / tests);
    }

    @Override
    public String toString() {
        return "LocalTest[tests=" + tests + ", significant="
                + IntStream.range(0, p.length).filter(this::isSignificant).count() + ", alpha=" + inference.alpha()
                + ", correction=" + inference.correction() + ", analytic=" + isAnalytic() + "]";
    }
}
